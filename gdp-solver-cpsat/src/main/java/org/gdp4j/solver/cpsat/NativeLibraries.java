package org.gdp4j.solver.cpsat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' libraries from this jar. They are stored without compression, copied to a private
 * folder, and deleted again as soon as they are loaded.
 */
final class NativeLibraries {
  private static final String ENTRY = "jniortools";

  /** Windows does not look beside a library for those that it needs, so they are loaded first. */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean loaded;

  private NativeLibraries() {}

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    return (system.startsWith("windows") ? "win32" : system.startsWith("mac") ? "darwin" : system)
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }

  private static String folder() {
    return "gdp4j-cpsat/ortools-" + platform() + "/";
  }

  private static @Nullable URL entry() {
    return NativeLibraries.class.getResource("/" + folder() + System.mapLibraryName(ENTRY));
  }

  /** Returns the remedy if this jar has no libraries for this platform. It loads nothing. */
  static Optional<String> whyUnavailable() {
    return entry() != null
        ? Optional.empty()
        : Optional.of(
            "gdp-solver-cpsat has no libraries for "
                + platform()
                + "; build it on this platform, or with -Pall-platforms");
  }

  static synchronized void load() {
    if (loaded) {
      return;
    }
    URL entry = entry();
    if (entry == null) {
      throw new SolverException(Missing.LIBRARY, whyUnavailable().orElseThrow(), null);
    }
    try {
      if (entry.openConnection() instanceof JarURLConnection jar) {
        loadCopy(jar);
      } else {
        loadFrom(Path.of(entry.toURI()).resolveSibling(""));
      }
      loaded = true;
    } catch (IOException | URISyntaxException | LinkageError e) {
      throw new SolverException(
          Missing.LIBRARY,
          ("cannot load CP-SAT: %s; it needs 80 MB in a temporary folder from which programs may"
                  + " run, so set java.io.tmpdir to one, or solve with --without cpsat")
              .formatted(e),
          e);
    }
  }

  private static void loadCopy(JarURLConnection connection) throws IOException {
    connection.setUseCaches(false);
    List<Path> made = new ArrayList<>();
    try (JarFile jar = connection.getJarFile()) {
      Path copy = Files.createTempDirectory("gdp4j-cpsat");
      register(copy, made);
      String folder = folder();
      byte[] buffer = new byte[1 << 18];
      for (JarEntry library : Collections.list(jar.entries())) {
        if (library.getName().startsWith(folder) && !library.isDirectory()) {
          Path file = copy.resolve(Path.of(library.getName()).getFileName());
          register(file, made);
          try (InputStream in = jar.getInputStream(library);
              OutputStream out = Files.newOutputStream(file)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
              out.write(buffer, 0, read);
            }
          }
        }
      }
      loadFrom(copy);
    } finally {
      Collections.reverse(made);
      // Windows refuses to delete a loaded library, which is no reason to fail.
      made.forEach(file -> file.toFile().delete());
    }
  }

  /** The process may be told to end while the files are being copied. */
  private static void register(Path file, List<Path> made) {
    made.add(file);
    file.toFile().deleteOnExit();
  }

  private static void loadFrom(Path folder) {
    for (String name : platform().startsWith("win32") ? WINDOWS_ORDER : List.<String>of()) {
      System.load(folder.resolve(System.mapLibraryName(name)).toAbsolutePath().toString());
    }
    System.load(folder.resolve(System.mapLibraryName(ENTRY)).toAbsolutePath().toString());
  }
}
