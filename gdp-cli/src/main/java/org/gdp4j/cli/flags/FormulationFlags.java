package org.gdp4j.cli.flags;

import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how a regular form is written as a MILP. */
public final class FormulationFlags {
  @Option(
      names = "--method",
      paramLabel = "M",
      order = 1,
      description =
          "auto, bigm, hull, hybrid, mbigm, psplit, indicator or branch. Default: auto for solve; hull elsewhere and with --steps.")
  public @Nullable Method method;

  @Option(
      names = "--encoding",
      paramLabel = "E",
      order = 5,
      description =
          "A hull's binaries: disjuncts (Theorem 3.5) or terms (Theorem 3.3). Default: disjuncts.")
  Encoding encoding = Encoding.DISJUNCTS;

  @Option(
      names = "--big-m",
      paramLabel = "VALUE",
      order = 6,
      description =
          "Your own M for every big-M row. It is refused if it cuts off a feasible point.")
  public @Nullable Double bigM;

  @Option(
      names = "--parts",
      paramLabel = "N",
      order = 7,
      description = "The parts of psplit. Default: 2.")
  @Nullable Integer parts;

  public Options applyTo(Options form) {
    Options options = form.withEncoding(encoding);
    options = CommonFlags.set("--method", method, options, Options::withMethod);
    options = CommonFlags.set("--big-m", bigM, options, Options::withBigM);
    return CommonFlags.set("--parts", parts, options, Options::withParts);
  }
}
