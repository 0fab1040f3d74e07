/** Formulations without a solver. */
@NullMarked
package org.example.loop;

import org.jspecify.annotations.NullMarked;
