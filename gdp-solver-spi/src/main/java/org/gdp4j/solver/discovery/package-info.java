/** Finds services on the class path and in folders of plugin jars. */
@NullMarked
package org.gdp4j.solver.discovery;

import org.jspecify.annotations.NullMarked;
