package org.gdp4j.solver.scip;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** Finds the native library, the user's or the bundled one, and binds both APIs to it. */
final class ScipLibrary {
  private static final String VARIABLE = "GDP_SCIP_LIBRARY";

  /** The numbers of SCIP's statuses and events change from one major version to the next. */
  private static final int MAJOR = 10;

  private static final int RTLD_LAZY = 1;
  private static final int RTLD_LOCAL_ON_MAC = 4;

  private static @Nullable NativeLibrary library;

  private ScipLibrary() {}

  static synchronized void load() {
    if (library != null) {
      return;
    }
    String own = System.getenv(VARIABLE);
    boolean bundled = own == null || own.isEmpty();
    try {
      NativeLibrary opened = own == null || bundled ? openBundled() : open(own);
      int major = opened.getFunction("SCIPmajorVersion").invokeInt(new Object[0]);
      if (major != MAJOR || Native.POINTER_SIZE != Long.BYTES) {
        throw new IOException(
            "it is version " + major + " for " + Byte.SIZE * Native.POINTER_SIZE + " bits");
      }
      Native.register(ScipApi.class, opened);
      Native.register(LpiApi.class, opened);
      // Errors bypass the message handlers, and would go to standard error.
      ScipApi.SCIPmessageSetErrorPrinting(ScipApi.NULL, ScipApi.NULL);
      library = opened;
    } catch (IOException | LinkageError e) {
      throw new SolverException(
          Missing.LIBRARY,
          "cannot load %s: %s; set %s to a 64-bit shared library of SCIP %s%s"
              .formatted(
                  bundled ? "the bundled SCIP" : "SCIP from " + own,
                  String.valueOf(e.getMessage()).lines().limit(2).collect(Collectors.joining(" ")),
                  VARIABLE,
                  MAJOR,
                  bundled ? "" : ", or unset it"),
          e);
    }
  }

  /** The symbols stay private, since OR-Tools may load a SCIP of its own into this process. */
  private static NativeLibrary open(String file) {
    int flags = RTLD_LAZY | (Platform.isMac() ? RTLD_LOCAL_ON_MAC : 0);
    return NativeLibrary.getInstance(
        file, Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, flags));
  }

  /** SCIP looks for zlib by name in its own folder, so the two get a private one. */
  private static NativeLibrary openBundled() throws IOException {
    String scip = byPlatform("libscip.so.10.0", "libscip.10.0.dylib", "libscip.dll");
    String zlib = byPlatform("libz.so.1", "libz.1.dylib", "zlib1.dll");
    URL url = ScipLibrary.class.getResource(resource(scip));
    if (url == null) {
      throw new IOException("this jar has none for " + Platform.RESOURCE_PREFIX);
    }
    Path extracted = extract(scip);
    if (url.getProtocol().equals("file")) {
      return open(extracted.toString());
    }
    Path folder = Files.createDirectory(Path.of(extracted + ".d"));
    try {
      Files.move(extracted, folder.resolve(scip));
      Files.move(extract(zlib), folder.resolve(zlib));
      return open(folder.resolve(scip).toString());
    } finally {
      // Windows does not delete a library that is loaded.
      for (Path path : List.of(folder.resolve(scip), folder.resolve(zlib), folder)) {
        File file = path.toFile();
        if (!file.delete()) {
          file.deleteOnExit();
        }
      }
    }
  }

  private static Path extract(String name) throws IOException {
    return Native.extractFromResourcePath(resource(name), ScipLibrary.class.getClassLoader())
        .toPath()
        .toAbsolutePath();
  }

  private static String resource(String name) {
    return "/gdp4j-scip/ortools-" + Platform.RESOURCE_PREFIX + "/" + name;
  }

  private static String byPlatform(String linux, String mac, String windows) {
    return Platform.isWindows() ? windows : Platform.isMac() ? mac : linux;
  }
}
