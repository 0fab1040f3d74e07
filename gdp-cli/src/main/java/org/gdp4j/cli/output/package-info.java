/** The answers of commands, as text for people and as JSON for scripts. */
@NullMarked
package org.gdp4j.cli.output;

import org.jspecify.annotations.NullMarked;
