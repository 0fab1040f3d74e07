package org.gdp4j.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.gdp4j.solver.discovery.PluginDiscovery;

/** The installed solvers. */
public final class Solvers {
  private static final String DEFAULT = "highs";

  private final Map<String, Solver> found = new TreeMap<>();
  private final List<String> problems = new ArrayList<>();

  private Solvers() {}

  /** Finds the solvers on the class path. */
  public static Solvers discover() {
    return discover(List.of());
  }

  /**
   * Finds the solvers on the class path and in the jars of these folders. Of two with one name, the
   * first is kept. What cannot be loaded is listed in {@link #problems} and stops no other. It may
   * be called again: a jar that was found before keeps its classes, and so its native libraries.
   */
  public static Solvers discover(List<Path> folders) {
    Solvers solvers = new Solvers();
    solvers.problems.addAll(
        PluginDiscovery.forEach(
            folders,
            "a solver plugin",
            loader -> ServiceLoader.load(SolverPlugin.class, loader),
            plugin ->
                solvers.found.putIfAbsent(
                    plugin.name().toLowerCase(Locale.ROOT), new Solver(plugin))));
    return solvers;
  }

  /** Returns every solver found, by name, whether or not it can run here. */
  public List<Solver> all() {
    return List.copyOf(found.values());
  }

  /** Returns a line for each folder, jar or plugin that could not be loaded. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /**
   * Returns HiGHS, or without it the first solver by name.
   *
   * @throws SolverException if there is none
   */
  public Solver preferred() {
    return found.isEmpty() || found.containsKey(DEFAULT) ? named(DEFAULT) : all().get(0);
  }

  /**
   * Returns the solver of this name, in any case.
   *
   * @throws SolverException if there is none
   */
  public Solver named(String name) {
    Solver solver = found.get(name.toLowerCase(Locale.ROOT));
    if (solver == null) {
      throw new SolverException(
          Missing.PLUGIN,
          "no solver named \"%s\" is installed (found: %s); add its plugin's jar to the class path or to a folder of plugins%s"
              .formatted(
                  name,
                  found.isEmpty() ? "none" : String.join(", ", found.keySet()),
                  problems.isEmpty() ? "" : "; " + String.join("; ", problems)),
          null);
    }
    return solver;
  }
}
