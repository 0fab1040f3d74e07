/** The {@code .gdp} text format. */
@NullMarked
package org.gdp4j.io.gdp;

import org.jspecify.annotations.NullMarked;
