/** Decides which searches the method auto runs, in what order, and on which threads. */
@NullMarked
package org.gdp4j.transform.portfolio;

import org.jspecify.annotations.NullMarked;
