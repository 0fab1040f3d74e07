package org.gdp4j.solver.cplex;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.SolverException;

/** The driver for the Callable Library. */
final class CallableSession implements Session {
  private static final CallbackThreadInitializer STAY_ATTACHED =
      new CallbackThreadInitializer(/* daemon= */ true, /* detach= */ false, "gdp-cplex");

  private final Pointer env;
  private final Pointer lp;
  private final Memory terminate = new Memory(Integer.BYTES);

  /** Kept here so that it lives as long as CPLEX may call it. */
  private final CallableApi.Listener listener = this::progress;

  private volatile Search search = Search.NONE;
  private boolean mixedInteger;
  private int columns;

  CallableSession() {
    CallableLibrary.load();
    int[] status = new int[1];
    Pointer opened = CallableApi.CPXopenCPLEX(status);
    Pointer created = opened == null ? null : CallableApi.CPXcreateprob(opened, status, "gdp");
    if (opened == null || created == null) {
      if (opened != null) {
        CallableApi.CPXcloseCPLEX(new PointerByReference(opened));
      }
      throw error(status[0]);
    }
    env = opened;
    lp = created;
    terminate.setInt(0, 0);
    check(CallableApi.CPXsetterminate(env, terminate));
  }

  @Override
  public String version() {
    return CallableApi.CPXversion(env) + " (Callable Library)";
  }

  @Override
  public void set(String parameter, String value) {
    CallableParameters.set(env, parameter, value);
  }

  @Override
  public void load(Milp p) {
    mixedInteger = p.integers() > 0;
    columns = p.columns();
    byte[] types = new byte[columns];
    for (int j = 0; j < columns; j++) {
      types[j] = (byte) (p.isInteger(j) ? 'I' : 'C');
    }
    // Only indicators are binary, as the bounds of a binary cannot widen.
    List<Row> indicated = Row.indicated(p);
    indicated.forEach(row -> types[row.indicator()] = 'B');
    check(CallableApi.CPXchgobjsen(env, lp, p.maximize() ? -1 : 1));
    check(CallableApi.CPXchgobjoffset(env, lp, p.constant()));
    check(
        CallableApi.CPXnewcols(
            env,
            lp,
            columns,
            IntStream.range(0, columns).mapToDouble(p::cost).toArray(),
            IntStream.range(0, columns).mapToDouble(j -> finite(p.lower(j))).toArray(),
            IntStream.range(0, columns).mapToDouble(j -> finite(p.upper(j))).toArray(),
            mixedInteger ? types : null,
            null));
    addRows(Row.linear(p));
    for (Row row : indicated) {
      Sides sides = Sides.of(row.lower(), row.upper());
      check(
          CallableApi.CPXaddindconstr(
              env,
              lp,
              row.indicator(),
              0,
              row.columns().length,
              sides.rhs(),
              sides.sense(),
              row.columns(),
              row.values(),
              null));
    }
    if (mixedInteger) {
      // Otherwise JNA tries to detach CPLEX's thread after each callback of a nested solve.
      Native.setCallbackThreadInitializer(listener, STAY_ATTACHED);
      check(CallableApi.CPXcallbacksetfunc(env, lp, CallableApi.GLOBAL_PROGRESS, listener, null));
    }
  }

  private void addRows(List<Row> rows) {
    int first = CallableApi.CPXgetnumrows(env, lp);
    List<Sides> sides = rows.stream().map(row -> Sides.of(row.lower(), row.upper())).toList();
    byte[] senses = new byte[rows.size()];
    int[] start = new int[rows.size() + 1];
    for (int r = 0; r < senses.length; r++) {
      senses[r] = sides.get(r).sense();
      start[r + 1] = start[r] + rows.get(r).columns().length;
    }
    check(
        CallableApi.CPXaddrows(
            env,
            lp,
            0,
            senses.length,
            start[senses.length],
            sides.stream().mapToDouble(Sides::rhs).toArray(),
            senses,
            start,
            rows.stream().flatMapToInt(row -> Arrays.stream(row.columns())).toArray(),
            rows.stream().flatMapToDouble(row -> Arrays.stream(row.values())).toArray(),
            null,
            null));
    for (int r = 0; r < senses.length; r++) {
      setRange(first + r, sides.get(r));
    }
  }

  private void setRange(int row, Sides sides) {
    if (sides.range() != 0) {
      check(CallableApi.CPXchgrngval(env, lp, 1, new int[] {row}, new double[] {sides.range()}));
    }
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    check(
        CallableApi.CPXchgbds(
            env,
            lp,
            2,
            new int[] {column, column},
            new byte[] {'L', 'U'},
            new double[] {finite(lower), finite(upper)}));
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    Sides sides = Sides.of(lower, upper);
    check(CallableApi.CPXchgsense(env, lp, 1, new int[] {row}, new byte[] {sides.sense()}));
    check(CallableApi.CPXchgrhs(env, lp, 1, new int[] {row}, new double[] {sides.rhs()}));
    setRange(row, sides);
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    check(CallableApi.CPXchgobj(env, lp, columns, IntStream.range(0, columns).toArray(), costs));
    check(CallableApi.CPXchgobjoffset(env, lp, constant));
  }

  @Override
  public void addRow(int[] indices, double[] values, double lower, double upper) {
    addRows(List.of(new Row(indices, values, lower, upper, -1)));
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    check(
        CallableApi.CPXaddcols(
            env,
            lp,
            1,
            rows.length,
            new double[] {cost},
            new int[1],
            rows,
            values,
            new double[] {finite(lower)},
            new double[] {finite(upper)},
            null));
    columns++;
  }

  @Override
  public void addStart(int[] indices, double[] values) {
    check(
        CallableApi.CPXaddmipstarts(
            env, lp, 1, indices.length, new int[1], indices, values, null, null));
  }

  @Override
  public Ending solve(Search search) {
    this.search = search;
    check(mixedInteger ? CallableApi.CPXmipopt(env, lp) : CallableApi.CPXlpopt(env, lp));
    return CallableApi.ending(CallableApi.CPXgetstat(env, lp));
  }

  private int progress(Pointer context, long where, Pointer user) {
    double[] bound = new double[1];
    double[] objective = new double[1];
    long[] nodes = new long[1];
    if (CallableApi.CPXcallbackgetinfodbl(context, CallableApi.INFO_BOUND, bound) == 0
        && CallableApi.CPXcallbackgetinfodbl(context, CallableApi.INFO_OBJECTIVE, objective) == 0
        && CallableApi.CPXcallbackgetinfolong(context, CallableApi.INFO_NODES, nodes) == 0
        && search.report(bound[0], nodes[0], objective[0], () -> incumbent(context))) {
      CallableApi.CPXcallbackabort(context);
    }
    return 0;
  }

  private Optional<double[]> incumbent(Pointer context) {
    return optional(
        columns,
        x -> CallableApi.CPXcallbackgetincumbent(context, x, 0, columns - 1, new double[1]));
  }

  @Override
  public void abort(boolean wanted) {
    terminate.setInt(0, wanted ? 1 : 0);
  }

  @Override
  public boolean hasIncumbent() {
    return CallableApi.CPXgetobjval(env, lp, new double[1]) == 0;
  }

  @Override
  public double objective() {
    double[] objective = new double[1];
    check(CallableApi.CPXgetobjval(env, lp, objective));
    return objective[0];
  }

  @Override
  public double bound() {
    double[] bound = new double[1];
    return CallableApi.CPXgetbestobjval(env, lp, bound) == 0 ? bound[0] : Double.NaN;
  }

  @Override
  public double[] values() {
    double[] values = new double[columns];
    check(CallableApi.CPXgetx(env, lp, values, 0, columns - 1));
    return values;
  }

  @Override
  public double[] duals() {
    double[] duals = new double[CallableApi.CPXgetnumrows(env, lp)];
    if (duals.length > 0) {
      check(CallableApi.CPXgetpi(env, lp, duals, 0, duals.length - 1));
    }
    return duals;
  }

  @Override
  public Optional<double[]> ray() {
    return optional(columns, ray -> CallableApi.CPXgetray(env, lp, ray));
  }

  @Override
  public Optional<double[]> farkas() {
    return optional(
        CallableApi.CPXgetnumrows(env, lp),
        y -> CallableApi.CPXdualfarkas(env, lp, y, new double[1]));
  }

  private static Optional<double[]> optional(int length, ToIntFunction<double[]> query) {
    double[] vector = new double[length];
    return query.applyAsInt(vector) == 0 ? Optional.of(vector) : Optional.empty();
  }

  @Override
  public void close() {
    CallableApi.CPXfreeprob(env, new PointerByReference(lp));
    CallableApi.CPXcloseCPLEX(new PointerByReference(env));
    terminate.close();
  }

  private static double finite(double bound) {
    return Math.max(-INFINITY, Math.min(INFINITY, bound));
  }

  private static void check(int status) {
    if (status != 0) {
      throw error(status);
    }
  }

  private static SolverException error(int status) {
    byte[] text = new byte[CallableApi.MESSAGE_BYTES];
    boolean known = CallableApi.CPXgeterrorstring(null, status, text) != null;
    return Errors.of(known ? Native.toString(text) : "CPLEX Error " + status + ": unknown", null);
  }
}
