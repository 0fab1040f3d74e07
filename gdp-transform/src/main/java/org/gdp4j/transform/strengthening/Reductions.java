package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Counts;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.jspecify.annotations.Nullable;

/** What the strengthenings have found about one model so far. */
public final class Reductions {
  private record Separator(Own context, Consumer<double[]> callback) {}

  private final Program program;
  private final @Nullable Solver solver;
  private final Budget budget;
  private final Box box;
  private final List<Row> rows = new ArrayList<>();
  private final List<Own> contexts = new ArrayList<>();
  private final List<Separator> separators = new ArrayList<>();
  private Box allSolutions;

  /** The model with the rows that drop solutions, which later strengthenings must respect. */
  private Program restricted;

  private double lowerBound = NEGATIVE_INFINITY;
  private boolean infeasible;

  /** The number of rows added and bounds tightened. */
  private long changes;

  /** The LP's point, during a round of cuts. */
  private double @Nullable [] point;

  /** Applies the strengthenings, first those that keep every solution. */
  public Reductions(
      Program program,
      Box box,
      List<Strengthening> strengthenings,
      @Nullable Solver solver,
      Budget budget) {
    this.program = program;
    this.box = box.copy();
    this.solver = solver;
    this.budget = budget;
    restricted = program;
    allSolutions = box;
    apply(strengthenings, Strengthening.Keeps.EVERY_SOLUTION);
    allSolutions = this.box.copy();
    apply(strengthenings, Strengthening.Keeps.AN_OPTIMUM);
  }

  private void apply(List<Strengthening> strengthenings, Strengthening.Keeps keeps) {
    for (Strengthening strengthening : strengthenings) {
      if (ExtensionCalls.get(strengthening, strengthening::keeps) == keeps) {
        Own context = new Own(strengthening, keeps, new ArrayList<>());
        contexts.add(context);
        // Cuts that are still to come could remove the one optimum that this one keeps.
        if (separators.stream().anyMatch(s -> s.context.keeps == Strengthening.Keeps.AN_OPTIMUM)) {
          context.note(
              "strengthening %s was left out, since another's cuts keep only an optimum too"
                  .formatted(strengthening.name()));
        } else {
          context.call(() -> strengthening.strengthen(context));
        }
      }
    }
  }

  /** Returns bounds that hold an optimal solution, or nothing if the model has none. */
  public Optional<Box> box() {
    return infeasible ? Optional.empty() : Optional.of(box.copy());
  }

  /** Returns bounds that hold every solution. */
  public Box boxOfAllSolutions() {
    return allSolutions;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** Returns the bound on the objective as a minimisation. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns what each strengthening says that it did, or else what it was seen to do. */
  public List<String> notes() {
    return contexts.stream().flatMap(Own::remarks).toList();
  }

  long boundsTightened() {
    return changes - rows.size();
  }

  boolean hasSeparators() {
    return !separators.isEmpty() && !infeasible;
  }

  /** Gives an LP point to each separator, and returns whether any changed the MILP. */
  boolean separate(double[] values) {
    long before = changes;
    double[] own = Arrays.copyOf(values, program.columns());
    point = own;
    for (Separator separator : List.copyOf(separators)) {
      separator.context.call(() -> separator.callback.accept(own.clone()));
    }
    point = null;
    return changes > before;
  }

  /** The context of one strengthening. */
  private final class Own extends BaseContext implements StrengtheningContext {
    private final Strengthening strengthening;
    private final Strengthening.Keeps keeps;
    private final List<String> said;
    private int added;
    private int tightened;

    Own(Strengthening strengthening, Strengthening.Keeps keeps, List<String> said) {
      super(program, box, solver, budget, said::add);
      this.strengthening = strengthening;
      this.keeps = keeps;
      this.said = said;
    }

    /** Calls the strengthening, and then propagates what it tightened. */
    void call(Runnable work) {
      if (infeasible) {
        return;
      }
      checkLimits();
      int rowsBefore = rows.size();
      int tightenedBefore = tightened;
      ExtensionCalls.run(strengthening, work);
      if (keeps == Strengthening.Keeps.AN_OPTIMUM && rows.size() > rowsBefore) {
        restricted = restricted.withRows(rows.subList(rowsBefore, rows.size()));
      }
      if (tightened > tightenedBefore && !infeasible) {
        Optional<Box> narrowed = new BoundTightening(program, budget).propagate(box);
        infeasible = narrowed.isEmpty();
        narrowed.ifPresent(box::setAll);
      }
    }

    Stream<String> remarks() {
      if (!said.isEmpty() || added + tightened == 0) {
        return said.stream();
      }
      return Stream.of(
          "strengthening %s: rows added %d, bounds tightened %d"
              .formatted(strengthening.name(), added, tightened));
    }

    @Override
    public Program model() {
      return restricted;
    }

    @Override
    public void tighten(int column, double lower, double upper) {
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
      tightened++;
      changes++;
      if (least - most > Tolerances.FEASIBILITY
          || least == POSITIVE_INFINITY
          || most == NEGATIVE_INFINITY) {
        infeasible = true;
      } else {
        // Bounds that cross within the tolerance stand for the range between them.
        box.set(column, Math.min(least, most), Math.max(least, most));
      }
    }

    @Override
    public void addRow(Row row) {
      check(row);
      if (point == null || row.violation(point) > Tolerances.FEASIBILITY * row.norm()) {
        rows.add(row);
        added++;
        changes++;
        count(Counts.CUTS, 1);
      }
    }

    private void check(Row row) {
      row.columns().forEach(j -> Objects.checkIndex(j, program.columns()));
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
      lowerBound = bound > lowerBound ? bound : lowerBound;
    }

    @Override
    public void separateWith(Consumer<double[]> separator) {
      separators.add(new Separator(this, Objects.requireNonNull(separator)));
    }
  }
}
