package org.example.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Extension;
import org.junit.jupiter.api.Test;

/** Both extensions are found, and both tighten big-M. */
class UsageTest {
  private final Gdp model = threeSizes();
  private final GdpSolver discovering = new GdpSolver(Solvers.discover().preferred());

  /** The best size is the medium one, with a profit of 2. */
  private static Gdp threeSizes() {
    Gdp.Builder model = Gdp.builder("sizes");
    Variable output = model.continuous("output", 0, 10);
    model.exactlyOne(
        "size",
        Disjunct.of("small", output.le(1)),
        Disjunct.of("medium", output.le(4)).withCost(-2),
        Disjunct.of("large", output.le(10)).withCost(-9));
    return model.maximize(output).build();
  }

  private double bound(Options options) {
    return discovering.bound(model, options).bound().orElseThrow();
  }

  @Test
  void theServicesFileListsBoth() {
    assertThat(Extensions.discover().all(Extension.class))
        .extracting(Extension::name)
        .contains("example", "variable-bounds");
  }

  @Test
  void theyCanBeHandedOver() {
    Extensions extensions = Extensions.builtIn().with(new ReaggregatedHull(), new VariableBounds());
    GdpSolver gdp = new GdpSolver(Solvers.discover().preferred(), extensions);
    Result result = gdp.solve(model, Options.DEFAULT.withMethod("example"));
    assertThat(result.methodName()).isEqualTo("example");
    assertThat(result.objective().orElseThrow()).isCloseTo(2, within(1e-6));
  }

  @Test
  void theFormulationClosesTheGapOfBigM() {
    assertThat(bound(Options.DEFAULT.withMethod("bigm"))).isGreaterThan(3);
    assertThat(bound(Options.DEFAULT.withMethod("example"))).isCloseTo(2, within(1e-6));
  }

  @Test
  void theStrengtheningClosesItToo() {
    Options auto = Options.DEFAULT.withMethod("auto").without("hull");
    assertThat(bound(auto.without("variable-bounds"))).isGreaterThan(3);
    assertThat(bound(auto)).isCloseTo(2, within(1e-6));
  }
}
