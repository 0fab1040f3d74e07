package org.gdp4j.cli.flags;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how a regular form is written as a MILP. */
public final class FormulationFlags {
  /** The built-in methods, for a shell's completion. */
  public static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Extensions.builtIn().methods().iterator();
    }
  }

  @Option(
      names = "--method",
      paramLabel = "M",
      order = 1,
      completionCandidates = MethodNames.class,
      description =
          "auto, bigm, hull, branch, or another that gdp methods lists. Default: auto for solve; hull elsewhere and with --steps.")
  @Nullable String method;

  @Option(
      names = "--without",
      paramLabel = "NAME",
      order = 8,
      description =
          "Leave a search, heuristic, branching rule or strengthening out of auto; strengthening leaves out all of those. Repeat it for more.")
  String[] without = {};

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
  @Nullable Double bigM;

  @Option(
      names = "--parts",
      paramLabel = "N",
      order = 7,
      description = "The parts of psplit. Default: 2.")
  @Nullable Integer parts;

  /** Returns the options with these flags, whose names must be among the extensions'. */
  public Options applyTo(Options form, Extensions extensions) {
    Options options = form.withEncoding(encoding);
    if (method != null) {
      options = options.withMethod(known("--method", method, extensions.methods(), extensions));
    }
    for (String name : without) {
      options = options.without(known("--without", name, extensions.partsOfAuto(), extensions));
    }
    options = CommonFlags.set("--big-m", bigM, options, Options::withBigM);
    return CommonFlags.set("--parts", parts, options, Options::withParts);
  }

  private static String known(String flag, String name, List<String> names, Extensions from) {
    if (!names.contains(name.strip().toLowerCase(Locale.ROOT))) {
      throw new InvalidInputException(flag + ": " + Text.notOneOf(name, names, from.problems()));
    }
    return name;
  }
}
