package org.gdp4j.extension.conformance;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/** A strengthening that records all that another gives, and passes it on. */
final class Recorder implements Strengthening {
  private final Strengthening strengthening;
  private final boolean hidesSolver;
  private final List<Recording> recordings = new ArrayList<>();

  /** With {@code hidesSolver}, the strengthening is called as in a reformulation without one. */
  Recorder(Strengthening strengthening, boolean hidesSolver) {
    this.strengthening = strengthening;
    this.hidesSolver = hidesSolver;
  }

  /** Returns one for each call, which is none if presolve found the model infeasible. */
  List<Recording> recordings() {
    return recordings;
  }

  @Override
  public String name() {
    return Checks.WRAPPER;
  }

  @Override
  public String about() {
    return strengthening.about();
  }

  @Override
  public Keeps keeps() {
    return strengthening.keeps();
  }

  @Override
  public boolean isDeferred() {
    return strengthening.isDeferred();
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    Recording recording = new Recording(context, hidesSolver);
    recordings.add(recording);
    strengthening.strengthen(recording);
  }

  /** The context of one call. A separator gives its cuts to the same one. */
  static final class Recording implements StrengtheningContext {
    private final StrengtheningContext context;
    private final boolean hidesSolver;
    private final IndexedModel original;
    private final List<Row> rows = new ArrayList<>();
    private double lowerBound = NEGATIVE_INFINITY;
    private boolean effective;

    private Recording(StrengtheningContext context, boolean hidesSolver) {
      this.context = context;
      this.hidesSolver = hidesSolver;
      original = context.model();
    }

    /** Returns the model before anything was added to it. */
    IndexedModel original() {
      return original;
    }

    /** Returns the rows, and each change of a column's bounds as a row. */
    List<Row> rows() {
      return rows;
    }

    double lowerBound() {
      return lowerBound;
    }

    /** Returns whether it gave a row, or a bound that the columns' bounds did not give already. */
    boolean isEffective() {
      return effective;
    }

    @Override
    public void tighten(int column, double lower, double upper) {
      double least = lower > bounds().lower(column) ? lower : NEGATIVE_INFINITY;
      double most = upper < bounds().upper(column) ? upper : POSITIVE_INFINITY;
      effective |= least > NEGATIVE_INFINITY || most < POSITIVE_INFINITY;
      context.tighten(column, lower, upper);
      rows.add(Row.of("the bounds of " + original.name(column), Map.of(column, 1.0), least, most));
    }

    @Override
    public void addRow(Row row) {
      effective = true;
      context.addRow(row);
      rows.add(row);
    }

    @Override
    public void raiseLowerBound(double bound) {
      effective |= bound > original.sign() * original.objectiveBound(bounds());
      context.raiseLowerBound(bound);
      lowerBound = Math.max(lowerBound, bound);
    }

    @Override
    public void separateWith(Consumer<double[]> separator) {
      context.separateWith(hidesSolver ? point -> {} : separator);
    }

    @Override
    public double cutoff() {
      return context.cutoff();
    }

    @Override
    public Milp relaxation() {
      return context.relaxation();
    }

    @Override
    public double workLeft() {
      return context.workLeft();
    }

    @Override
    public void reportWork(double units) {
      context.reportWork(units);
    }

    @Override
    public IndexedModel model() {
      return context.model();
    }

    @Override
    public Bounds bounds() {
      return context.bounds();
    }

    @Override
    public Optional<Solver> solver() {
      return hidesSolver ? Optional.empty() : context.solver();
    }

    @Override
    public Limits limits() {
      return context.limits();
    }

    @Override
    public boolean isCancelled() {
      return context.isCancelled();
    }

    @Override
    public void checkLimits() {
      context.checkLimits();
    }

    @Override
    public void note(String remark) {
      context.note(remark);
    }

    @Override
    public void count(String name, long amount) {
      context.count(name, amount);
    }
  }
}
