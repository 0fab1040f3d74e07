/** A formulation and a strengthening that are added to gdp4j from outside. */
@NullMarked
package org.example.formulation;

import org.jspecify.annotations.NullMarked;
