/** One class for each command, and the parser that picks one from a command line. */
@NullMarked
package org.gdp4j.cli.commands;

import org.jspecify.annotations.NullMarked;
