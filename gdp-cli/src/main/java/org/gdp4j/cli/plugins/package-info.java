/** Where an installation keeps its plugins. */
@NullMarked
package org.gdp4j.cli.plugins;

import org.jspecify.annotations.NullMarked;
