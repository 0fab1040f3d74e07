/** Finds a model's symmetries, and breaks them by ordering rows and fixings. */
@NullMarked
package org.gdp4j.transform.symmetry;

import org.jspecify.annotations.NullMarked;
