/** Finds the tasks and rectangles that a model keeps from overlapping, also optional ones. */
@NullMarked
package org.gdp4j.transform.nooverlap;

import org.jspecify.annotations.NullMarked;
