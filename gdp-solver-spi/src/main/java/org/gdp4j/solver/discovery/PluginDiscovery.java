package org.gdp4j.solver.discovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the providers of a service, so that a fault in one has a place and stops no other. */
public final class PluginDiscovery {
  /** A class path that cannot be read would fail again at each attempt to go on. */
  private static final int MAX_PROBLEMS = 100;

  private PluginDiscovery() {}

  /**
   * Gives an action each provider on the class path, and then each in the jars of some folders.
   *
   * @param what names a provider in a problem, as in "a solver plugin"
   * @param services calls {@link ServiceLoader#load}, which only a module that uses the service may
   * @return a line for each folder, jar or provider that could not be loaded
   */
  public static <T> List<String> forEach(
      List<Path> folders,
      String what,
      Function<ClassLoader, Iterable<T>> services,
      Consumer<T> action) {
    List<String> problems = new ArrayList<>();
    ClassLoader parent = Thread.currentThread().getContextClassLoader();
    parent = parent == null ? PluginDiscovery.class.getClassLoader() : parent;
    BiConsumer<Object, ClassLoader> load =
        (place, loader) ->
            load(what + " in " + place, services.apply(loader).iterator(), action, problems);
    load.accept("the class path", parent);
    new PluginJars(folders, parent, problems::add).forEach(load::accept);
    return problems;
  }

  private static <T> void load(
      String subject, Iterator<T> providers, Consumer<T> action, List<String> problems) {
    int failures = 0;
    while (failures < MAX_PROBLEMS) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        action.accept(providers.next());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failures++;
        problems.add(subject + " cannot be loaded: " + (e.getCause() == null ? e : e.getCause()));
      }
    }
  }
}
