/** Regular forms (2.7), and the basic steps (2.3) and (2.4). */
@NullMarked
package org.gdp4j.transform.regular;

import org.jspecify.annotations.NullMarked;
