/** Reads the row that a user asks to have proved, in exact arithmetic. */
@NullMarked
package org.gdp4j.cuts.parse;

import org.jspecify.annotations.NullMarked;
