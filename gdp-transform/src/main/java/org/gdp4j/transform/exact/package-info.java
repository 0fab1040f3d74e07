/** Exact answers to LPs with decimal data, from a floating-point solver. */
@NullMarked
package org.gdp4j.transform.exact;

import org.jspecify.annotations.NullMarked;
