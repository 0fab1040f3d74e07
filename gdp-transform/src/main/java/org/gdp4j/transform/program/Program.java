package org.gdp4j.transform.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Solution;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Milp;

/**
 * The disjunctive program (2.5): the model with numbers for names and rows for logic.
 *
 * <p>The columns are those of {@link Gdp#names} (variables, free Booleans, disjuncts), then the
 * gates of the logic. Every formulation starts with these columns, in this order. A variable's
 * column is its value, unless the program has been {@linkplain #centredOn centred}.
 */
public final class Program {
  /** No column: the parent of a top-level disjunction. */
  public static final int NONE = -1;

  /** Solvers take a bound of this size as none, and users write 1e30 to mean that. */
  public static final double INFINITE = 1e20;

  /** A variable that stays at least this far from 0 is worth counting from elsewhere. */
  private static final double FAR = 1e5;

  /** Up to here, whole numbers and their differences are exact. */
  private static final double FARTHEST = 1e15;

  private final Gdp model;
  private final int firstDisjunct;
  private final List<List<Row>> disjunctRows;
  private final List<Choice> choiceOf;
  private final List<Choice> choices;
  private final List<Statement> statements;
  private final List<Row> structure;
  private final List<String> gateNames;
  private final BitSet integer;
  private final double[] cost;
  private final Box declared;
  private final Map<String, Boolean> fixed;
  private final Origin origin;
  private final double constant;

  /** Translates a model, in time linear in its size, with some Booleans fixed. */
  public Program(Gdp model, Map<String, Boolean> fixed) {
    Translation parts = new Translation(model);
    this.model = model;
    firstDisjunct = model.variables().size() + model.booleans().size();
    disjunctRows = parts.disjunctRows;
    choices = List.copyOf(parts.choices);
    statements = List.copyOf(parts.statements);
    gateNames = parts.gateNames;
    integer = parts.integer;
    cost = Arrays.copyOf(parts.cost, model.names().size() + gateNames.size());
    declared = parts.box();
    structure = List.copyOf(parts.structure);
    Choice[] owners = new Choice[disjunctRows.size()];
    choices.forEach(choice -> choice.disjuncts().forEach(j -> owners[j - firstDisjunct] = choice));
    choiceOf = List.of(owners);
    this.fixed = fixed;
    fixed.forEach(this::fix);
    origin = new Origin(new double[cost.length]);
    constant = model.objective().expression().constant();
  }

  private Program(Program from, Origin origin) {
    Origin step = from.origin.to(origin);
    model = from.model;
    firstDisjunct = from.firstDisjunct;
    disjunctRows = from.disjunctRows.stream().map(step::move).toList();
    choiceOf = from.choiceOf;
    choices = from.choices;
    statements = from.statements.stream().map(step::move).toList();
    structure = from.structure;
    gateNames = from.gateNames;
    integer = from.integer;
    cost = from.cost;
    declared = step.move(from.declared);
    fixed = from.fixed;
    this.origin = origin;
    constant = origin.value(cost, model.objective().expression().constant());
  }

  /**
   * Returns the program in which each variable that the box keeps far from 0 is counted from its
   * nearer bound. Dates in seconds then give the M's and the rounding errors of their differences.
   */
  public Program centredOn(Box box) {
    double[] offsets = new double[columns()];
    boolean moved = false;
    for (int j = 0; j < variables(); j++) {
      double nearest = Math.max(Math.floor(box.lower(j)), Math.min(0, Math.ceil(box.upper(j))));
      boolean far = Math.abs(nearest) >= FAR && Math.abs(nearest) <= FARTHEST;
      offsets[j] = origin.of(j) + (far ? nearest : 0);
      moved |= far;
    }
    return moved ? new Program(this, new Origin(offsets)) : this;
  }

  /** Returns whether some bound or row lies so far from 0 that centring may move a variable. */
  public boolean hasFarData() {
    return IntStream.range(0, variables())
            .anyMatch(j -> declared.lower(j) >= FAR || declared.upper(j) <= -FAR)
        || Stream.concat(statements.stream().map(Statement::rows), disjunctRows.stream())
            .flatMap(List::stream)
            .anyMatch(row -> Math.max(row.lower(), -row.upper()) >= FAR * row.norm());
  }

  /** Returns a box of this program's columns that holds a box of another program of the model. */
  public Box adopt(Box box, Program from) {
    Box moved = from.origin.to(origin).move(box);
    for (int j = 0; j < variables(); j++) {
      // A derived bound has the rounding error of the numbers that it came from.
      double step = origin.of(j) - from.origin.of(j);
      double error = step == 0 || isInteger(j) ? 0 : 16 * Math.ulp(step);
      moved.set(
          j,
          Math.max(declared.lower(j), moved.lower(j) - error),
          Math.min(declared.upper(j), moved.upper(j) + error));
    }
    return moved;
  }

  private void fix(String name, boolean value) {
    int column = model.indexOf(name);
    if (column < model.variables().size()) {
      throw new InvalidInputException(
          Text.quote(name) + " is a variable; only a Boolean or a disjunct can be fixed");
    }
    declared.set(column, value ? 1 : 0, value ? 1 : 0);
  }

  /**
   * Returns whether a solution passes the model's check, with the fixed Booleans as they were
   * fixed.
   */
  public boolean admits(Solution solution) {
    return fixed.entrySet().stream().allMatch(f -> solution.isTrue(f.getKey()) == f.getValue())
        && solution.violations().isEmpty();
  }

  public Gdp model() {
    return model;
  }

  public int columns() {
    return cost.length;
  }

  public String name(int column) {
    int named = model.names().size();
    return column < named ? model.names().get(column) : gateNames.get(column - named);
  }

  /** Returns the number of numeric variables, which are the first columns. */
  public int variables() {
    return model.variables().size();
  }

  /** Returns the columns of the free Booleans and the disjuncts. */
  public IntStream booleans() {
    return IntStream.range(variables(), model.names().size());
  }

  /** Returns the columns of the disjuncts; each comes before those nested in it. */
  public IntStream disjuncts() {
    return IntStream.range(firstDisjunct, model.names().size());
  }

  public boolean isDisjunct(int column) {
    return column >= firstDisjunct && column < model.names().size();
  }

  /** Returns whether a MILP must declare the column integer. */
  public boolean isInteger(int column) {
    return integer.get(column);
  }

  /** Returns whether a column is declared within [0, 1]. */
  public boolean isWithinUnit(int column) {
    return origin.of(column) == 0 && declared.lower(column) >= 0 && declared.upper(column) <= 1;
  }

  /** Returns a column's cost in the model's own sense; a disjunct's includes its fixed charge. */
  public double cost(int column) {
    return cost[column];
  }

  public double constant() {
    return constant;
  }

  /** Returns the error that a solution's objective gets from having the origin added back. */
  public double objectiveRounding() {
    return 4
        * Math.ulp(
            IntStream.range(0, variables())
                .mapToDouble(j -> Math.abs(cost[j] * origin.of(j)))
                .sum());
  }

  /** Returns 1 or -1: the factor that turns the objective into one to minimise. */
  public int sign() {
    return model.objective().sense() == Objective.Sense.MAX ? -1 : 1;
  }

  /** Returns the bound on the objective that the declared bounds alone give; it may be infinite. */
  public double trivialBound() {
    return trivialBound(declared);
  }

  /** Returns the same within any box. */
  public double trivialBound(Box box) {
    double most = -sign() * constant();
    for (int j = 0; j < cost.length; j++) {
      double gain = -sign() * cost[j];
      most =
          gain == 0
              ? most
              : Outward.addUp(most, Outward.timesUp(gain, gain > 0 ? box.upper(j) : box.lower(j)));
    }
    return -sign() * most;
  }

  /** Returns a copy of the declared bounds. */
  public Box declared() {
    return declared.copy();
  }

  /** Returns every disjunction, each before those nested in it. */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns the disjunction that a disjunct belongs to. */
  public Choice choiceOf(int disjunct) {
    return choiceOf.get(disjunct - firstDisjunct);
  }

  /** Returns the rows that a disjunct enforces. */
  public List<Row> rowsOf(int disjunct) {
    return disjunctRows.get(disjunct - firstDisjunct);
  }

  /** Returns the variables that the rows of a disjunction's own disjuncts use, with repeats. */
  public IntStream variablesOf(Choice choice) {
    return choice.disjuncts().stream()
        .flatMap(disjunct -> rowsOf(disjunct).stream())
        .flatMapToInt(Row::columns)
        .filter(column -> column < variables());
  }

  /** Returns the global rows, then the propositions at any depth. */
  public List<Statement> statements() {
    return statements;
  }

  /** Returns the rows that say how many disjuncts of each disjunction are true. */
  public List<Row> structure() {
    return structure;
  }

  /** Returns the model's part of a point, with Booleans and integers rounded. */
  public Solution solution(double[] point) {
    double[] values = new double[model.names().size()];
    Arrays.setAll(values, j -> origin.of(j) + (isInteger(j) ? Math.rint(point[j]) : point[j]));
    return new Solution(model, values);
  }

  /** Returns the value that a solution gives to a column other than a gate. */
  public double value(Solution solution, int column) {
    return solution.value(name(column)) - origin.of(column);
  }

  /** Starts a MILP with the objective and this program's columns within the box. */
  public Milp.Builder startMilp(Box box) {
    Milp.Builder milp = Milp.builder(model.name()).objective(sign() < 0, constant());
    for (int j = 0; j < columns(); j++) {
      int column = j;
      milp.addColumn(() -> name(column), box.lower(j), box.upper(j), cost[j], isInteger(j));
    }
    return milp;
  }
}
