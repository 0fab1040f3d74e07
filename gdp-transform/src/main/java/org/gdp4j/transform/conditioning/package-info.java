/** Makes a MILP fit for a solver's tolerances, and judges how far its answer can be trusted. */
@NullMarked
package org.gdp4j.transform.conditioning;

import org.jspecify.annotations.NullMarked;
