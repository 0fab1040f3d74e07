package org.gdp4j.cli.plugins;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;

/**
 * Finds the folders of plugins, and says how to install those that come with gdp4j but are not
 * installed.
 */
public final class PluginLocator {
  private static final List<String> NAMES = List.of("cplex", "gurobi");

  private PluginLocator() {}

  private static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("gdp.home")).map(Path::of);
  }

  /** Returns the installation's {@code plugins/}, then those of {@code GDP_PLUGINS}. */
  public static List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    folder().filter(Files::isDirectory).ifPresent(folders::add);
    for (String folder :
        System.getenv().getOrDefault("GDP_PLUGINS", "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        folders.add(Path.of(folder));
      }
    }
    return folders;
  }

  /** Returns the extensions on the class path and in those folders. */
  public static Extensions extensions() {
    return Extensions.discover(folders());
  }

  /** Returns the installation's {@code plugins/}, which need not exist. */
  static Optional<Path> folder() {
    return home().map(home -> home.resolve("plugins"));
  }

  /**
   * Returns the bundled plugins that are not installed, each with an error that says how to install
   * it.
   */
  public static Map<String, SolverException> absent(Solvers solvers) {
    Map<String, SolverException> absent = new LinkedHashMap<>();
    for (String name : NAMES) {
      if (solvers.all().stream().noneMatch(solver -> solver.name().equals(name))) {
        absent.put(name, new SolverException(Missing.PLUGIN, remedy(name), null));
      }
    }
    return absent;
  }

  /**
   * Returns a solver. For a bundled plugin that is not installed, the error says where its jar is.
   */
  public static Solver named(Solvers solvers, String name) {
    SolverException why = absent(solvers).get(name.toLowerCase(Locale.ROOT));
    if (why != null && solvers.problems().isEmpty()) {
      throw why;
    }
    return solvers.named(name);
  }

  private static String remedy(String name) {
    String module = "gdp-solver-" + name;
    String how =
        home()
            .map(
                home ->
                    Files.isDirectory(home.resolve(module))
                        ? "in %s, run \"mvn -DskipTests -pl %s -am package\" and copy %s/target/%s.jar into a folder plugins"
                            .formatted(home, module, module, module)
                        : "in %s, copy optional/%s.jar into plugins".formatted(home, module))
            .orElse("put " + module + ".jar in a folder named in GDP_PLUGINS");
    return "the plugin for " + name + " is not installed; " + how;
  }
}
