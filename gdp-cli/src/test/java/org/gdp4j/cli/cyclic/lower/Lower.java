package org.gdp4j.cli.cyclic.lower;

import org.gdp4j.cli.cyclic.Upper;

/** The other half of the package cycle with {@link Upper}. */
public interface Lower {
  Upper upper();
}
