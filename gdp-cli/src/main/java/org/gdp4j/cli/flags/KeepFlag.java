package org.gdp4j.cli.flags;

import org.gdp4j.transform.Options;
import org.gdp4j.transform.spi.Strengthening.Keeps;
import picocli.CommandLine.Option;

/** The flag that says which solutions a MILP that is written for others must keep. */
public final class KeepFlag {
  /** The words of the flag. */
  public enum Kept {
    ALL,
    OPTIMUM
  }

  @Option(
      names = "--keep",
      paramLabel = "K",
      order = 9,
      description =
          "What the MILP of --method auto keeps: all solutions, or only an optimum, which allows a tighter one. Default: all.")
  Kept kept = Kept.ALL;

  /** Returns the options with this flag. */
  public Options applyTo(Options options) {
    return options.withKeep(kept == Kept.ALL ? Keeps.EVERY_SOLUTION : Keeps.AN_OPTIMUM);
  }
}
