package org.gdp4j.solver.gurobi;

import java.util.EnumSet;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.SolverPlugin;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for {@link ServiceLoader}. It names no class of Gurobi's, so it loads without.
 */
public final class GurobiPlugin implements SolverPlugin {
  private final Map<String, String> options;
  private @Nullable Environments environments;

  /** Makes the plugin with no options. */
  public GurobiPlugin() {
    this(Map.of());
  }

  private GurobiPlugin(Map<String, String> options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.ORDERED_SETS));
  }

  @Override
  public String version() {
    return environments().version();
  }

  @Override
  public Instance load(Milp problem) {
    return environments().load(problem);
  }

  @Override
  public SolverPlugin withOptions(Map<String, String> options) {
    GurobiPlugin configured = new GurobiPlugin(options);
    configured.environments().checkOptions();
    return configured;
  }

  private synchronized Environments environments() {
    if (environments == null) {
      if (getClass().getClassLoader().getResource("com/gurobi/gurobi/GRBEnv.class") == null) {
        throw new SolverException(
            Missing.LIBRARY,
            "Gurobi's Java API was not found; put the jar of com.gurobi:gurobi, version 11 or later, beside this plugin's jar",
            null);
      }
      environments = new Environments(options);
    }
    return environments;
  }
}
