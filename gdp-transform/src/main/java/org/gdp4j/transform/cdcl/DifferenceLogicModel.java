package org.gdp4j.transform.cdcl;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gdp4j.model.Solution;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/**
 * A model in whole numbers as clauses and guarded arcs. With the Booleans set, what is left is a
 * longest-path problem. Its least solution is optimal and lies on the grid of the data, so a search
 * of that grid loses nothing, even for continuous variables.
 */
public final class DifferenceLogicModel {
  /**
   * The grid is no finer than this many decimals, which keeps it well above the check's tolerance.
   */
  private static final int MAX_DECIMALS = 4;

  private static final String TOO_FINE = "has a number of more than " + MAX_DECIMALS + " decimals";
  private static final String TOO_LARGE = "the times reach 2^28 units of their last decimal";

  /** Sums of a few such numbers fit in an int. */
  private static final int LARGEST = 1 << 28;

  /** "At most one" becomes a clause for each pair, so it is no longer than this. */
  private static final int MAX_EXCLUSIVE = 100;

  /** The row to ≥ from + length on two views, which holds where the guard, a variable, is 1. */
  record Edge(int from, int to, int length, int guard) {}

  private record Exact(int from, int to, BigDecimal length, int guard) {}

  final Program program;

  /** Each view's bound. After the program's columns come a variable that is 0 and one that is 1. */
  final int[] least;

  final List<Edge> edges = new ArrayList<>();
  final List<long[]> clauses = new ArrayList<>();

  /** The variable to minimise; the one that is 0 if the objective is constant. */
  final int goal;

  private final int zero;
  private final int one;
  private final int direction;
  private final List<Exact> exact = new ArrayList<>();
  private Consumer<String> obstacle;
  private double unit = 1;

  private DifferenceLogicModel(Program program, int costed, Consumer<String> obstacle) {
    this.obstacle = obstacle;
    this.program = program;
    zero = program.columns();
    one = zero + 1;
    goal = costed == Program.NONE ? zero : costed;
    direction = costed != Program.NONE && program.sign() * program.cost(costed) < 0 ? -1 : 1;
    least = new int[2 * (one + 1)];
  }

  /**
   * Returns the model in this form, if its objective is one variable, each row is a bound, a
   * difference, a clause or "at most one", and each variable is bounded on the objective's side.
   *
   * @param obstacle hears why not, as the end of a sentence
   */
  public static Optional<DifferenceLogicModel> of(
      Program program, Box box, Consumer<String> obstacle) {
    int[] costed =
        IntStream.range(0, program.columns()).filter(j -> program.cost(j) != 0).toArray();
    if (costed.length > 1 || (costed.length == 1 && costed[0] >= program.variables())) {
      obstacle.accept(
          "the objective must be one variable, and it has %s%s"
              .formatted(
                  program.quotedName(costed[0]),
                  costed.length > 1 ? " and " + program.quotedName(costed[1]) : ", a Boolean"));
      return Optional.empty();
    }
    DifferenceLogicModel model =
        new DifferenceLogicModel(program, costed.length == 0 ? Program.NONE : costed[0], obstacle);
    return model.readRows() && model.chooseGrid() && model.readBox(box)
        ? Optional.of(model)
        : Optional.empty();
  }

  private boolean readRows() {
    // A row that only drops solutions is used if it fits, and otherwise does no harm by its
    // absence.
    Consumer<String> listener = obstacle;
    obstacle = why -> {};
    program.addedStatements().forEach(added -> added.rows().forEach(row -> read(row, one)));
    obstacle = listener;
    Box declared = program.declared();
    return IntStream.range(0, program.variables())
            .allMatch(
                j ->
                    read(
                        Row.of(
                            program.name(j) + ".bounds",
                            Map.of(j, 1.0),
                            declared.lower(j),
                            declared.upper(j)),
                        one))
        && program.structure().stream().allMatch(row -> read(row, one))
        && program.statements().stream()
            .limit(program.statements().size() - program.addedStatements().size())
            .flatMap(s -> s.rows().stream())
            .allMatch(row -> read(row, one))
        && program
            .disjuncts()
            .allMatch(j -> program.rowsOf(j).stream().allMatch(row -> read(row, j)));
  }

  private boolean read(Row row, int guard) {
    if (IntStream.range(0, row.size()).anyMatch(i -> Math.abs(row.value(i)) != row.norm())) {
      return refuse(row, "has coefficients of different sizes");
    }
    for (Side side : row.sides()) {
      BigDecimal limit;
      try {
        limit =
            BigDecimal.valueOf(side.limit() / row.scale())
                .divide(BigDecimal.valueOf(row.norm() / row.scale()));
      } catch (ArithmeticException noDecimal) {
        return refuse(row, TOO_FINE);
      }
      boolean logical = row.columns().allMatch(j -> j >= program.variables());
      if (limit.stripTrailingZeros().scale() > MAX_DECIMALS) {
        return refuse(row, TOO_FINE);
      }
      if (logical && !readCount(side, limit, guard)) {
        return refuse(row, "is neither a clause nor a short \"at most one\"");
      }
      if (!logical && !readArc(side, limit, guard)) {
        return refuse(row, "is neither a bound nor a difference of two variables");
      }
    }
    return true;
  }

  private boolean refuse(Row row, String why) {
    return refuse("row " + Text.quote(row.name()) + " " + why);
  }

  private boolean refuse(String why) {
    obstacle.accept(why);
    return false;
  }

  private boolean readArc(Side side, BigDecimal limit, int guard) {
    int[] ends = {zero, zero};
    for (int i = 0; i < side.row().size(); i++) {
      int end = direction * side.value(i) > 0 ? 0 : 1;
      if (ends[end] != zero || side.row().column(i) >= program.variables()) {
        return false;
      }
      ends[end] = side.row().column(i);
    }
    exact.add(new Exact(ends[0], ends[1], limit.negate(), guard));
    return true;
  }

  /** The side says that at most so many of its literals hold. */
  private boolean readCount(Side side, BigDecimal limit, int guard) {
    int size = side.row().size();
    double most = Math.floor(limit.doubleValue());
    long[] spared = new long[size];
    for (int i = 0; i < size; i++) {
      long literal = Literal.isTrue(side.row().column(i));
      spared[i] = side.value(i) > 0 ? Literal.not(literal) : literal;
      most += side.value(i) > 0 ? 0 : 1;
    }
    if (most < 0) {
      addClause(guard);
    } else if (most == size - 1) {
      addClause(guard, spared);
    } else if (most == 0) {
      Arrays.stream(spared).forEach(literal -> addClause(guard, literal));
    } else if (most == 1 && size <= MAX_EXCLUSIVE) {
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < i; k++) {
          addClause(guard, spared[i], spared[k]);
        }
      }
    } else {
      return most >= size;
    }
    return true;
  }

  private void addClause(int guard, long... literals) {
    clauses.add(
        LongStream.concat(
                Arrays.stream(literals), LongStream.of(Literal.not(Literal.isTrue(guard))))
            .distinct()
            .toArray());
  }

  private boolean chooseGrid() {
    int decimals =
        exact.stream()
            .mapToInt(arc -> arc.length.stripTrailingZeros().scale())
            .reduce(0, Math::max);
    unit = Math.pow(10, decimals);
    for (Exact arc : exact) {
      BigDecimal length = arc.length.movePointRight(decimals);
      if (length.doubleValue() > LARGEST) {
        return refuse(TOO_LARGE);
      }
      // Every value is within half of this, so a shorter arc is as idle as one of this length.
      int kept = (int) Math.max(-2.0 * LARGEST, length.doubleValue());

      edges.add(new Edge(2 * arc.from, 2 * arc.to, kept, arc.guard));
      edges.add(new Edge(2 * arc.to + 1, 2 * arc.from + 1, kept, arc.guard));
    }
    return decimals == 0
        || IntStream.range(0, program.variables()).noneMatch(program::isInteger)
        || refuse("there are both integer variables and numbers with decimals");
  }

  /**
   * No least solution exceeds the latest lower bound by more than the longest arc into each
   * variable.
   */
  private boolean readBox(Box box) {
    Propagator derived = new Propagator(program, box, PruningLevel.FULL);
    if (!derived.propagate()) {
      return false;
    }
    double horizon = 0;
    for (int j = 0; j < program.variables(); j++) {
      double earliest =
          Math.floor(unit * (direction > 0 ? derived.box().lower(j) : -derived.box().upper(j)));
      if (Math.abs(earliest) > LARGEST) {
        return refuse(
            Double.isFinite(earliest)
                ? TOO_LARGE
                : "%s has no %s bound"
                    .formatted(program.quotedName(j), direction > 0 ? "lower" : "upper"));
      }
      least[2 * j] = (int) earliest;
      horizon = Math.max(horizon, earliest);
    }
    int[] longest = new int[least.length];
    edges.forEach(edge -> longest[edge.to] = Math.max(longest[edge.to], edge.length));
    for (int j = 0; j < program.variables(); j++) {
      horizon += longest[2 * j];
    }
    for (int j = 0; j < program.columns(); j++) {
      if (j >= program.variables()) {
        least[2 * j] = (int) box.lower(j);
      }
      least[2 * j + 1] = (int) -(j < program.variables() ? horizon : box.upper(j));
    }
    least[2 * one] = 1;
    least[2 * one + 1] = -1;
    return horizon <= LARGEST || refuse(TOO_LARGE);
  }

  /** Returns the least solution within some bounds, by view. */
  Solution solution(int[] bounds) {
    double[] point = new double[program.columns()];
    Arrays.setAll(
        point, j -> j < program.variables() ? direction * bounds[2 * j] / unit : bounds[2 * j]);
    return program.solution(point);
  }

  /** Returns the objective as a minimisation at a value of the goal. */
  double objective(int value) {
    return program.sign() * program.constant()
        + (goal == zero ? value : Math.abs(program.cost(goal)) * (value / unit));
  }
}
