package org.gdp4j.guice;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.hierarchy.Explorer;
import org.gdp4j.hierarchy.NamedStrategy;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.TestExtensions;
import org.gdp4j.transform.spi.Formulation;
import org.junit.jupiter.api.Test;

class GdpModuleTest {
  private static final Gdp MODEL = Fixtures.processNetwork();

  @Test
  void aloneItBindsThePreferredSolver() {
    Injector injector = Guice.createInjector(new GdpModule());
    assertThat(injector.getInstance(Solver.class).name()).isEqualTo("highs");
    assertThat(injector.getInstance(GdpSolver.class))
        .isSameAs(injector.getInstance(GdpSolver.class));
    Fixtures.assertOptimum(injector.getInstance(GdpSolver.class).solve(MODEL), -21.6);
  }

  @Test
  void whatOtherModulesBindReachesEveryLibrary() {
    AtomicInteger explored = new AtomicInteger();
    NamedStrategy strategy =
        new NamedStrategy() {
          @Override
          public String name() {
            return "idle";
          }

          @Override
          public String about() {
            return "Tries no step.";
          }

          @Override
          public void explore(org.gdp4j.hierarchy.Search search) {
            explored.incrementAndGet();
          }
        };
    Injector injector =
        Guice.createInjector(
            new GdpModule(Fixtures.HIGHS, Extensions.builtIn()),
            binder -> {
              Multibinder.newSetBinder(binder, Formulation.class)
                  .addBinding()
                  .toInstance(TestExtensions.bigMOnTerms("own"));
              Multibinder.newSetBinder(binder, NamedStrategy.class)
                  .addBinding()
                  .toInstance(strategy);
            });
    Options own = Options.DEFAULT.withMethod("own");
    for (Result result :
        List.of(
            injector.getInstance(GdpSolver.class).solve(MODEL, own),
            injector.getInstance(CuttingPlanes.class).solve(MODEL, own).result())) {
      Fixtures.assertOptimum(result, -21.6);
      assertThat(result.methodName()).isEqualTo("own");
    }
    injector.getInstance(Explorer.class).withStrategy("idle").explore(MODEL, Options.DEFAULT);
    assertThat(explored).hasValue(1);
  }
}
