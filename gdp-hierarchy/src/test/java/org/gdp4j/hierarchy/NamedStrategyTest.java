package org.gdp4j.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.SolverPlugin;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedStrategyTest {
  private static final Gdp NETWORK = Fixtures.processNetwork();
  private static final Options PATIENT =
      Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(3600));
  private static final List<Join> ALL = List.of(new Join(Steps.parse("dnf"), "mine"));

  private record Own(Strategy body, Optional<String> whyUnavailable) implements NamedStrategy {
    @Override
    public String name() {
      return "own";
    }

    @Override
    public String about() {
      return "Does what the test says.";
    }

    @Override
    public void explore(Search search) {
      body.explore(search);
    }
  }

  /** HiGHS, with a licence for only a few columns. */
  private record Licensed(int columns) implements SolverPlugin {
    @Override
    public String name() {
      return "licensed";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Set<Capability> capabilities() {
      return Fixtures.HIGHS.capabilities();
    }

    @Override
    public Instance load(Milp problem) {
      if (problem.columns() > columns) {
        throw new SolverException(Missing.LICENCE, "too many columns", null);
      }
      return Fixtures.HIGHS.load(problem);
    }
  }

  private static Explorer withOwn(Solver solver, Strategy body) {
    return new Explorer(solver, Extensions.builtIn().with(new Own(body, Optional.empty())))
        .withMaxColumns(10_000)
        .withStrategy("OWN");
  }

  @Test
  void oursAreDiscoveredLikeAnyExtension() {
    Extensions found = Extensions.discover();
    assertThat(found.problems()).isEmpty();
    assertThat(found.all(NamedStrategy.class))
        .extracting(NamedStrategy::name)
        .containsExactly("guided", "key", "exhaustive");
    assertThat(List.of(Strategy.guided(), Strategy.keyDisjunction(), Strategy.exhaustive()))
        .extracting(strategy -> ((NamedStrategy) strategy).name())
        .containsExactly("guided", "key", "exhaustive");
    assertThat(found.methods()).doesNotContain("guided");
  }

  @ParameterizedTest
  @CsvSource({"guided,", "KEY, key disjunction", "Exhaustive, partitions"})
  void oursAreFoundWithoutDiscovery(String name, String reason) {
    Point best =
        new Explorer(Fixtures.HIGHS, Extensions.builtIn())
            .withStrategy(name)
            .explore(NETWORK, PATIENT)
            .best()
            .orElseThrow();
    assertThat(best.bound().orElseThrow()).isCloseTo(-21.6, Fixtures.near(21.6));
    assertThat(best.joins().get(0).reason()).contains(reason == null ? "" : reason);
  }

  @Test
  void anAddedOneIsFoundByName() {
    Exploration found =
        withOwn(Fixtures.HIGHS, search -> search.evaluate(ALL)).explore(NETWORK, PATIENT);
    assertThat(found.best().orElseThrow().joins()).extracting(Join::reason).containsExactly("mine");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> withOwn(Fixtures.HIGHS, search -> {}).withStrategy("hull"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("\"hull\"", "guided, key, exhaustive, own");
  }

  @Test
  void oneThatCannotRunIsRefusedWithItsRemedy() {
    Extensions extensions =
        Extensions.builtIn().with(new Own(search -> {}, Optional.of("install it")));
    assertThatThrownBy(() -> new Explorer(Fixtures.HIGHS, extensions).withStrategy("own"))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("install it");
  }

  @Test
  void aFaultIsThatExtensionsFailure() {
    IllegalStateException fault = new IllegalStateException("broken");
    Strategy broken =
        search -> {
          throw fault;
        };
    assertThatThrownBy(() -> withOwn(Fixtures.HIGHS, broken).explore(NETWORK, PATIENT))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("extension \"own\"")
        .hasCause(fault);
    assertThatThrownBy(
            () -> new Explorer(Fixtures.HIGHS).withStrategy(broken).explore(NETWORK, PATIENT))
        .as("a strategy without a name is the caller's own code")
        .isSameAs(fault);
  }

  @Test
  void aCancellationIsNoFault() {
    AtomicBoolean cancel = new AtomicBoolean();
    Exploration found =
        withOwn(
                Fixtures.HIGHS,
                search -> {
                  cancel.set(true);
                  search.evaluate(ALL);
                })
            .explore(NETWORK, PATIENT.withCancellation(cancel::get));
    assertThat(found.limit()).contains(Limit.INTERRUPT);
    assertThat(found.best()).isPresent();
  }

  @Test
  void aLicencesLimitIsNoFault() {
    List<Join> large = List.of(new Join(Steps.parse("globals & each"), "mine"));
    Exploration found =
        withOwn(new Solver(new Licensed(25)), search -> search.evaluate(large))
            .explore(NETWORK, PATIENT);
    assertThat(found.limit()).contains(Limit.SOLVER);
    assertThat(found.best()).isPresent();
  }
}
