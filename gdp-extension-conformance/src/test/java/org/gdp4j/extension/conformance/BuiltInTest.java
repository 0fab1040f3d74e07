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
        .containsExactlyInAnyOrder("bigm", "hull", "reaggregated", "mbigm", "psplit", "indicator");
    assertThat(Extensions.builtIn().all(Strengthening.class))
        .extracting(Extension::name)
        .containsExactlyInAnyOrder(
            "unary-resource-rows",
            "unary-resource-cuts",
            "jackson-bound",
            "count-bounds",
            "energy-bounds",
            "improper-steps",
            "balance-chains",
            "implied-bounds",
            "binary-dominance",
            "symmetry",
            "optimality-bounds",
            "conflict-cuts");
  }

  private abstract static class OfFormulation extends FormulationConformance {
    private final String name;

    OfFormulation(String name) {
      this.name = name;
    }

    @Override
    protected Formulation formulation() {
      return Extensions.builtIn().find(Formulation.class, name).orElseThrow();
    }
  }

  private abstract static class OfStrengthening extends StrengtheningConformance {
    private final String name;
    private final Shape[] shapes;

    OfStrengthening(String name, Shape... shapes) {
      this.name = name;
      this.shapes = shapes;
    }

    @Override
    protected Strengthening strengthening() {
      return Extensions.builtIn().find(Strengthening.class, name).orElseThrow();
    }

    @Override
    protected List<Gdp> models() {
      return Shape.models(shapes);
    }
  }

  @Nested
  class BigM extends OfFormulation {
    BigM() {
      super("bigm");
    }
  }

  @Nested
  class Hull extends OfFormulation {
    Hull() {
      super("hull");
    }
  }

  @Nested
  class Reaggregated extends OfFormulation {
    Reaggregated() {
      super("reaggregated");
    }
  }

  @Nested
  class MultipleBigM extends OfFormulation {
    MultipleBigM() {
      super("mbigm");
    }
  }

  @Nested
  class PSplit extends OfFormulation {
    PSplit() {
      super("psplit");
    }
  }

  @Nested
  class Indicators extends OfFormulation {
    Indicators() {
      super("indicator");
    }
  }

  @Nested
  class UnaryResourceRows extends OfStrengthening {
    UnaryResourceRows() {
      super("unary-resource-rows", Shape.RELEASES);
    }
  }

  @Nested
  class UnaryResourceCuts extends OfStrengthening {
    UnaryResourceCuts() {
      super("unary-resource-cuts", Shape.RELEASES);
    }
  }

  @Nested
  class JacksonBound extends OfStrengthening {
    JacksonBound() {
      super("jackson-bound", Shape.RELEASES);
    }
  }

  @Nested
  class CountBounds extends OfStrengthening {
    CountBounds() {
      super("count-bounds", Shape.CHANCE);
    }
  }

  @Nested
  class EnergyBounds extends OfStrengthening {
    EnergyBounds() {
      super("energy-bounds", Shape.OPTIONAL_TASKS, Shape.RECTANGLES);
    }
  }

  @Nested
  class ImproperSteps extends OfStrengthening {
    ImproperSteps() {
      super("improper-steps", Shape.DISTANCES);
    }
  }

  @Nested
  class BalanceChains extends OfStrengthening {
    BalanceChains() {
      super("balance-chains", Shape.LOTS);
    }
  }

  @Nested
  class ImpliedBounds extends OfStrengthening {
    ImpliedBounds() {
      super("implied-bounds", Shape.STOPS);
    }
  }

  @Nested
  class BinaryDominance extends OfStrengthening {
    BinaryDominance() {
      super("binary-dominance", Shape.SWITCHES);
    }
  }

  @Nested
  class Symmetry extends OfStrengthening {
    Symmetry() {
      super("symmetry", Shape.BLOCKS, Shape.MIRRORS);
    }
  }

  @Nested
  class OptimalityBounds extends OfStrengthening {
    OptimalityBounds() {
      super("optimality-bounds", Shape.LAYERS);
    }
  }

  @Nested
  class ConflictCuts extends OfStrengthening {
    ConflictCuts() {
      super("conflict-cuts", Shape.OUTLIERS);
    }
  }
}
