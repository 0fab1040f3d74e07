/** Presolve: propagation, probing and bound tightening. */
@NullMarked
package org.gdp4j.transform.presolve;

import org.jspecify.annotations.NullMarked;
