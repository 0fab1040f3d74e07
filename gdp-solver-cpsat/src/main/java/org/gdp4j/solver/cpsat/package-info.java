/** CP-SAT as a search: the proof of a grid, the model in whole numbers, and the native solver. */
@NullMarked
package org.gdp4j.solver.cpsat;

import org.jspecify.annotations.NullMarked;
