/** The grammar of linear sums, which model files and single rows share. */
@NullMarked
package org.gdp4j.model.parse;

import org.jspecify.annotations.NullMarked;
