package org.gdp4j.solver.cplex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;

/** Finds the file of the Callable Library. */
final class Installations {
  static final String VARIABLE = "GDP_CPLEX_LIBRARY";

  /** Such as libcplex2211.so; its neighbours are like libcplex2211remote.so. */
  private static final Pattern LIBRARY = Pattern.compile("(?:lib)?cplex(\\d+)\\.(?:so|dylib|dll)");

  /** How far below an installation's root the library lies: cplex/bin/PLATFORM/FILE. */
  private static final List<String> FOLDERS = List.of("", "bin", "cplex/bin", "_internal");

  private static final int PYTHON_SECONDS = 20;

  /**
   * Prints the package's folder in ASCII, and imports nothing from it or from the working folder.
   */
  private static final String PYTHON =
      "import sys; sys.path[:] = [p for p in sys.path if p]; import importlib.util, pathlib; "
          + "print(pathlib.Path(importlib.util.find_spec('cplex').origin).parent.as_uri())";

  private Installations() {}

  static boolean isNamed(Map<String, String> variables) {
    return !variables.getOrDefault(VARIABLE, "").isEmpty();
  }

  /** Returns the folders in which IBM's installer puts one folder a version. */
  static List<Path> usualParents() {
    return List.of(
        Path.of("/opt/ibm/ILOG"),
        Path.of("/opt/IBM/ILOG"),
        Path.of("/Applications"),
        Path.of(System.getProperty("user.home"), "Applications"),
        Path.of(System.getenv().getOrDefault("ProgramFiles", "/opt"), "IBM", "ILOG"));
  }

  /**
   * Returns the library from the first kind of place that has one, and there the newest. A file on
   * the paths may be there for another program, so it counts only if it {@code loads}.
   */
  static Path find(
      Map<String, String> variables,
      List<Path> parents,
      List<String> pythons,
      Predicate<Path> loads) {
    if (isNamed(variables)) {
      String named = variables.getOrDefault(VARIABLE, "");
      return path(named)
          .flatMap(path -> Files.isRegularFile(path) ? Optional.of(path) : newest(Stream.of(path)))
          .orElseThrow(
              () ->
                  missing(
                      "%s is %s, where there is no CPLEX library; name a file such as libcplex2211.so or its folder, or unset it"
                          .formatted(VARIABLE, named)));
    }
    return newest(folders(variables, "CPLEX_STUDIO_(DIR|BINARIES).*|CPLEX_(HOME|DIR|ROOT)"))
        .or(
            () ->
                libraries(folders(variables, "(?i)(DY)?LD_LIBRARY_PATH|PATH"))
                    .filter(loads)
                    .findFirst())
        .or(() -> newest(parents.stream().flatMap(Installations::studios)))
        .or(() -> newest(pythons.stream().flatMap(python -> pythonPackage(python).stream())))
        .orElseThrow(
            () ->
                missing(
                    "no CPLEX was found; set %s to its library or folder, or run \"pip install cplex\" for IBM's size-limited Community Edition"
                        .formatted(VARIABLE)));
  }

  private static SolverException missing(String message) {
    return new SolverException(Missing.LIBRARY, message, null);
  }

  private static Stream<Path> folders(Map<String, String> variables, String names) {
    return variables.entrySet().stream()
        .filter(variable -> variable.getKey().matches(names))
        .flatMap(variable -> Arrays.stream(variable.getValue().split(File.pathSeparator, -1)))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> path(folder).stream());
  }

  private static Optional<Path> path(String text) {
    try {
      return Optional.of(Path.of(text).toAbsolutePath());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Stream<Path> studios(Path parent) {
    return children(parent).filter(child -> name(child).startsWith("CPLEX_Studio"));
  }

  private static Optional<Path> newest(Stream<Path> roots) {
    return libraries(roots).findFirst();
  }

  /** Returns the libraries below some folders, the newest first. */
  private static Stream<Path> libraries(Stream<Path> roots) {
    return roots
        .flatMap(root -> FOLDERS.stream().flatMap(folder -> below(root, folder)))
        .filter(file -> LIBRARY.matcher(name(file)).matches())
        .filter(file -> Files.isRegularFile(file) && !isScript(file))
        .sorted(
            Comparator.comparing(Installations::version)
                .thenComparing(Comparator.naturalOrder())
                .reversed());
  }

  /** pip puts the library in bin, and pyenv and asdf make a shell script for each file there. */
  private static boolean isScript(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == '#' && in.read() == '!';
    } catch (IOException e) {
      return false; // Loading it will say why it cannot be read.
    }
  }

  private static Stream<Path> below(Path root, String folder) {
    Stream<Path> children = children(root.resolve(folder));
    return folder.endsWith("bin") ? children.flatMap(Installations::children) : children;
  }

  /** 12.10.0 is written 12100 and 22.1.1 is 2211: two digits of major version, then the rest. */
  private static double version(Path library) {
    String digits = name(library).replaceAll("\\D", "");
    return digits.length() < 3
        ? 0
        : 1e4 * Double.parseDouble(digits.substring(0, 2))
            + Double.parseDouble(digits.substring(2));
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static Stream<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList().stream();
    } catch (IOException | UncheckedIOException e) {
      return Stream.empty();
    }
  }

  private static Optional<Path> pythonPackage(String python) {
    try {
      Process process =
          new ProcessBuilder(python, "-c", PYTHON)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        process.getOutputStream().close();
        return process.waitFor(PYTHON_SECONDS, TimeUnit.SECONDS)
            ? process
                .inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("file:"))
                .findFirst()
                .map(line -> Path.of(URI.create(line)))
            : Optional.empty();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
