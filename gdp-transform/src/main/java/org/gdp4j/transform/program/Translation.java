package org.gdp4j.transform.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.gdp4j.model.logic.LogicEncoder;
import org.gdp4j.model.logic.LogicRow;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;

/** One walk over a model that collects the parts of its {@link Program}. */
final class Translation {
  /**
   * Solvers' tolerances are absolute, so a row whose coefficients (or, on variables within (-1, 1),
   * whose terms) are all below this is scaled up. It cannot wait until the solver has the row,
   * because an M beside them would hide it.
   */
  private static final double SMALL_ROW = 0.01;

  /** A variable that is bounded by less than this is as good as 0, and sets no scale. */
  private static final double SMALLEST_UNIT = 1e-12;

  /** Solvers drop a coefficient this small, which is harmless only if its term is negligible. */
  private static final double DROPPED = 1e-12;

  private static final double NEGLIGIBLE = 1e-7;

  final List<List<Row>> disjunctRows = new ArrayList<>();
  final List<IndexedDisjunction> indexed = new ArrayList<>();
  final List<Statement> statements = new ArrayList<>();
  final List<Row> structure = new ArrayList<>();
  final List<String> gateNames = new ArrayList<>();
  final BitSet integer = new BitSet();
  final double[] cost;
  private final Gdp model;

  Translation(Gdp model) {
    this.model = model;
    cost = new double[model.names().size()];
    integer.set(model.variables().size(), cost.length);
    Linear objective = model.objective().expression();
    for (int i = 0; i < objective.size(); i++) {
      cost[model.indexOf(objective.name(i))] = objective.coefficient(i);
    }
    for (Constraint row : model.constraints()) {
      String name = row.name() == null ? "row" + (statements.size() + 1) : row.name();
      statements.add(new Statement(row.name(), false, rows(name, row), List.of()));
    }
    block(model.disjunctions(), model.logic(), Program.NONE);
    for (int j = 0; j < cost.length; j++) {
      checkSize(cost[j], "the cost of", model.names().get(j));
    }
  }

  private void block(List<Disjunction> disjunctions, List<Proposition> logic, int parent) {
    for (Disjunction disjunction : disjunctions) {
      List<Integer> columns =
          disjunction.disjuncts().stream().map(d -> model.indexOf(d.name())).toList();
      List<Row> sums = sums(disjunction, columns, parent);
      indexed.add(
          new IndexedDisjunction(
              disjunction.name(), columns, disjunction.exclusive(), parent, sums));
      structure.addAll(sums);
      disjunction.disjuncts().forEach(this::disjunct);
    }
    String prefix = parent == Program.NONE ? "logic" : model.names().get(parent) + ".logic";
    for (int i = 0; i < logic.size(); i++) {
      Proposition proposition = logic.get(i);
      String name = proposition.name();
      proposition(proposition, name == null ? prefix + (i + 1) : name, parent);
    }
  }

  private void disjunct(Disjunct disjunct) {
    int column = model.indexOf(disjunct.name());
    cost[column] += disjunct.cost();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < disjunct.constraints().size(); i++) {
      Constraint row = disjunct.constraints().get(i);
      rows.addAll(rows(disjunct.name() + "." + (row.name() == null ? i + 1 : row.name()), row));
    }
    disjunctRows.add(List.copyOf(rows));
    block(disjunct.disjunctions(), disjunct.logic(), column);
  }

  /** Σ y = 1, or ≥ 1 if inclusive. In a nested disjunction the parent's y takes the place of 1. */
  private List<Row> sums(Disjunction disjunction, List<Integer> y, int parent) {
    boolean nested = parent != Program.NONE;
    int size = y.size() + (nested ? 1 : 0);
    double least = nested ? 0 : 1;
    List<Row> rows = new ArrayList<>();
    rows.add(
        Row.of(
            disjunction.name(),
            IntStream.range(0, size).map(i -> i < y.size() ? y.get(i) : parent).toArray(),
            IntStream.range(0, size).mapToDouble(i -> i < y.size() ? 1 : -1).toArray(),
            least,
            disjunction.exclusive() ? least : POSITIVE_INFINITY));
    if (nested && !disjunction.exclusive()) {
      for (int child : y) {
        String name = model.names().get(child) + ".parent";
        rows.add(
            Row.of(name, new int[] {parent, child}, new double[] {1, -1}, 0, POSITIVE_INFINITY));
      }
    }
    return List.copyOf(rows);
  }

  private void proposition(Proposition proposition, String name, int guard) {
    LogicEncoder.Encoding encoding =
        LogicEncoder.encode(model, proposition.formula(), guard, cost.length + gateNames.size());
    List<Row> rows = logicRows(name, encoding.rows());
    List<Statement.Gate> gates = new ArrayList<>();
    for (LogicEncoder.Gate gate : encoding.gates()) {
      String gateName = name + ".part" + (gates.size() + 1);
      List<Row> definition = logicRows(gateName, gate.definition());
      gateNames.add(gateName);
      integer.set(gate.column(), gate.binary());
      gates.add(new Statement.Gate(gate.column(), definition));
      rows.addAll(definition);
    }
    statements.add(new Statement(proposition.name(), true, rows, gates));
  }

  private static List<Row> logicRows(String name, List<LogicRow> logic) {
    List<Row> rows = new ArrayList<>();
    for (LogicRow row : logic) {
      rows.add(
          Row.of(
              logic.size() == 1 ? name : name + "." + (rows.size() + 1),
              row.terms().keySet().stream().mapToInt(j -> j).toArray(),
              row.terms().values().stream().mapToDouble(a -> a).toArray(),
              row.lower(),
              row.upper()));
    }
    return rows;
  }

  /** Returns no row for one that says nothing, and an impossible one for a crossed range. */
  private List<Row> rows(String name, Constraint constraint) {
    Linear terms = constraint.terms();
    double largest = 0;
    for (int i = 0; i < terms.size(); i++) {
      checkSize(terms.coefficient(i), "a coefficient of row", name);
      double reach = reach(terms.name(i));
      largest =
          Math.max(
              largest,
              Math.abs(terms.coefficient(i)) * (reach < SMALLEST_UNIT ? 1 : Math.min(1, reach)));
    }
    int shift = largest > 0 && largest < SMALL_ROW ? -Math.getExponent(largest) : 0;
    for (int i = 0; i < terms.size(); i++) {
      double size = Math.abs(Math.scalb(terms.coefficient(i), shift));
      if (size > 0 && size <= DROPPED && size * reach(terms.name(i)) > NEGLIGIBLE) {
        throw new InvalidInputException(
            "solvers would ignore the coefficient %s of %s in row %s; use larger units for that variable, or remove the term"
                .formatted(
                    Text.number(terms.coefficient(i)),
                    Text.quote(terms.name(i)),
                    Text.quote(name)));
      }
    }
    double lower = lower(Math.scalb(constraint.lower(), shift), name);
    double upper = upper(Math.scalb(constraint.upper(), shift), name);
    if (lower > upper) {
      return List.of(impossible(name));
    }
    int[] columns = new int[terms.size()];
    double[] values = new double[terms.size()];
    Arrays.setAll(columns, i -> model.indexOf(terms.name(i)));
    Arrays.setAll(values, terms::coefficient);
    Row row = Row.of(name, columns, values, 0, 0).scaled(shift).with(name, lower, upper);
    if (row.size() == 0) {
      return lower <= 0 && upper >= 0 ? List.of() : List.of(impossible(name));
    }
    return lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY ? List.of() : List.of(row);
  }

  /** Returns the largest size that the declared bounds allow a variable or Boolean. */
  private double reach(String name) {
    int column = model.indexOf(name);
    if (column >= model.variables().size()) {
      return 1;
    }
    Variable variable = model.variables().get(column);
    return Math.max(Math.abs(variable.lower()), Math.abs(variable.upper()));
  }

  private static Row impossible(String name) {
    return Row.of(name, new int[0], new double[0], 1, POSITIVE_INFINITY);
  }

  /** Returns the declared bounds. Crossed ones become an impossible row of the structure. */
  Box box() {
    Box box = new Box(cost.length + gateNames.size());
    for (int j = model.variables().size(); j < cost.length + gateNames.size(); j++) {
      box.set(j, 0, 1);
    }
    for (int j = 0; j < model.variables().size(); j++) {
      Variable variable = model.variables().get(j);
      double lower = lower(variable.lower(), variable.name());
      double upper = upper(variable.upper(), variable.name());
      if (variable.type() == Variable.Type.BINARY) {
        lower = Math.max(lower, 0);
        upper = Math.min(upper, 1);
      }
      if (variable.type() != Variable.Type.CONTINUOUS) {
        integer.set(j);
        lower = Math.ceil(lower - Tolerances.INTEGRALITY);
        upper = Math.floor(upper + Tolerances.INTEGRALITY);
      }
      if (lower > upper) {
        structure.add(impossible(variable.name() + ".bounds"));
      }
      box.set(j, Math.min(lower, upper), upper);
    }
    return box;
  }

  private static double lower(double bound, String owner) {
    return -upper(-bound, owner);
  }

  private static double upper(double bound, String owner) {
    checkSize(Math.min(bound, 0), "a bound of", owner);
    return bound >= Program.INFINITE ? POSITIVE_INFINITY : bound;
  }

  private static void checkSize(double number, String what, String owner) {
    if (Math.abs(number) >= Program.INFINITE) {
      throw new InvalidInputException(
          what
              + " "
              + Text.quote(owner)
              + " is 1e20 or more in size, which solvers take as infinite; use larger units");
    }
  }
}
