package org.gdp4j.solver.discovery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The jars in some folders, which see each other's classes. */
final class PluginJars {
  private final Map<Path, PluginLoader.Jar> jars = new LinkedHashMap<>();
  private final Map<PluginLoader.Jar, ClassLoader> loaders;

  PluginJars(List<Path> folders, ClassLoader parent, Consumer<String> problems) {
    folders.forEach(folder -> list(folder, problems));
    loaders = PluginLoader.of(jars.values(), parent);
  }

  private void list(Path folder, Consumer<String> problems) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path jar : files.filter(PluginJars::isJar).sorted().toList()) {
        try {
          new JarFile(jar.toFile()).close();
          jars.put(jar, PluginLoader.Jar.at(jar));
        } catch (IOException e) {
          problems.accept(jar + " is not a readable jar: " + e.getMessage());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      problems.accept(
          "the plugin folder "
              + folder
              + (Files.isRegularFile(folder) ? " is a file; name its folder" : " cannot be read"));
    }
  }

  /** Hidden files are left out: macOS keeps a "._" twin of each file on some disks. */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  /** Gives each jar with a loader that lists its services alone, so that a fault has a place. */
  void forEach(BiConsumer<Path, ClassLoader> action) {
    jars.forEach(
        (path, jar) ->
            action.accept(
                path,
                new URLClassLoader(new URL[] {jar.url()}, loaders.get(jar)) {
                  @Override
                  public Enumeration<URL> getResources(String name) throws IOException {
                    return findResources(name);
                  }
                }));
  }
}
