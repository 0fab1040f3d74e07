package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.model.Solution;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/**
 * An LP point with each disjunction set, from the top down, to the disjunct whose rows the point
 * breaks least.
 */
final class DisjunctFit {
  private final Program program;
  private final double[] rounded;

  /** The chosen disjuncts that are undecided and do not fit, each with its violation. */
  private final Map<Integer, Double> misfits = new LinkedHashMap<>();

  DisjunctFit(Program program, Box box, double[] point) {
    this.program = program;
    rounded = point.clone();
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      boolean active = disjunction.parent() == Program.NONE || rounded[disjunction.parent()] > 0.5;
      int best = Program.NONE;
      double least = POSITIVE_INFINITY;
      for (int j : active ? disjunction.disjuncts() : List.<Integer>of()) {
        double misfit = box.upper(j) == 0 ? POSITIVE_INFINITY : violation(program, j, rounded);
        if (misfit < least
            || (misfit == least && best != Program.NONE && rounded[j] > rounded[best])) {
          best = j;
          least = misfit;
        }
      }
      for (int j : disjunction.disjuncts()) {
        rounded[j] = j == best || (active && !disjunction.exclusive() && rounded[j] > 0.5) ? 1 : 0;
      }
      if (best != Program.NONE && least > Tolerances.BRANCHING && !box.isFixed(best)) {
        misfits.put(best, least);
      }
    }
  }

  /** Returns the most by which a point breaks a disjunct's rows, in units of their coefficients. */
  static double violation(IndexedModel model, int disjunct, double[] point) {
    double most = 0;
    for (Row row : model.rowsOf(disjunct)) {
      most = Math.max(most, row.violation(point) / row.norm());
    }
    return most > Tolerances.BRANCHING ? most : 0;
  }

  Map<Integer, Double> misfits() {
    return misfits;
  }

  Solution solution() {
    return program.solution(rounded);
  }
}
