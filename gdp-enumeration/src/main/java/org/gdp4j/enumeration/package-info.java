/** Small seeded models, and the exact brute force against which tests compare the answers. */
@NullMarked
package org.gdp4j.enumeration;

import org.jspecify.annotations.NullMarked;
