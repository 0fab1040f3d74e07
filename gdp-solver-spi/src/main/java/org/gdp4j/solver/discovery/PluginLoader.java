package org.gdp4j.solver.discovery;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A class loader of plugin jars, kept for the life of the program. Java lets only one class loader
 * load a native library, so a jar that is discovered again must get the loader that it had.
 */
final class PluginLoader extends URLClassLoader {
  /** A file by whatever path it is reached. Once it is replaced, it is another jar. */
  record Jar(Path file, long size, FileTime modified) {
    static Jar at(Path path) throws IOException {
      return new Jar(path.toRealPath(), Files.size(path), Files.getLastModifiedTime(path));
    }

    URL url() {
      try {
        return file.toUri().toURL();
      } catch (IOException e) {
        throw new IllegalArgumentException(file + " is on a file system that has no URLs", e);
      }
    }
  }

  private static final Map<ClassLoader, Map<Jar, PluginLoader>> BY_PARENT = new HashMap<>();

  private final Set<Path> held = new HashSet<>();

  private PluginLoader(ClassLoader parent) {
    super(new URL[0], parent);
  }

  /**
   * Returns a loader for each jar that sees all the others. New jars join the loader of a known
   * one, so jars that have never been found together stay apart.
   */
  static synchronized Map<Jar, ClassLoader> of(Collection<Jar> jars, ClassLoader parent) {
    if (jars.isEmpty()) {
      return Map.of();
    }
    Map<Jar, PluginLoader> known = BY_PARENT.computeIfAbsent(parent, any -> new HashMap<>());
    List<Jar> fresh = jars.stream().filter(jar -> !known.containsKey(jar)).toList();
    PluginLoader host =
        jars.stream()
            .map(known::get)
            .filter(Objects::nonNull)
            .filter(loader -> fresh.stream().noneMatch(jar -> loader.held.contains(jar.file())))
            .findFirst()
            .orElseGet(() -> new PluginLoader(parent));
    Map<Jar, ClassLoader> loaders = new HashMap<>();
    for (Jar jar : jars) {
      PluginLoader loader = known.computeIfAbsent(jar, any -> host);
      jars.forEach(loader::add);
      loaders.put(jar, loader);
    }
    return loaders;
  }

  private void add(Jar jar) {
    if (held.add(jar.file())) {
      addURL(jar.url());
    }
  }
}
