/** The arguments and groups of flags that several commands share. */
@NullMarked
package org.gdp4j.cli.flags;

import org.jspecify.annotations.NullMarked;
