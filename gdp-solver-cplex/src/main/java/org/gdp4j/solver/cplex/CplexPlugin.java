package org.gdp4j.solver.cplex;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.SolverPlugin;
import org.jspecify.annotations.Nullable;

/** The entry point for {@link ServiceLoader}. It looks for CPLEX only when that is needed. */
public final class CplexPlugin implements SolverPlugin {
  private static final String DRIVER = "driver";
  private static final Set<String> LIMITS =
      Set.of(CplexInstance.TIME_LIMIT, CplexInstance.GAP, CplexInstance.THREADS);

  private final Map<String, String> options;
  private @Nullable Supplier<Session> driver;

  /** Makes the plugin with no options. */
  public CplexPlugin() {
    this(Map.of(), null);
  }

  private CplexPlugin(Map<String, String> options, @Nullable Supplier<Session> driver) {
    this.options = options;
    this.driver = driver;
  }

  @Override
  public String name() {
    return "cplex";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.ORDERED_SETS));
  }

  @Override
  public String version() {
    try (Session session = driver().get()) {
      return session.version();
    }
  }

  @Override
  public Instance load(Milp problem) {
    return new CplexInstance(driver().get(), problem, options);
  }

  @Override
  public SolverPlugin withOptions(Map<String, String> given) {
    Map<String, String> parameters = new LinkedHashMap<>();
    given.forEach((key, value) -> names(key).forEach(name -> parameters.put(name, value)));
    String named = parameters.remove(DRIVER);
    Supplier<Session> chosen = named == null ? driver() : driver(named);
    try (Session trial = chosen.get()) {
      parameters.forEach(trial::set);
    }
    return new CplexPlugin(parameters, chosen);
  }

  private static List<String> names(String key) {
    List<String> names = ParameterNames.of(key);
    if (names.stream().anyMatch(LIMITS::contains)) {
      throw new IllegalArgumentException(key + " is set by --time-limit, --gap or --threads");
    }
    return names;
  }

  private static Supplier<Session> driver(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "java" -> ConcertSession::new;
      case "callable" -> CallableSession::new;
      default ->
          throw new IllegalArgumentException("driver is java or callable, not \"" + name + "\"");
    };
  }

  /** A cplex.jar is there on purpose, so only the variable goes before it. */
  private synchronized Supplier<Session> driver() {
    if (driver == null) {
      driver =
          !Installations.isNamed(System.getenv()) && Concert.isPresent()
              ? javaIfItStarts()
              : CallableSession::new;
    }
    return driver;
  }

  private static Supplier<Session> javaIfItStarts() {
    try {
      new ConcertSession().close();
      return ConcertSession::new;
    } catch (SolverException java) {
      try {
        CallableLibrary.load();
        return CallableSession::new;
      } catch (SolverException callable) {
        java.addSuppressed(callable);
        throw java;
      }
    }
  }
}
