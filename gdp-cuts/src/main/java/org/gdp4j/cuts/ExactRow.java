package org.gdp4j.cuts;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gdp4j.cuts.parse.RowParser;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * The row {@code lower ≤ terms ≤ upper}, with numbers of any length. Rows that say the same with
 * the same name are equal, however their numbers were written.
 *
 * @param name a label, which may be empty
 * @param terms a coefficient for each variable or Boolean; zeros are dropped
 * @param lower null for none
 * @param upper null for none
 */
public record ExactRow(
    String name,
    Map<String, BigDecimal> terms,
    @Nullable BigDecimal lower,
    @Nullable BigDecimal upper) {

  /** Copies the terms. */
  public ExactRow {
    Map<String, BigDecimal> copy = new LinkedHashMap<>();
    terms.forEach((key, value) -> copy.put(key, value.stripTrailingZeros()));
    copy.values().removeIf(value -> value.signum() == 0);
    terms = Collections.unmodifiableMap(copy);
    lower = lower == null ? null : lower.stripTrailingZeros();
    upper = upper == null ? null : upper.stripTrailingZeros();
  }

  /** Returns a model's row, with each double as the shortest decimal that reads as it. */
  public static ExactRow of(Constraint row) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    for (int i = 0; i < row.terms().size(); i++) {
      terms.put(row.terms().name(i), Decimals.of(row.terms().coefficient(i)));
    }
    return new ExactRow(
        Objects.requireNonNullElse(row.name(), ""),
        terms,
        Double.isFinite(row.lower()) ? Decimals.of(row.lower()) : null,
        Double.isFinite(row.upper()) ? Decimals.of(row.upper()) : null);
  }

  /** Returns a row of a relaxation under the model's names. */
  static ExactRow of(Halfspace row, Program program) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    for (int i = 0; i < row.size(); i++) {
      terms.put(program.name(row.column(i)), row.value(i));
    }
    return new ExactRow(
        row.origin().name(), terms, row.bound(), row.isEquality() ? row.bound() : null);
  }

  /**
   * Reads a text such as {@code 2 x + y >= 3}, {@code x = y} or {@code 1 <= x - y <= 2} over a
   * model's names: any row of a {@code .gdp} file. One with a fraction such as 1/3 is multiplied by
   * the least whole number that leaves only decimals.
   *
   * @throws InvalidInputException with the place, if it is malformed or has an unknown name
   */
  public static ExactRow parse(String text, Gdp model) {
    RowParser.Parsed row = RowParser.parse(text, model.names());
    return new ExactRow(row.label(), row.terms(), row.lower(), row.upper());
  }

  /** Returns the row, without its name, as {@link #parse} reads it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (key, value) -> {
          boolean negative = value.signum() < 0;
          text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "))
              .append(
                  value.abs().compareTo(BigDecimal.ONE) == 0 ? "" : Text.number(value.abs()) + " ")
              .append(RowParser.written(key));
        });
    String sum = text.isEmpty() ? "0" : text.toString();
    if (upper == null) {
      return sum + (lower == null ? " <= inf" : " >= " + Text.number(lower));
    }
    if (lower != null && lower.compareTo(upper) == 0) {
      return sum + " = " + Text.number(upper);
    }
    return (lower == null ? "" : Text.number(lower) + " <= ") + sum + " <= " + Text.number(upper);
  }
}
