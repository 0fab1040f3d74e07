package org.gdp4j.transform.strengthening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;

/** Finds the short global rows that use two or more of a disjunction's variables. */
final class SharedRows {
  private static final int MAX_ENTRIES = 12;
  private static final int MAX_ROWS = 16;

  private final Program program;
  private final int[] uses;
  private final Map<Integer, List<Integer>> statementsOn = new HashMap<>();

  /** Binaries do not count as shared, since probing follows them through any row. */
  SharedRows(Program program, Bounds bounds) {
    this.program = program;
    uses = new int[program.columns()];
    for (int s = 0; s < program.statements().size(); s++) {
      Statement statement = program.statements().get(s);
      statement.rows().forEach(row -> row.columns().forEach(j -> uses[j]++));
      if (statement.proposition()
          || statement.rows().size() != 1
          || statement.rows().get(0).size() > MAX_ENTRIES) {
        continue;
      }
      for (int j : statement.rows().get(0).columns().toArray()) {
        if (bounds.upper(j) - bounds.lower(j) > (program.isInteger(j) ? 1 : 0)) {
          statementsOn.computeIfAbsent(j, any -> new ArrayList<>()).add(s);
        }
      }
    }
  }

  /** Returns those rows. */
  List<Row> of(IndexedDisjunction disjunction) {
    Set<Integer> once = new HashSet<>();
    Set<Integer> twice = new TreeSet<>();
    for (int j : program.variablesOf(disjunction).distinct().toArray()) {
      for (int s : statementsOn.getOrDefault(j, List.of())) {
        if (!once.add(s)) {
          twice.add(s);
        }
      }
    }
    return twice.stream()
        .limit(MAX_ROWS)
        .map(s -> program.statements().get(s).rows().get(0))
        .toList();
  }

  /** Returns whether a column stands in another global row than these. */
  boolean isUsedBeyond(int column, List<Row> rows) {
    return uses[column] > rows.stream().flatMapToInt(Row::columns).filter(j -> j == column).count();
  }
}
