package org.gdp4j.bench;

import static org.gdp4j.bench.Fuzz.require;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gdp4j.cuts.ExactRow;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;

/** Judges what {@link ExactRow#parse} makes of a text: by printing it, and by the .gdp reader. */
final class RowOracle {
  private static final String NAMES =
      "var x, y, e, e1, x', f[a,2].in, \"a b\", \"t\\tq\\\"\"\nboolean p\n";
  private static final Gdp PLAIN = ModelFiles.fromText(NAMES);

  /** With names that a .gdp text would take for numbers and signs. */
  private static final Gdp AWKWARD =
      ModelFiles.fromText(
          NAMES + "var \"1 before 2\", \"a-b\", \"-z\", \"2\", \"g[1, 2]\", \"(x\", \"#\"");

  /** What a .gdp text may have beside its one row. */
  private static final Pattern MORE_THAN_A_ROW =
      Pattern.compile("(?i)s\\.t\\.|subject|version|model|min|max|;");

  /** With few digits and no exponent, doubles are as good as fractions. */
  private static final Pattern ROUNDS = Pattern.compile("(?s)[\\d.][eE]|^(?:\\D*+\\d){11}");

  private RowOracle() {}

  static boolean accepts(String text) {
    compareWithModelText(text);
    ExactRow row;
    try {
      row = ExactRow.parse(text, AWKWARD);
    } catch (InvalidInputException e) {
      return Fuzz.refused(e, "the inequality, column ");
    }
    ExactRow unnamed = new ExactRow("", row.terms(), row.lower(), row.upper());
    require(ExactRow.parse(row.toString(), AWKWARD).equals(unnamed), row);
    return true;
  }

  private static void compareWithModelText(String text) {
    Gdp model;
    try {
      model = ModelFiles.fromText(NAMES + text);
    } catch (InvalidInputException e) {
      return;
    }
    if (model.constraints().size() != 1
        || !model.names().equals(PLAIN.names())
        || !model.logic().isEmpty()
        || MORE_THAN_A_ROW.matcher(text).find()) {
      return;
    }
    ExactRow exact;
    try {
      exact = ExactRow.parse(text, PLAIN);
    } catch (InvalidInputException e) {
      // Doubles round 1e-999 to zero, and 1 / 3 * 3 - 1 to something else.
      require(e.getMessage().matches(".*(digits on each side.*|out of range|by zero)"), e);
      return;
    }
    if (!ROUNDS.matcher(text).find()) {
      List<double[]> read = halfspaces(ExactRow.of(model.constraints().get(0)));
      List<double[]> proved = halfspaces(exact);
      require(read.size() == proved.size(), exact);
      read.forEach(a -> require(proved.stream().anyMatch(b -> isMultiple(a, b)), exact));
    }
  }

  /** Returns each side as the coefficients and the constant of a sum that is at least zero. */
  private static List<double[]> halfspaces(ExactRow row) {
    List<double[]> sides = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      BigDecimal bound = sign > 0 ? row.lower() : row.upper();
      if (bound != null) {
        List<BigDecimal> numbers = new ArrayList<>(List.of(bound.negate()));
        PLAIN.names().forEach(name -> numbers.add(row.terms().getOrDefault(name, BigDecimal.ZERO)));
        sides.add(numbers.stream().mapToDouble(number -> sign * number.doubleValue()).toArray());
      }
    }
    return sides;
  }

  /** Returns whether b is a times a whole number. Where a is all but zero, any number would do. */
  private static boolean isMultiple(double[] a, double[] b) {
    double size = Arrays.stream(a).map(Math::abs).max().orElseThrow();
    double factor = Math.rint(Arrays.stream(b).map(Math::abs).max().orElseThrow() / size);
    return size < 1e-5
        || IntStream.range(0, a.length)
            .allMatch(i -> Math.abs(b[i] / factor - a[i]) <= 1e-6 * Math.max(1, size));
  }
}
