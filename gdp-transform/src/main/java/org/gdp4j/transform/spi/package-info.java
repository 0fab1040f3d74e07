/**
 * The interfaces by which formulations, strengthenings, searches, primal heuristics and branching
 * rules are added to gdp4j.
 */
@NullMarked
package org.gdp4j.transform.spi;

import org.jspecify.annotations.NullMarked;
