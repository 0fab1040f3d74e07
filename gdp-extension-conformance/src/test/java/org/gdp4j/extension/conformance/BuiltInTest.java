package org.gdp4j.extension.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gdp4j.model.Gdp;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.Strengthening;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The built-in formulations and strengthenings pass the suites. */
class BuiltInTest {
  @Test
  void eachHasASuiteBelow() {
    assertThat(Extensions.builtIn().all(Formulation.class))
        .extracting(Extension::name)
        .containsExactlyInAnyOrder("bigm", "hull", "mbigm", "psplit", "indicator");
    assertThat(Extensions.builtIn().all(Strengthening.class))
        .extracting(Extension::name)
        .containsExactlyInAnyOrder(
            "unary-resource-rows",
            "jackson-bound",
            "count-bounds",
            "implied-bounds",
            "binary-dominance");
  }

  @Nested
  class BigM extends FormulationConformance {
    @Override
    protected Formulation formulation() {
      return Extensions.builtIn().find(Formulation.class, "bigm").orElseThrow();
    }
  }

  @Nested
  class Hull extends FormulationConformance {
    @Override
    protected Formulation formulation() {
      return Extensions.builtIn().find(Formulation.class, "hull").orElseThrow();
    }
  }

  @Nested
  class MultipleBigM extends FormulationConformance {
    @Override
    protected Formulation formulation() {
      return Extensions.builtIn().find(Formulation.class, "mbigm").orElseThrow();
    }
  }

  @Nested
  class PSplit extends FormulationConformance {
    @Override
    protected Formulation formulation() {
      return Extensions.builtIn().find(Formulation.class, "psplit").orElseThrow();
    }
  }

  @Nested
  class Indicators extends FormulationConformance {
    @Override
    protected Formulation formulation() {
      return Extensions.builtIn().find(Formulation.class, "indicator").orElseThrow();
    }
  }

  @Nested
  class UnaryResourceRows extends StrengtheningConformance {
    @Override
    protected Strengthening strengthening() {
      return Extensions.builtIn().find(Strengthening.class, "unary-resource-rows").orElseThrow();
    }
  }

  @Nested
  class CountBounds extends StrengtheningConformance {
    @Override
    protected Strengthening strengthening() {
      return Extensions.builtIn().find(Strengthening.class, "count-bounds").orElseThrow();
    }

    @Override
    protected List<Gdp> models() {
      return LinkedModels.of(LinkedModels::chance);
    }
  }

  @Nested
  class ImpliedBoundCuts extends StrengtheningConformance {
    @Override
    protected Strengthening strengthening() {
      return Extensions.builtIn().find(Strengthening.class, "implied-bounds").orElseThrow();
    }

    @Override
    protected List<Gdp> models() {
      return LinkedModels.of(LinkedModels::stops);
    }
  }

  @Nested
  class BinaryDominance extends StrengtheningConformance {
    @Override
    protected Strengthening strengthening() {
      return Extensions.builtIn().find(Strengthening.class, "binary-dominance").orElseThrow();
    }

    @Override
    protected List<Gdp> models() {
      return LinkedModels.of(LinkedModels::switches);
    }
  }

  @Nested
  class JacksonBound extends StrengtheningConformance {
    @Override
    protected Strengthening strengthening() {
      return Extensions.builtIn().find(Strengthening.class, "jackson-bound").orElseThrow();
    }
  }
}
