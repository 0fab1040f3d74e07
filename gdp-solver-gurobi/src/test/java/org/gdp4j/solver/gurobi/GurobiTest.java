package org.gdp4j.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBVar;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.solver.conformance.SolverConformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The suite runs wherever Gurobi finds a licence. The other tests need none. */
class GurobiTest extends SolverConformance {
  private static final Solver GUROBI = Solvers.discover().named("gurobi");

  @Override
  protected Solver solver() {
    return GUROBI;
  }

  @Test
  void gurobiItselfChecksTheOptions() {
    assertThat(GUROBI.withOptions(Map.of("mipfocus", "1", "Heuristics", "0.2")).name())
        .isEqualTo("gurobi");
    assertThatThrownBy(() -> GUROBI.withOptions(Map.of("MIPFokus", "1")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no parameter \"MIPFokus\"");
    assertThatThrownBy(() -> GUROBI.withOptions(Map.of("MIPFocus", "much")))
        .hasMessageContaining("value for MIPFocus");
    assertThatThrownBy(() -> GUROBI.withOptions(Map.of("TimeLimit", "1")))
        .hasMessageContaining("--time-limit");
  }

  @ParameterizedTest
  @CsvSource({
    "Heuristics, '0,5'",
    "heuristics, 0.5x",
    "Heuristics, 0.5%",
    "Cutoff, nan",
    "Seed, 1 000",
    "MIP_Focus, '1,5'",
    "GURO_PAR_MINBPFORBID, 1x"
  })
  void aNumberWithSomethingAfterItIsRefused(String key, String value) {
    assertThatThrownBy(() -> GUROBI.withOptions(Map.of(key, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("value for " + key);
  }

  @ParameterizedTest
  @CsvSource({"Heuristics, .5", "Seed, 1e3", "Cutoff, -inf", "nodefile_dir, '0,5'"})
  void everySpellingOfANumberAndAnyTextIsTaken(String key, String value) {
    assertThatCode(() -> GUROBI.withOptions(Map.of(key, value))).doesNotThrowAnyException();
  }

  @Test
  void boundsAreHeldBackWhileTheyMayBeThoseOfAStart() {
    List<Double> heard = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double bound, long nodes) {
            heard.add(bound);
          }
        };
    Events events = new Events(monitor, () -> new GRBVar[0], 1001);
    events.progress(600, 500);
    events.progress(-400, 1001);
    assertThat(heard).containsExactly(-400.0);
  }

  @Test
  void onlyOptimalAndInfeasibleAreFinal() throws IllegalAccessException {
    for (Field field : GRB.Status.class.getFields()) {
      int status = field.getInt(null);
      if (status == GRB.Status.LOADED || status == GRB.Status.INPROGRESS) {
        assertThatThrownBy(() -> Statuses.outcome(status, 2, 1))
            .isInstanceOf(SolverException.class);
        continue;
      }
      Outcome outcome = Statuses.outcome(status, 2, 1);
      Map<String, Status> settled =
          Map.of(
              "OPTIMAL",
              Status.OPTIMAL,
              "INFEASIBLE",
              Status.INFEASIBLE,
              "UNBOUNDED",
              Status.UNBOUNDED,
              "INF_OR_UNBD",
              Status.UNBOUNDED);
      assertThat(outcome.limit().isEmpty() ? outcome.status() : null)
          .as(field.getName())
          .isEqualTo(settled.get(field.getName()));
    }
    assertThat(Statuses.outcome(GRB.Status.TIME_LIMIT, Double.NaN, 1).status())
        .isEqualTo(Status.UNKNOWN);
    assertThat(Statuses.outcome(GRB.Status.NUMERIC, 2, 1).bound()).isNaN();
  }
}
