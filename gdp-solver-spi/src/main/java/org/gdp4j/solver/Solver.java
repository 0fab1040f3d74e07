package org.gdp4j.solver;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A solver to use. Making one loads nothing; it can be shared between threads. */
public final class Solver {
  private final SolverPlugin plugin;
  private final Set<Capability> capabilities;

  /** Wraps a plugin. {@link Solvers} finds the installed ones. */
  public Solver(SolverPlugin plugin) {
    this.plugin = plugin;
    Set<Capability> own = EnumSet.noneOf(Capability.class);
    own.addAll(plugin.capabilities());
    capabilities = Collections.unmodifiableSet(own);
  }

  /** Returns the name by which users choose it. */
  public String name() {
    return plugin.name();
  }

  /**
   * Loads the solver and returns its version.
   *
   * @throws SolverException with the remedy, if it cannot run here
   */
  public String version() {
    return guarded(name(), plugin::version);
  }

  /** Returns what the plugin does by itself. {@link Capability} says how the rest is covered. */
  public Set<Capability> capabilities() {
    return capabilities;
  }

  /**
   * Returns this solver with the vendor's own options. Give them all in one call. It may load the
   * solver to check them.
   *
   * @throws IllegalArgumentException if a key is unknown or a value is not valid
   * @throws SolverException if the solver cannot run here
   */
  public Solver withOptions(Map<String, String> options) {
    if (options.isEmpty()) {
      return this;
    }
    try {
      return new Solver(
          plugin.withOptions(Collections.unmodifiableMap(new LinkedHashMap<>(options))));
    } catch (LinkageError e) {
      throw unlinked(name(), e);
    }
  }

  /**
   * Returns a new instance that holds the problem. Close it when done.
   *
   * @throws SolverException if the solver cannot run here or rejects the problem
   */
  public Instance load(Milp problem) {
    if (problem.indicators() > 0) {
      requireIndicators();
    }
    if (problem.integers() > 0 && !capabilities.contains(Capability.INTEGERS)) {
      throw new SolverException(
          "solver "
              + name()
              + " has no integer columns; if the model's variables are continuous, solve with --method branch, which needs only LPs");
    }
    return guarded(
        name(), () -> new ExclusiveInstance(new CheckedInstance(name(), this::covered, problem)));
  }

  private Instance covered(Milp problem) {
    return capabilities.containsAll(CoveredInstance.COVERED)
        ? plugin.load(problem)
        : new CoveredInstance(plugin, problem);
  }

  /**
   * Checks that the solver takes indicator rows.
   *
   * @throws SolverException with the remedy, if it does not
   */
  public void requireIndicators() {
    if (!capabilities.contains(Capability.INDICATORS)) {
      throw new SolverException(
          "solver "
              + name()
              + " has no indicator rows; solve with --solver scip, or with --method branch, which needs no M either, or write them to a file with reformulate");
    }
  }

  /** Calls a plugin, and makes whatever goes wrong in it that solver's failure. */
  static <T> T guarded(String solver, Supplier<T> call) {
    try {
      return call.get();
    } catch (SolverException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new SolverException("solver " + solver + " failed: " + e, e);
    } catch (LinkageError e) {
      throw unlinked(solver, e);
    }
  }

  private static SolverException unlinked(String solver, LinkageError e) {
    return new SolverException(
        Missing.LIBRARY,
        "solver %s lacks a class or a library (%s); put the jars that it needs beside its own"
            .formatted(solver, e),
        e);
  }
}
