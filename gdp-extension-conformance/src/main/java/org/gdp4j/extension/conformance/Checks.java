package org.gdp4j.extension.conformance;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.fail;

import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Extension;

/** What both suites check. */
final class Checks {
  static final Options EXACT = Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0));

  /** The name of a wrapper around the extension, whose own name may be that of a built-in one. */
  static final String WRAPPER = "under-test";

  private Checks() {}

  static void canBeRegistered(Extension extension) {
    assertThatCode(() -> Extensions.builtIn().with(extension))
        .as("adding the extension to the built-in ones")
        .doesNotThrowAnyException();
    assertThat(extension.about()).as("the sentence about the extension").isNotBlank();
    assertThat(extension.whyUnavailable()).as("why the extension cannot run here").isEmpty();
  }

  /** Returns what a result says of the optimum as a minimisation, or NaN if it is not settled. */
  static double least(Case given, Result result) {
    return switch (result.status()) {
      case OPTIMAL ->
          BruteForce.sign(given.model())
              * (result.solution().isPresent() ? result.objective() : result.bound()).orElseThrow();
      case INFEASIBLE -> POSITIVE_INFINITY;
      case UNBOUNDED -> NEGATIVE_INFINITY;
      case FEASIBLE, UNKNOWN -> Double.NaN;
    };
  }

  /** Returns the norm with which a result is compared to the optimum in six digits. */
  static double sixDigits(Case given) {
    double exact = given.optimum();
    return Math.max(given.objectiveNorm(), Double.isFinite(exact) ? Math.abs(exact) / 10 : 0);
  }

  static void isOptimum(Case given, Result result) {
    double found = least(given, result);
    double exact = given.optimum();
    double norm = sixDigits(given);
    if (Case.exceeds(found, exact, norm) || Case.exceeds(exact, found, norm)) {
      fail("A solve gives %s, but the minimised optimum is %s on %s", result, exact, given);
    }
  }
}
