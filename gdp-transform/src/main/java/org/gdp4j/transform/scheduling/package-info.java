/** Unary resources, which are sets of tasks that must not overlap, and what their hull implies. */
@NullMarked
package org.gdp4j.transform.scheduling;

import org.jspecify.annotations.NullMarked;
