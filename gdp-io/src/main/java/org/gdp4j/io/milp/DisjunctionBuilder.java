package org.gdp4j.io.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.milp.SolverModel.Member;
import org.gdp4j.io.milp.SolverModel.Sos;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Turns the indicator rows, ordered sets and semicontinuous columns of a file into disjunctions.
 */
final class DisjunctionBuilder {
  /** Up to this size a set is one disjunction, whose rows grow with the square of that size. */
  private static final int SMALL_SET = 16;

  private final SolverModel file;
  private final Cursor in;
  private final Gdp.Builder model;
  private final Namespace values = new Namespace();
  private final Namespace labels = new Namespace();

  /** By column, the rows that it enforces at 0 and at 1. */
  private final Map<String, List<List<Constraint>>> switched = new LinkedHashMap<>();

  /** The columns that are now disjuncts. */
  private final Set<String> disjuncts = new HashSet<>();

  private static final class Namespace {
    final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> clashes = new HashMap<>();

    String fresh(String wanted) {
      String name = wanted;
      while (!taken.add(name)) {
        name = wanted + "~" + (clashes.merge(wanted, 1, Integer::sum) + 1);
      }
      return name;
    }
  }

  private DisjunctionBuilder(SolverModel file, Cursor in) {
    this.file = file;
    this.in = in;
    model = Gdp.builder(file.name);
    values.taken.addAll(file.columns.keySet());
  }

  /** Returns the model, and passes on the file's notes once nothing more can be refused. */
  static Gdp of(SolverModel file, Cursor in, Consumer<String> notes) {
    Gdp model = new DisjunctionBuilder(file, in).build();
    file.notes.texts(in).forEach(notes);
    return model;
  }

  private Gdp build() {
    for (Constraint row : sortRows()) {
      if (isDisjunction(row)) {
        addDisjunction(row);
      } else {
        model.require(row);
      }
    }
    switched.forEach(
        (name, rows) -> {
          if (disjuncts.add(name)) {
            Disjunct off = disjunct(values.fresh("not_" + name), rows.get(0));
            model.exactlyOne(labels.fresh(name), disjunct(name, rows.get(1)), off);
          }
        });
    file.columns.values().forEach(this::column);
    for (int i = 0; i < file.sets.size(); i++) {
      Sos set = file.sets.get(i);
      set(set, set.name() == null ? "sos" + (i + 1) : set.name());
    }
    Linear objective = Linear.of(file.costs, file.constant);
    return (file.maximize ? model.maximize(objective) : model.minimize(objective)).build();
  }

  /** Files the indicator rows under their columns, and returns the others with unique names. */
  private List<Constraint> sortRows() {
    List<Constraint> global = new ArrayList<>();
    BitSet repeated = new BitSet();
    for (SolverModel.Row row : file.rows) {
      SolverModel.Indicator indicator = row.indicator();
      String name = row.constraint().name();
      if (indicator == null) {
        repeated.set(global.size(), name != null && !labels.taken.add(name));
        global.add(row.constraint());
      } else if (indicator.column().isZeroOne()) {
        switched
            .computeIfAbsent(
                indicator.column().name, key -> List.of(new ArrayList<>(), new ArrayList<>()))
            .get(indicator.value() ? 1 : 0)
            .add(row.constraint());
      } else {
        throw in.fault(
            indicator.at(),
            Cursor.quote(indicator.column().name) + " switches a row, so it must be binary");
      }
    }
    repeated.stream()
        .forEach(
            i ->
                global.set(
                    i, global.get(i).named(labels.fresh(String.valueOf(global.get(i).name())))));
    return global;
  }

  /** Returns whether the row says that exactly one of some indicators is 1. */
  private boolean isDisjunction(Constraint row) {
    if (row.lower() != row.upper() || row.upper() == 0) {
      return false;
    }
    boolean switches = false;
    for (int i = 0; i < row.terms().size(); i++) {
      String name = row.terms().name(i);
      List<List<Constraint>> rows = switched.get(name);
      if (row.terms().coefficient(i) != row.upper()
          || !file.column(name).isZeroOne()
          || disjuncts.contains(name)
          || (rows != null && !rows.get(0).isEmpty())) {
        return false;
      }
      switches |= rows != null;
    }
    return switches;
  }

  /** One disjunction of them all has a tighter hull than one for each. */
  private void addDisjunction(Constraint row) {
    List<Disjunct> options = new ArrayList<>();
    for (int i = 0; i < row.terms().size(); i++) {
      String name = row.terms().name(i);
      List<List<Constraint>> rows = switched.get(name);
      options.add(disjunct(name, rows == null ? List.of() : rows.get(1)));
      disjuncts.add(name);
    }
    String label = row.name() == null ? labels.fresh("choice") : row.name();
    model.add(new Disjunction(label, options, true));
  }

  private void column(Column column) {
    double lower = column.least();
    double upper = column.most();
    Linear itself = Linear.of(Map.of(column.name, 1.0), 0);
    if (column.semi && (lower > 0 || upper < 0)) {
      model.exactlyOne(
          labels.fresh(column.name),
          Disjunct.of(
              values.fresh(column.name + ".on"), new Constraint(null, itself, lower, upper)),
          Disjunct.of(values.fresh(column.name + ".off"), zero(column)));
      lower = Math.min(0, lower);
      upper = Math.max(0, upper);
    }
    if (disjuncts.contains(column.name)) {
      if (lower > 0 || upper < 0) {
        model.require(new Bool(column.name));
      }
      if (lower > 1 || upper < 1) {
        model.require(new Bool(column.name).not());
      }
    } else if (column.isZeroOne()) {
      model.add(new Variable(column.name, lower, upper, Variable.Type.BINARY));
    } else {
      Variable.Type type = column.integer ? Variable.Type.INTEGER : Variable.Type.CONTINUOUS;
      model.add(new Variable(column.name, lower, upper, type));
    }
  }

  private void set(Sos set, String name) {
    List<Column> members = ordered(set);
    int windows = members.size() - set.width() + 1;
    if (windows < 2) {
      return; // all its members may be nonzero at once
    }
    boolean small = members.size() <= SMALL_SET;
    // A long name in every disjunct's would make the model far larger than its file.
    String label = labels.fresh(name);
    String stem = label.length() > 255 ? "sos" : label;
    List<Disjunct> options = new ArrayList<>();
    for (int first = 0; first < windows; first++) {
      List<Constraint> zeros = new ArrayList<>();
      for (int i = 0; small && i < members.size(); i++) {
        if (i < first || i >= first + set.width()) {
          zeros.add(zero(members.get(i)));
        }
      }
      options.add(disjunct(values.fresh(stem + "[" + (first + 1) + "]"), zeros));
    }
    model.add(new Disjunction(label, options, true));
    for (int i = 0; !small && i < members.size(); i++) {
      String member = labels.fresh(stem + "." + members.get(i).name);
      Disjunct on = Disjunct.of(values.fresh(member + ".on"));
      model.exactlyOne(
          member, on, Disjunct.of(values.fresh(member + ".off"), zero(members.get(i))));
      List<Disjunct> holding =
          options.subList(Math.max(0, i - set.width() + 1), Math.min(windows, i + 1));
      model.require(on.eq(Linear.sum(holding)));
    }
  }

  private List<Column> ordered(Sos set) {
    List<Member> members = new ArrayList<>(set.members());
    members.sort(Comparator.comparingDouble(Member::weight));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      if (!seen.add(member.column().name)) {
        throw in.fault(member.at(), Cursor.quote(member.column().name) + " is in this set twice");
      }
      if (set.width() > 1 && i > 0 && member.weight() == members.get(i - 1).weight()) {
        throw in.fault(member.at(), "two members have this weight, so the set has no one order");
      }
    }
    return members.stream().map(Member::column).toList();
  }

  private static Constraint zero(Column column) {
    return new Constraint(null, Linear.of(Map.of(column.name, 1.0), 0), 0, 0);
  }

  private static Disjunct disjunct(String name, List<Constraint> rows) {
    return new Disjunct(name, 0, rows, List.of(), List.of());
  }
}
