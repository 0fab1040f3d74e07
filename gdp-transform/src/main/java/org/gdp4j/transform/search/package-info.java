/** The searches that solve LPs or MILPs, and the checked incumbent that all searches share. */
@NullMarked
package org.gdp4j.transform.search;

import org.jspecify.annotations.NullMarked;
