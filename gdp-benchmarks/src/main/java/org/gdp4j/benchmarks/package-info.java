/** The programs that measure the gdp command for docs/benchmarks.md. */
@NullMarked
package org.gdp4j.benchmarks;

import org.jspecify.annotations.NullMarked;
