/** The standard streams, the display of progress, and the reaction to Ctrl-C. */
@NullMarked
package org.gdp4j.cli.console;

import org.jspecify.annotations.NullMarked;
