/**
 * A model with numbered columns in place of names, and rows in place of logic. This is what
 * extensions read.
 */
@NullMarked
package org.gdp4j.transform.indexed;

import org.jspecify.annotations.NullMarked;
