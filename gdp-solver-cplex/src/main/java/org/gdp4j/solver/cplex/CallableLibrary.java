package org.gdp4j.solver.cplex;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** Binds {@link CallableApi} to the user's library. */
final class CallableLibrary {
  private static @Nullable NativeLibrary library;

  private CallableLibrary() {}

  static synchronized void load() {
    if (library == null) {
      Path file =
          Installations.find(
              System.getenv(),
              Installations.usualParents(),
              Platform.isWindows() ? List.of("python3", "python") : List.of("python3"),
              CallableLibrary::loads);
      try {
        bind(file);
      } catch (LinkageError e) {
        throw new SolverException(
            Missing.LIBRARY,
            "cannot load CPLEX from %s: %s; set %s to the library of CPLEX 12.10 or later"
                .formatted(
                    file,
                    String.valueOf(e.getMessage())
                        .lines()
                        .limit(2)
                        .collect(Collectors.joining(" ")),
                    Installations.VARIABLE),
            e);
      }
    }
  }

  /** It fails for a library of another platform, or one too old to have all that we call. */
  private static boolean loads(Path file) {
    try {
      bind(file);
      return true;
    } catch (LinkageError e) {
      return false;
    }
  }

  private static void bind(Path file) {
    if (library == null) {
      NativeLibrary opened = NativeLibrary.getInstance(file.toString());
      Native.register(CallableApi.class, opened);
      library = opened;
    }
  }
}
