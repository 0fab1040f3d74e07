package org.gdp4j.solver.cpsat;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The hyperplanes, in the space of the continuous columns, that may be needed to pin down a vertex
 * once the Booleans and integers are fixed. Parallel ones share a {@link Form}.
 */
final class Hyperplanes {
  private final Problem problem;
  private final Lattice lattice;
  private final Map<Form, List<Level>> levels = new HashMap<>();
  private final Map<Integer, Set<Form>> forms = new HashMap<>();

  /** For each disjunct, the least and greatest values that its rows allow some forms. */
  private final Map<Integer, Map<Form, double[]>> ranges = new HashMap<>();

  private @Nullable String unreadable;
  private String finest = "the model";
  private long finestDenominator;

  Hyperplanes(Problem problem, Lattice lattice) throws NoGridException {
    this.problem = problem;
    this.lattice = lattice;
    for (int j = 0; j < problem.model().variables(); j++) {
      if (!lattice.has(j)) {
        readBounds(j);
      }
    }
    int count = 0;
    for (GuardedRow row : problem.rows()) {
      if (count++ % 1024 == 0) {
        problem.checkLimits().run();
      }
      if (problem.isLive(row.guard())) {
        read(row.row(), row.guard());
      }
    }
  }

  /** Returns where a row is tight at one of its sides, or null if a number is no short fraction. */
  static @Nullable Level level(Row row, double side, int guard, Lattice lattice) {
    Rational constant = Rational.near(side / row.scale());
    Rational period = Rational.ZERO;
    double magnitude = Math.abs(side / row.scale());
    for (int i = 0; i < row.size(); i++) {
      int column = row.column(i);
      if (lattice.has(column)) {
        Rational coefficient = Rational.near(row.value(i) / row.scale());
        if (coefficient == null) {
          return null;
        }
        period = period.gcd(coefficient.times(lattice.step(column)));
        magnitude += Math.abs(coefficient.value()) * lattice.magnitude(column);
      }
    }
    return constant == null ? null : new Level(constant, period, magnitude, guard, source(row));
  }

  private static String source(Row row) {
    return "row \"" + row.name() + "\"";
  }

  private void readBounds(int column) {
    double lower = problem.declared().lower(column);
    double upper = problem.declared().upper(column);
    // Where a face holds whole lines it has no vertex, but fixing free columns at 0 makes one.
    boolean free = lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY;
    Form form = Form.of(column);
    for (double bound : free ? new double[] {0} : new double[] {lower, upper}) {
      if (isWithin(bound, problem.implied().lower(column), problem.implied().upper(column))) {
        String source = "a bound of " + problem.model().quotedName(column);
        Rational value = Rational.near(bound);
        addOriginal(
            form,
            value == null
                ? placeholder(source)
                : new Level(value, Rational.ZERO, Math.abs(bound), IndexedModel.NONE, source));
      }
    }
  }

  private void read(Row row, int guard) throws NoGridException {
    TreeMap<Integer, Double> terms = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      if (!lattice.has(row.column(i))) {
        terms.put(row.column(i), row.value(i) / row.scale());
      }
    }
    List<Double> sides = terms.isEmpty() ? List.of() : sidesThatMatter(row);
    if (sides.isEmpty()) {
      return;
    }
    int[] columns = new int[terms.size()];
    Rational[] coefficients = new Rational[terms.size()];
    int entry = 0;
    for (Map.Entry<Integer, Double> term : terms.entrySet()) {
      Rational coefficient = Rational.near(term.getValue());
      if (coefficient == null) {
        throw NoGridException.structure(source(row) + " has a coefficient with too many digits");
      }
      columns[entry] = term.getKey();
      coefficients[entry++] = coefficient;
    }
    Form form = new Form(columns, coefficients);
    for (double side : sides) {
      Level level = level(row, side, guard, lattice);
      addOriginal(form, level == null ? placeholder(source(row)) : level.over(coefficients[0]));
    }
    if (guard != IndexedModel.NONE && terms.size() == row.size()) {
      double divisor = coefficients[0].value() * row.scale();
      double[] range =
          ranges
              .computeIfAbsent(guard, j -> new HashMap<>())
              .computeIfAbsent(form, f -> new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY});
      range[0] = Math.max(range[0], (divisor > 0 ? row.lower() : row.upper()) / divisor);
      range[1] = Math.min(range[1], (divisor > 0 ? row.upper() : row.lower()) / divisor);
    }
  }

  /**
   * Leaves out a side that no solution reaches, and one that is reached only with every column at a
   * declared bound, since those bounds then pin down as much as the row does.
   */
  private List<Double> sidesThatMatter(Row row) {
    Side up = new Side(row, 1);
    Side down = new Side(row, -1);
    List<Double> sides = new ArrayList<>(2);
    for (double side : new double[] {row.lower(), row.upper()}) {
      if (Double.isFinite(side)
          && !sides.contains(side)
          && side < up.reach(problem.declared())
          && -side < down.reach(problem.declared())
          && isWithin(side, -down.reach(problem.implied()), up.reach(problem.implied()))) {
        sides.add(side);
      }
    }
    return sides;
  }

  private static boolean isWithin(double value, double least, double most) {
    double margin = Tolerances.FEASIBILITY * (1 + Math.abs(value));
    return Double.isFinite(value) && !(value < least - margin || value > most + margin);
  }

  /** Lets the analysis go on, to learn whether this number is all that stands in its way. */
  private Level placeholder(String source) {
    unreadable = Objects.requireNonNullElse(unreadable, source);
    return new Level(Rational.ZERO, Rational.ONE, 0, IndexedModel.NONE, source);
  }

  private void addOriginal(Form form, Level level) {
    long denominator = level.step().denominator();
    if (denominator > finestDenominator) {
      finestDenominator = denominator;
      finest = level.source();
    }
    add(form, level);
  }

  void add(Form form, Level level) {
    List<Level> known = levels.get(form);
    if (known == null) {
      known = new ArrayList<>();
      levels.put(form, known);
      for (int i = 0; i < form.size(); i++) {
        formsOf(form.column(i)).add(form);
      }
    }
    known.add(level);
  }

  void remove(Form form) {
    levels.remove(form);
    for (int i = 0; i < form.size(); i++) {
      formsOf(form.column(i)).remove(form);
    }
  }

  Set<Form> formsOf(int column) {
    return forms.computeIfAbsent(column, j -> new LinkedHashSet<>());
  }

  List<Level> levelsOf(Form form) {
    return Objects.requireNonNull(levels.get(form));
  }

  /** Returns false only if no solution with both guards true gives the form this value. */
  boolean canReach(Form form, double value, int guard, int otherGuard) {
    Bounds bounds = problem.implied();
    double least = 0;
    double most = 0;
    for (int i = 0; i < form.size(); i++) {
      double a = form.coefficient(i).value();
      double low = a * (a > 0 ? bounds.lower(form.column(i)) : bounds.upper(form.column(i)));
      double high = a * (a > 0 ? bounds.upper(form.column(i)) : bounds.lower(form.column(i)));
      least += low - Tolerances.SUM_ROUNDING * Math.abs(low);
      most += high + Tolerances.SUM_ROUNDING * Math.abs(high);
    }
    for (int disjunct : new int[] {guard, otherGuard}) {
      double[] range = ranges.getOrDefault(disjunct, Map.of()).get(form);
      if (range != null) {
        least = Math.max(least, range[0]);
        most = Math.min(most, range[1]);
      }
    }
    return isWithin(value, least, most);
  }

  /** Returns a row or bound with a number that is no short fraction. There is then no proof. */
  @Nullable String unreadable() {
    return unreadable;
  }

  /** Returns the row or bound whose numbers have the largest denominator. */
  String finest() {
    return finest;
  }
}
