package org.gdp4j.io.text;

import java.util.Map;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Linear;
import org.jspecify.annotations.Nullable;

/** The bounds of a row or a variable, as comparisons add them. */
public final class Bounds {
  public double lower = Double.NEGATIVE_INFINITY;
  public double upper = Double.POSITIVE_INFINITY;
  public boolean hasLower;
  public boolean hasUpper;
  private final Cursor in;

  public Bounds(Cursor in) {
    this.in = in;
  }

  /** Returns the relation as it reads from its other side. */
  public static String flip(String relation) {
    return switch (relation) {
      case "<=" -> ">=";
      case ">=" -> "<=";
      default -> relation;
    };
  }

  /** Adds "it {@code relation value}", for one of {@code <=}, {@code >=} and {@code =}. */
  public void add(String relation, double value, int at) {
    boolean below = !relation.equals("<=");
    boolean above = !relation.equals(">=");
    if ((below && hasLower) || (above && hasUpper)) {
      throw in.fault(at, "this is a second bound on the same side; keep one");
    }
    if (below && value == Double.POSITIVE_INFINITY) {
      throw in.fault(at, "nothing is as large as inf; for no lower bound, write -inf");
    }
    if (above && value == Double.NEGATIVE_INFINITY) {
      throw in.fault(at, "nothing is as small as -inf; for no upper bound, write inf");
    }
    lower = below ? value : lower;
    upper = above ? value : upper;
    hasLower |= below;
    hasUpper |= above;
  }

  public Constraint row(@Nullable String name, Map<String, Double> terms) {
    return new Constraint(name, Linear.of(terms, 0), lower, upper);
  }
}
