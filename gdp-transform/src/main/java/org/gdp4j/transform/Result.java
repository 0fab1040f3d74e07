package org.gdp4j.transform;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gdp4j.model.Solution;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Counts;
import org.gdp4j.transform.program.Findings;
import org.jspecify.annotations.Nullable;

/** What a solve or a bound found. Values are in the model's own sense, with its constant. */
public final class Result {
  private final Findings findings;
  private final Method method;
  private final String methodName;
  private final String steps;
  private final @Nullable Size size;
  private final double seconds;
  private final Map<String, Long> counts;

  Result(
      Findings findings,
      Method method,
      String methodName,
      String steps,
      @Nullable Size size,
      double seconds,
      Map<String, Long> counts) {
    this.findings = findings;
    this.method = method;
    this.methodName = methodName;
    this.steps = steps;
    this.size = size;
    this.seconds = seconds;
    this.counts = counts;
  }

  /** Returns what is known about the model; for a bound, about its LP relaxation. */
  public Status status() {
    return findings.status();
  }

  /** Returns what stopped the work, if anything did. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(findings.limit());
  }

  /** Returns the best solution, which has passed {@link Solution#violations}. */
  public Optional<Solution> solution() {
    return Optional.ofNullable(findings.solution());
  }

  /** Returns the solution's objective. */
  public OptionalDouble objective() {
    return finite(solution().map(Solution::objective).orElse(Double.NaN));
  }

  /** Returns a value that no solution can beat. */
  public OptionalDouble bound() {
    return finite(findings.bound());
  }

  /** Returns |objective - bound| / |objective|, where that is a number. */
  public OptionalDouble gap() {
    double objective = objective().orElse(Double.NaN);
    double distance = Math.abs(objective - findings.bound());
    return finite(distance == 0 ? 0 : distance / Math.abs(objective));
  }

  /**
   * Returns the method used, which is AUTO only if the work stopped before one was chosen. A method
   * without a constant is HYBRID if it is a formulation, and BRANCH if it is a search.
   */
  public Method method() {
    return method;
  }

  /** Returns the name of the method used, which tells added methods apart. */
  public String methodName() {
    return methodName;
  }

  /** Returns the basic steps used. */
  public String steps() {
    return steps;
  }

  /** Returns the size of the formulation, unless the work stopped before it was built. */
  public Optional<Size> size() {
    return Optional.ofNullable(size);
  }

  /** Returns the wall time of the call. */
  public double seconds() {
    return seconds;
  }

  /** Returns the nodes of all searches: the MILP solver's, branching's and CDCL's decisions. */
  public long nodes() {
    return counts.getOrDefault(Counts.NODES, 0L);
  }

  /**
   * Returns the counts of the work by name, without those that are 0: {@code nodes}, {@code
   * checkNodes} of the second opinion on a MILP, CDCL's {@code conflicts}, the {@code cuts} that
   * strengthenings added, improving {@code incumbents}, and whatever extensions count.
   */
  public Map<String, Long> counts() {
    return counts;
  }

  /** Returns remarks for people, such as why a method was chosen. Their wording may change. */
  public List<String> notes() {
    return findings.notes();
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return status().name().toLowerCase(Locale.ROOT)
        + solution().map(s -> " " + Text.number(s.objective()) + " at " + s).orElse("")
        + (bound().isPresent() ? ", bound " + Text.number(findings.bound()) : "");
  }
}
