package org.gdp4j.transform.program;

import java.util.List;
import org.gdp4j.model.Solution;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a search knows at one moment, in the model's own sense.
 *
 * @param bound not finite where there is none
 */
public record Findings(
    Status status,
    @Nullable Limit limit,
    @Nullable Solution solution,
    double bound,
    List<String> notes) {

  /** Returns what is known of an LP relaxation. */
  public static Findings of(Status status, double bound) {
    return new Findings(status, null, null, bound, List.of());
  }

  /** Returns the same where the work was cut short. */
  public static Findings stopped(Limit limit, double bound) {
    return new Findings(Status.UNKNOWN, limit, null, bound, List.of());
  }
}
