/** The MILPs of section 3, one class each, and the builder that combines them. */
@NullMarked
package org.gdp4j.transform.formulation;

import org.jspecify.annotations.NullMarked;
