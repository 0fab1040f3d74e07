/** Conflict-driven clause learning over difference logic, in exact arithmetic. */
@NullMarked
package org.gdp4j.transform.cdcl;

import org.jspecify.annotations.NullMarked;
