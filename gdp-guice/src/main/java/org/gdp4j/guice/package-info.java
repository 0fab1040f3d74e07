/** The wiring of gdp4j for applications that use Guice. */
@NullMarked
package org.gdp4j.guice;

import org.jspecify.annotations.NullMarked;
