/** LPs whose answers are proved: by safe dual bounds, or where those fail in exact arithmetic. */
@NullMarked
package org.gdp4j.transform.lp;

import org.jspecify.annotations.NullMarked;
