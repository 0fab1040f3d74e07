/** Applies the strengthenings: once before the solve, and then in rounds of cuts at the root. */
@NullMarked
package org.gdp4j.transform.strengthening;

import org.jspecify.annotations.NullMarked;
