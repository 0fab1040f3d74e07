package org.gdp4j.transform.formulation;

import java.util.Arrays;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Grouping;

/**
 * Chooses between big-M and hull. Where each variable belongs to few disjunctions, as in a process
 * network, the hull is about as small as big-M and far tighter. Where many disjunctions share each
 * variable, as in scheduling and packing, its copies cost more than they gain. The thresholds were
 * tuned on the five generated families.
 */
public final class VariableSharing {
  /** The most copies of each variable, on average, for which the hull is chosen. */
  private static final double MAX_SHARING = 2;

  /** The same for one disjunction, whose variables may be the busiest. */
  private static final double MAX_OWN_SHARING = 3;

  private final Program program;
  private final int[] users;

  public VariableSharing(Program program) {
    this.program = program;
    users = new int[program.variables()];
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      program.variablesOf(disjunction).distinct().forEach(j -> users[j]++);
    }
  }

  /** Returns whether the hull suits a whole form, as it always does one with steps. */
  public static boolean prefersHull(Program program, Grouping form) {
    return form.isStepped()
        || Arrays.stream(new VariableSharing(program).users).filter(n -> n > 0).average().orElse(0)
            <= MAX_SHARING;
  }

  /** Returns whether the hull suits one disjunction. */
  public boolean prefersHull(IndexedDisjunction disjunction) {
    return program.variablesOf(disjunction).distinct().map(j -> users[j]).average().orElse(0)
        <= MAX_OWN_SHARING;
  }
}
