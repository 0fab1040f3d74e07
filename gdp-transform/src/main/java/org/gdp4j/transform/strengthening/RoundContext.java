package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Counts;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.program.Work;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/** The context of one strengthening in one {@link Round}. */
final class RoundContext extends BaseContext implements StrengtheningContext {
  private final Round round;
  private final Strengthening strengthening;
  private final Strengthening.Keeps keeps;
  private final List<String> said;
  private final List<Consumer<double[]>> separators = new ArrayList<>();

  /** The rows and bounds of the present call that drop solutions, and so become the model's. */
  private final List<Row> restrictions = new ArrayList<>();

  private final BitSet tightened = new BitSet();
  private int rows;
  private boolean bounded;
  private double spent;

  RoundContext(Round round, Strengthening strengthening, Strengthening.Keeps keeps) {
    this(round, strengthening, keeps, new ArrayList<>());
  }

  private RoundContext(
      Round round, Strengthening strengthening, Strengthening.Keeps keeps, List<String> said) {
    super(round.program, round.box, round.solver, round.budget, said::add);
    this.round = round;
    this.strengthening = strengthening;
    this.keeps = keeps;
    this.said = said;
  }

  Strengthening strengthening() {
    return strengthening;
  }

  void strengthen() {
    call(() -> strengthening.strengthen(this));
  }

  void separate(double[] point) {
    List.copyOf(separators).forEach(separator -> call(() -> separator.accept(point.clone())));
  }

  boolean separates() {
    return !separators.isEmpty();
  }

  boolean separatesOptima() {
    return separates() && keeps == Strengthening.Keeps.AN_OPTIMUM;
  }

  /** Calls the strengthening, and then propagates what it tightened. */
  private void call(Runnable work) {
    if (round.isInfeasible()) {
      return;
    }
    checkLimits();
    long before = round.tightenings;
    ExtensionCalls.run(strengthening, work);
    boolean changed = round.tightenings > before || !restrictions.isEmpty();
    if (!restrictions.isEmpty()) {
      round.program = round.program.withRows(restrictions);
      restrictions.clear();
    }
    if (changed && !round.isInfeasible()) {
      round.propagate();
    }
  }

  /** Counts one of its rows as kept. */
  void countRow() {
    rows++;
    count(Counts.CUTS, 1);
  }

  Stream<String> remarks() {
    if (!said.isEmpty() || (rows == 0 && tightened.isEmpty() && !bounded)) {
      return said.stream();
    }
    return Stream.of(
        "strengthening %s: rows added %d, bounds tightened %d%s"
            .formatted(
                strengthening.name(),
                rows,
                tightened.cardinality(),
                bounded ? ", and a bound on the objective" : ""));
  }

  /** Returns whether what it gives now goes into the model, which every search then works on. */
  private boolean restricts() {
    return keeps == Strengthening.Keeps.AN_OPTIMUM && round.point == null;
  }

  @Override
  public Program model() {
    return round.program;
  }

  @Override
  public double cutoff() {
    return round.cutoff;
  }

  @Override
  public Milp relaxation() {
    Milp relaxation = round.relaxation();
    reportWork(Work.ofWarmLp(relaxation));
    return relaxation;
  }

  @Override
  public double workLeft() {
    return round.work - spent;
  }

  @Override
  public void reportWork(double units) {
    spent += Work.checked(units);
    budget().spend(units);
  }

  @Override
  public void tighten(int column, double lower, double upper) {
    Program program = round.program;
    Box box = round.box;
    Objects.checkIndex(column, program.columns());
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new IllegalArgumentException("a bound of " + program.name(column) + " is NaN");
    }
    boolean whole = program.isInteger(column);
    double least =
        Math.max(box.lower(column), whole ? Math.ceil(lower - Tolerances.INTEGRALITY) : lower);
    double most =
        Math.min(box.upper(column), whole ? Math.floor(upper + Tolerances.INTEGRALITY) : upper);
    if (least == box.lower(column) && most == box.upper(column)) {
      return;
    }
    tightened.set(column);
    round.tightenings++;
    if (least - most > Tolerances.FEASIBILITY
        || least == POSITIVE_INFINITY
        || most == NEGATIVE_INFINITY) {
      round.lowerBound = POSITIVE_INFINITY;
      return;
    }
    // Bounds that cross within the tolerance stand for the range between them.
    double low = Math.min(least, most);
    double high = Math.max(least, most);
    if (restricts()) {
      restrictions.add(
          Row.of(
              program.name(column) + ".bounds",
              Map.of(column, 1.0),
              low > box.lower(column) ? low : NEGATIVE_INFINITY,
              high < box.upper(column) ? high : POSITIVE_INFINITY));
    }
    box.set(column, low, high);
  }

  @Override
  public void addRow(Row row) {
    check(row);
    double[] point = round.point;
    if (restricts()) {
      restrictions.add(row);
      countRow();
    } else if (point == null || row.violation(point) > Tolerances.FEASIBILITY * row.norm()) {
      round.added.add(new Round.Added(row, this));
    }
  }

  private void check(Row row) {
    row.columns().forEach(j -> Objects.checkIndex(j, round.program.columns()));
    if (row.columns().distinct().count() < row.size()
        || !(row.norm() < IndexedModel.INFINITE)
        || !(row.lower() <= row.upper())) {
      throw new IllegalArgumentException(
          "row %s needs distinct columns, finite coefficients and sides that do not cross"
              .formatted(Text.quote(row.name())));
    }
  }

  @Override
  public void raiseLowerBound(double bound) {
    bounded |= bound > round.program.sign() * round.program.objectiveBound(round.box);
    round.lowerBound = bound > round.lowerBound ? bound : round.lowerBound;
  }

  @Override
  public void separateWith(Consumer<double[]> separator) {
    separators.add(Objects.requireNonNull(separator));
  }
}
