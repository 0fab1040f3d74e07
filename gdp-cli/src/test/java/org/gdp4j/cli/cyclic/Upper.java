package org.gdp4j.cli.cyclic;

import org.gdp4j.cli.cyclic.lower.Lower;

/** One half of a package cycle, on which the rule against cycles is tested. */
public interface Upper {
  Lower lower();
}
