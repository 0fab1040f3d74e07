package org.gdp4j.hierarchy.explore;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.program.Statement;

/** The words that say why a group was chosen. */
final class Explanations {
  private Explanations() {}

  static String number(double value) {
    return Double.isFinite(value)
        ? Text.number(BigDecimal.valueOf(value).round(new MathContext(6)))
        : "any value";
  }

  static String gain(double gain) {
    return gain > 0
        ? "the duals promised a gain of " + number(gain)
        : "the duals promised nothing, so it was tried with others";
  }

  static String row(Statement statement) {
    String name = statement.name();
    String kind = statement.proposition() ? "proposition" : "row";
    return name == null ? "a " + kind + " without a name" : kind + " " + Text.quote(name);
  }
}
