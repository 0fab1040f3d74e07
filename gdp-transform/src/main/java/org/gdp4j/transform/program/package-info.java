/** The indexed model in full, with the boxes, budgets and tolerances that all layers share. */
@NullMarked
package org.gdp4j.transform.program;

import org.jspecify.annotations.NullMarked;
