package org.gdp4j.cuts;

import java.math.BigDecimal;
import java.util.List;

/**
 * Proposition 5.1's proof that a hull relaxation implies α z ≥ α₀. Every row in it has the form
 * {@code a z ≥ b}, and every multiplier is 0 or more. The rows of {@code gamma} times their
 * multipliers, and each group's β, add up to {@code scale} α z ≥ {@code scale} α₀ or better.
 *
 * @param scale the denominator that all multipliers share. With 0 the sum must be 0 ≥ b for a
 *     positive b, which proves the relaxation empty
 * @param gamma Γ: on the rows and bounds that are outside the groups
 */
public record Certificate(BigDecimal scale, List<Multiplier> gamma, List<Part> groups) {
  /** Copies the lists. */
  public Certificate {
    gamma = List.copyOf(gamma);
    groups = List.copyOf(groups);
  }

  /** A row of the relaxation, and its multiplier. */
  public record Multiplier(ExactRow row, BigDecimal value) {}

  /**
   * An inequality β z ≥ β₀, named for its group, and why it holds in each of that group's terms.
   */
  public record Part(ExactRow beta, List<Case> terms) {
    /** Copies the list. */
    public Part {
      terms = List.copyOf(terms);
    }
  }

  /**
   * One term of a group, with the multipliers that prove the group's inequality in it.
   *
   * @param disjuncts those of the group that are true in it
   * @param theta θ: on the term's rows, which add up to β z ≥ β₀ or better
   */
  public record Case(List<String> disjuncts, List<Multiplier> theta) {
    /** Copies the lists. */
    public Case {
      disjuncts = List.copyOf(disjuncts);
      theta = List.copyOf(theta);
    }
  }
}
