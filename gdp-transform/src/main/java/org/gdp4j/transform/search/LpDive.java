package org.gdp4j.transform.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Work;
import org.jspecify.annotations.Nullable;

/**
 * A dive guided by an LP. After each LP it makes the surest of the open choices, many at once, so
 * that thousands of disjunctions need only dozens of LPs. A batch that fails is taken back and
 * tried at a smaller size, and a single choice that fails is forbidden.
 */
final class LpDive {
  /** The largest share of the open choices that one batch makes. */
  private static final double MOST_SHARE = 0.3;

  /** It gives up after this many failures. */
  private static final int MAX_FAILURES = 60;

  /**
   * One open choice.
   *
   * @param disjunction null if it is the value of a column
   * @param doubt the lower, the surer
   */
  private record Choice(@Nullable IndexedDisjunction disjunction, int column, double doubt) {}

  private final SolveContext context;
  private final Program program;
  private final NodeLp lp;
  private final Decisions decisions;
  private final Random random;
  private final double noise;

  /** {@code noise}, from 0 to 1, mixes the order of the choices so that dives differ. */
  LpDive(SolveContext context, NodeLp lp, Random random, double noise) {
    this.context = context;
    this.lp = lp;
    this.random = random;
    this.noise = noise;
    program = context.model();
    decisions = new Decisions(program, context.problem().plan().box(), context.budget());
  }

  /** Dives, and offers the best point of the choices made. */
  void run() {
    double[] point = decisions.state().propagate() ? solve() : null;
    double share = MOST_SHARE;
    for (int failures = 0; point != null && failures < MAX_FAILURES; ) {
      List<Choice> open = choices(point);
      if (open.isEmpty()) {
        context.complete(decisions.point());
        return;
      }
      List<Choice> batch = open.subList(0, (int) Math.ceil(share * open.size()));
      int mark = decisions.state().mark();
      double[] next = make(batch, point) ? solve() : null;
      if (next != null) {
        point = next;
        share = Math.min(MOST_SHARE, 1.5 * share);
        continue;
      }
      failures++;
      decisions.state().undo(mark);
      share /= batch.size() > 1 ? 4 : 1;
      if (batch.size() == 1) {
        point = forbid(batch.get(0), point) ? solve() : null;
      }
    }
  }

  private double @Nullable [] solve() {
    context.budget().spend(4 * Work.ofWarmLp(lp.formulation().milp()));
    return lp.solve(decisions.state().box(), context.budget()).status() == Status.OPTIMAL
        ? lp.values()
        : null;
  }

  /** Returns the open disjunctions, or when there are none the open columns, the surest first. */
  private List<Choice> choices(double[] point) {
    List<Choice> open = new ArrayList<>();
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      int nearest =
          decisions.isOpen(disjunction)
              ? decisions.nearest(disjunction, j -> point[j])
              : Program.NONE;
      if (nearest != Program.NONE) {
        open.add(
            new Choice(disjunction, nearest, blurred(decisions.misfit(nearest, j -> point[j]))));
      }
    }
    if (open.isEmpty()) {
      decisions
          .openColumns()
          .forEach(
              j ->
                  open.add(new Choice(null, j, blurred(Math.abs(point[j] - Math.rint(point[j]))))));
    }
    open.sort(Comparator.comparingDouble(Choice::doubt));
    return open;
  }

  private double blurred(double doubt) {
    return (doubt + noise) * (1 + noise * random.nextDouble());
  }

  private boolean make(List<Choice> batch, double[] point) {
    return batch.stream()
        .allMatch(
            choice ->
                choice.disjunction == null
                    ? decisions.decide(choice.column, j -> point[j])
                    : decisions.decide(choice.disjunction, j -> point[j]));
  }

  private boolean forbid(Choice choice, double[] point) {
    int j = choice.column;
    if (choice.disjunction != null) {
      return decisions.attempt(j, 0, 0);
    }
    double value = Math.rint(point[j]);
    boolean upwards = point[j] > value || value <= decisions.state().box().lower(j);
    return upwards
        ? decisions.attempt(j, value + 1, POSITIVE_INFINITY)
        : decisions.attempt(j, NEGATIVE_INFINITY, value - 1);
  }
}
