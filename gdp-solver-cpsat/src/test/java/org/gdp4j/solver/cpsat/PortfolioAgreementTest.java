package org.gdp4j.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.SolverPlugin;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.solver.cpsat.GridModels.Flaw;
import org.gdp4j.solver.cpsat.GridModels.Structure;
import org.gdp4j.solver.cpsat.ResourceModels.Style;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;
import org.junit.jupiter.api.Test;

/**
 * The whole portfolio, with HiGHS, SCIP and CP-SAT, against brute force. Left to itself, its first
 * search would solve every model this small, so each line-up takes some of the others away. {@code
 * -Dgdp.large=N} gives N / 4 models, and {@code -Dgdp.firstSeed=S} where they begin.
 */
class PortfolioAgreementTest {
  private static final int MODELS = Integer.getInteger("gdp.large", 96) / 4;
  private static final long FIRST = Long.getLong("gdp.firstSeed", 0);
  private static final Solvers SOLVERS = Solvers.discover();

  /** A search that leads, and gives up at once, so that the others start together. */
  private record Quitter() implements Search {
    @Override
    public String name() {
      return "quitter";
    }

    @Override
    public String about() {
      return "Ends the head start.";
    }

    @Override
    public Optional<SearchRun> prepare(Context context) {
      return Optional.of(SearchRun.of(Suitability.HIGH, given -> {}));
    }
  }

  /** HiGHS for LPs, which fails on any MILP. */
  private record LpOnly(Solver highs) implements SolverPlugin {
    @Override
    public String name() {
      return "lp-only";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Set<Capability> capabilities() {
      return highs.capabilities();
    }

    @Override
    public Instance load(Milp problem) {
      if (problem.integers() > 0) {
        throw new SolverException("it takes no integers");
      }
      return highs.load(problem);
    }
  }

  private static Gdp model(long seed) {
    int turn = (int) (seed / 4);
    return switch ((int) (seed % 4)) {
      case 0 -> RandomModels.model(seed, pick(RandomModels.Shape.values(), turn));
      case 1 -> GridModels.model(seed, pick(Structure.values(), turn), pick(Flaw.values(), turn));
      case 2 -> ResourceModels.model(seed, pick(Style.values(), turn), 3, true);
      default -> OrderingModels.model(seed);
    };
  }

  private static <T> T pick(T[] all, int turn) {
    return all[turn % all.length];
  }

  /** Returns the results, each of which is right, though it may be left open. */
  private static List<Result> solveAll(Solver solver, String... without) {
    GdpSolver gdp =
        new GdpSolver(solver, Extensions.discover().with(new Quitter())).withFreeEngines(SOLVERS);
    Options options = Stream.of(without).reduce(Options.DEFAULT, Options::without, (a, b) -> b);
    List<Result> results = new ArrayList<>();
    for (long seed = FIRST; seed < FIRST + MODELS; seed++) {
      Gdp model = model(seed);
      Limits limits =
          Limits.DEFAULT.withGap(0).withSeconds(10).withThreads(1 + (int) (seed % 3 % 2));
      Result result;
      try {
        result = gdp.solve(model, options.withLimits(limits));
      } catch (SolverException allFailed) {
        assertThat(allFailed).as("seed " + seed).hasMessageContaining("it takes no integers");
        continue;
      }
      assertRight(model, result, "seed " + seed + ": " + result.notes());
      results.add(result);
    }
    return results;
  }

  private static void assertRight(Gdp model, Result result, String what) {
    BruteForce.Answer answer = BruteForce.solve(model);
    double least = answer.least(model);
    double error = 1e-5 * Math.max(1, Double.isFinite(least) ? Math.abs(least) : 0);
    if (result.limit().isEmpty()) {
      assertThat(result.status()).as(what).isEqualTo(answer.status());
    }
    if (result.status() == Status.OPTIMAL) {
      assertThat(result.objective().orElseThrow())
          .as(what)
          .isCloseTo(answer.optimum(), within(error));
    }
    result
        .bound()
        .ifPresent(
            b ->
                assertThat(BruteForce.sign(model) * b).as(what).isLessThanOrEqualTo(least + error));
  }

  private static long finishedBy(List<Result> results, String search) {
    return results.stream()
        .filter(
            r -> r.notes().stream().anyMatch(n -> n.startsWith("the search " + search + " fin")))
        .count();
  }

  @Test
  void allTogetherSettleEveryModel() {
    assertThat(solveAll(SOLVERS.preferred()))
        .hasSize(MODELS)
        .allMatch(result -> result.limit().isEmpty());
  }

  @Test
  void scipTakesOverFromASolverThatFails() {
    List<Result> results =
        solveAll(new Solver(new LpOnly(SOLVERS.preferred())), "branch", "cdcl", "cpsat", "lns");
    assertThat(finishedBy(results, "scip")).isGreaterThan(MODELS / 3);
  }

  @Test
  void cpSatProvesWhatItCanBesideTheHeuristics() {
    List<Result> results = solveAll(SOLVERS.preferred(), "branch", "cdcl", "milp");
    assertThat(finishedBy(results, "cpsat")).isGreaterThan(MODELS / 6);
    assertThat(results).anyMatch(result -> result.limit().isPresent());
  }
}
