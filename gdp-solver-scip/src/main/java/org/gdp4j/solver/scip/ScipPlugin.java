package org.gdp4j.solver.scip;

import java.util.EnumSet;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.SolverPlugin;

/** The entry point for {@link ServiceLoader}. */
public final class ScipPlugin implements SolverPlugin {
  private final ScipOptions options;

  /** Makes the plugin with no options. */
  public ScipPlugin() {
    this(ScipOptions.NONE);
  }

  private ScipPlugin(ScipOptions options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "scip";
  }

  @Override
  public String version() {
    ScipLibrary.load();
    return ScipApi.SCIPmajorVersion()
        + "."
        + ScipApi.SCIPminorVersion()
        + "."
        + ScipApi.SCIPtechVersion();
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.of(
        Capability.INTEGERS,
        Capability.INDICATORS,
        Capability.EDITS,
        Capability.DUALS,
        Capability.RAYS,
        Capability.START,
        Capability.GAP,
        Capability.PROGRESS,
        Capability.CANCELLATION,
        Capability.ORDERED_SETS);
  }

  @Override
  public SolverPlugin withOptions(Map<String, String> options) {
    ScipLibrary.load();
    return new ScipPlugin(ScipOptions.checked(options));
  }

  @Override
  public Instance load(Milp problem) {
    ScipLibrary.load();
    return problem.integers() > 0
        ? new MilpInstance(new Problem(problem), options)
        : new LpInstance(new Problem(problem), options);
  }
}
