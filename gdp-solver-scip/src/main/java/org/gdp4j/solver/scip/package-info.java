/** SCIP through its C API. Found by ServiceLoader; nothing here is exported. */
@NullMarked
package org.gdp4j.solver.scip;

import org.jspecify.annotations.NullMarked;
