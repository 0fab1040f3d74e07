/** Generators of seeded models, and the reader of OR-Library job shops. Internal. */
@NullMarked
package org.gdp4j.bench.families;

import org.jspecify.annotations.NullMarked;
