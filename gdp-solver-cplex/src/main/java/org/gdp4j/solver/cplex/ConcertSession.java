package org.gdp4j.solver.cplex;

import static org.gdp4j.solver.cplex.Concert.call;

import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.SolverException;

/** The driver for the Java API. The problem is an IloLPMatrix, which keeps the basis over edits. */
final class ConcertSession implements Session {
  private static final String VARIABLE = "ilog.concert.IloNumVar";
  private static final String KIND = "ilog.concert.IloNumVarType";
  private static final String CALLBACK = Concert.CPLEX + "$Callback";

  private final Object cplex = Concert.create(Concert.CPLEX);
  private final Object aborter;
  private final Object matrix;
  private final Object goal;
  private final List<Object> variables = new ArrayList<>();
  private volatile Search search = Search.NONE;
  private boolean solved;

  ConcertSession() {
    try {
      aborter = Concert.create(Concert.CPLEX + "$Aborter");
      matrix = call(cplex, "addLPMatrix");
      goal = call(cplex, "addMinimize");
      call(cplex, "setOut", OutputStream.nullOutputStream());
      call(cplex, "setWarning", OutputStream.nullOutputStream());
      call(cplex, "use", aborter);
    } catch (SolverException e) {
      close();
      throw e;
    }
  }

  @Override
  public String version() {
    return call(cplex, "getVersion") + " (Java API)";
  }

  @Override
  public void set(String name, String value) {
    Object parameter = Concert.parameter(name);
    try {
      Object typed =
          switch (parameter.getClass().getSimpleName()) {
            case "BooleanParam" ->
                switch (Integer.parseInt(value)) {
                  case 0 -> false;
                  case 1 -> true;
                  default -> throw Errors.rejected(name, value);
                };
            case "IntParam" -> (Object) Integer.valueOf(value);
            case "LongParam" -> (Object) Long.valueOf(value);
            case "DoubleParam" -> (Object) new BigDecimal(value).doubleValue();
            default -> value;
          };
      if (Concert.attempt(cplex, "setParam", parameter, typed).isEmpty()) {
        throw Errors.rejected(name, value);
      }
    } catch (NumberFormatException e) {
      throw Errors.rejected(name, value);
    }
  }

  @Override
  public void load(Milp p) {
    int n = p.columns();
    List<Row> indicated = Row.indicated(p);
    String[] kinds = new String[n];
    Arrays.setAll(kinds, j -> p.isInteger(j) ? "Int" : "Float");
    indicated.forEach(row -> kinds[row.indicator()] = "Bool");
    Object made =
        call(
            cplex,
            "numVarArray",
            n,
            IntStream.range(0, n).mapToDouble(j -> finite(p.lower(j))).toArray(),
            IntStream.range(0, n).mapToDouble(j -> finite(p.upper(j))).toArray(),
            Concert.array(KIND, Arrays.stream(kinds).map(kind -> Concert.constant(KIND, kind))));
    variables.addAll(Arrays.asList((Object[]) made));
    call(matrix, "addCols", made);
    List<Row> rows = Row.linear(p);
    if (!rows.isEmpty()) {
      call(
          matrix,
          "addRows",
          rows.stream().mapToDouble(row -> finite(row.lower())).toArray(),
          rows.stream().mapToDouble(row -> finite(row.upper())).toArray(),
          rows.stream().map(Row::columns).toArray(int[][]::new),
          rows.stream().map(Row::values).toArray(double[][]::new));
    }
    indicated.forEach(this::addIndicated);
    call(
        goal,
        "setSense",
        Concert.constant("ilog.concert.IloObjectiveSense", p.maximize() ? "Maximize" : "Minimize"));
    setObjective(IntStream.range(0, n).mapToDouble(p::cost).toArray(), p.constant());
    if (p.integers() > 0) {
      call(cplex, "use", listener(), Concert.constant(CALLBACK + "$Context$Id", "GlobalProgress"));
    }
  }

  /**
   * IloCplex.ifThen may also state that a row which is off fails, by a margin, and so cut off the
   * points within that margin. Here it only sets slacks to 0, which are otherwise free to grow.
   */
  private void addIndicated(Row row) {
    Object sum = call(cplex, "scalProd", row.values(), variables(row.columns()));
    Object slacks = call(cplex, "linearNumExpr");
    for (double side : new double[] {1, -1}) {
      if (Double.isFinite(side > 0 ? row.lower() : row.upper())) {
        Object slack = call(cplex, "numVar", 0.0, Double.MAX_VALUE);
        call(sum, "addTerm", side, slack);
        call(slacks, "addTerm", 1.0, slack);
      }
    }
    call(cplex, "addRange", finite(row.lower()), sum, finite(row.upper()));
    Object on = call(cplex, "eq", variables.get(row.indicator()), 1.0);
    call(cplex, "add", call(cplex, "ifThen", on, call(cplex, "le", slacks, 0.0)));
  }

  private Object variables(int[] indices) {
    return Concert.array(VARIABLE, Arrays.stream(indices).mapToObj(variables::get));
  }

  private Object variables() {
    return Concert.array(VARIABLE, variables.stream());
  }

  private Object listener() {
    Class<?> function = Concert.type(CALLBACK + "$Function");
    return Proxy.newProxyInstance(
        function.getClassLoader(),
        new Class<?>[] {function},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "invoke" -> {
                progress(arguments[0]);
                yield null;
              }
              case "equals" -> proxy == arguments[0];
              default -> method.invoke(this, arguments);
            });
  }

  private void progress(Object context) {
    Optional<Object> bound = info(context, "getDoubleInfo", "BestBound");
    Optional<Object> nodes = info(context, "getLongInfo", "NodeCount");
    Optional<Object> objective = info(context, "getDoubleInfo", "BestSolution");
    if (bound.isPresent()
        && nodes.isPresent()
        && objective.isPresent()
        && search.report(
            (double) bound.get(),
            (long) nodes.get(),
            (double) objective.get(),
            () ->
                Concert.attempt(context, "getIncumbent", variables()).map(double[].class::cast))) {
      call(context, "abort");
    }
  }

  private static Optional<Object> info(Object context, String method, String what) {
    return Concert.attempt(context, method, Concert.constant(CALLBACK + "$Context$Info", what));
  }

  /** The upper bound is lifted first, so that the two never cross. */
  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    call(variables.get(column), "setUB", Double.MAX_VALUE);
    call(variables.get(column), "setLB", finite(lower));
    call(variables.get(column), "setUB", finite(upper));
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    call(call(matrix, "getRange", row), "setBounds", finite(lower), finite(upper));
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    Object sum = call(cplex, "scalProd", costs, variables());
    call(sum, "setConstant", constant);
    call(goal, "setExpr", sum);
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    call(matrix, "addRow", finite(lower), finite(upper), columns, values);
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    Object variable = call(cplex, "numVar", finite(lower), finite(upper));
    variables.add(variable);
    call(matrix, "addColumn", variable, rows, values);
    call(cplex, "setLinearCoef", goal, cost, variable);
  }

  @Override
  public void addStart(int[] columns, double[] values) {
    call(cplex, "addMIPStart", variables(columns), values);
  }

  @Override
  public Ending solve(Search search) {
    this.search = search;
    solved = (boolean) call(cplex, "solve");
    return switch (call(cplex, "getCplexStatus").toString()) {
      case "Optimal", "OptimalTol" -> Ending.OPTIMAL;
      case "Infeasible" -> Ending.INFEASIBLE;
      case "Unbounded" -> Ending.UNBOUNDED;
      case "InfOrUnbd" -> Ending.INFEASIBLE_OR_UNBOUNDED;
      case "AbortTimeLim" -> Ending.TIME;
      case "AbortUser" -> Ending.ABORTED;
      case "AbortItLim",
          "AbortObjLim",
          "AbortPrimObjLim",
          "AbortDualObjLim",
          "AbortDetTimeLim",
          "SolLim",
          "NodeLimFeas",
          "NodeLimInfeas",
          "MemLimFeas",
          "MemLimInfeas" ->
          Ending.OTHER_LIMIT;
      default -> Ending.FAILED;
    };
  }

  @Override
  public void abort(boolean wanted) {
    call(aborter, wanted ? "abort" : "clear");
  }

  @Override
  public boolean hasIncumbent() {
    return solved;
  }

  @Override
  public double objective() {
    return (double) call(cplex, "getObjValue");
  }

  @Override
  public double bound() {
    return (double) Concert.attempt(cplex, "getBestObjValue").orElse(Double.NaN);
  }

  @Override
  public double[] values() {
    return (double[]) call(cplex, "getValues", matrix);
  }

  @Override
  public double[] duals() {
    return rows() == 0 ? new double[0] : (double[]) call(cplex, "getDuals", matrix);
  }

  private int rows() {
    return (int) call(matrix, "getNrows");
  }

  @Override
  public Optional<double[]> ray() {
    return Concert.attempt(cplex, "getRay").map(this::byColumn);
  }

  private double[] byColumn(Object sum) {
    double[] ray = new double[variables.size()];
    Object terms = call(sum, "linearIterator");
    while ((boolean) call(terms, "hasNext")) {
      int column = (int) Concert.attempt(matrix, "getIndex", call(terms, "nextNumVar")).orElse(-1);
      // CPLEX adds variables of its own for ranges.
      if (column >= 0) {
        ray[column] = (double) call(terms, "getValue");
      }
    }
    return ray;
  }

  /** CPLEX fills both arrays, in an order of its own. */
  @Override
  public Optional<double[]> farkas() {
    double[] given = new double[rows()];
    Object[] ranges =
        (Object[]) Array.newInstance(Concert.type("ilog.concert.IloConstraint"), given.length);
    if (Concert.attempt(cplex, "dualFarkas", ranges, given).isEmpty()) {
      return Optional.empty();
    }
    double[] y = new double[given.length];
    for (int i = 0; i < y.length; i++) {
      if (ranges[i] != null) {
        y[(int) call(matrix, "getIndex", ranges[i])] = given[i];
      }
    }
    return Optional.of(y);
  }

  @Override
  public void close() {
    call(cplex, "end");
  }

  private static double finite(double bound) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
  }
}
