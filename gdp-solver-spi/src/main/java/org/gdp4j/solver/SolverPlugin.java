package org.gdp4j.solver;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * A solver's entry point, found by {@link ServiceLoader}. Making one, and asking its name and
 * capabilities, must load nothing of the vendor's. It is shared between threads. Callers use {@link
 * Solver}, which checks what goes in and out.
 */
public interface SolverPlugin {
  /** Returns the lower-case name by which users choose it. */
  String name();

  /**
   * Loads the solver and returns its version.
   *
   * @throws SolverException with what is {@link Missing} and the remedy, if it cannot run here
   */
  String version();

  /** Returns what its instances do by themselves. */
  Set<Capability> capabilities();

  /**
   * Returns a new instance that holds the problem.
   *
   * @throws SolverException if the solver cannot run here or rejects the problem
   */
  Instance load(Milp problem);

  /**
   * Returns a plugin whose instances have these options, of which there is at least one.
   *
   * @throws IllegalArgumentException that names the key, if it is unknown or its value is not valid
   */
  default SolverPlugin withOptions(Map<String, String> options) {
    throw new IllegalArgumentException(
        name() + " takes no options, but got " + String.join(", ", options.keySet()));
  }
}
