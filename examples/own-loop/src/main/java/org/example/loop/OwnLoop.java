package org.example.loop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Reformulation;
import org.gdp4j.transform.Steps;

/** Takes basic steps while the hull stays within a budget, and hands its rows to other code. */
public final class OwnLoop {
  private static final int JOBS = 4;
  private static final int MOST_COLUMNS = 200;

  private OwnLoop() {}

  public static void main(String[] args) {
    Gdp model = oneMachine();
    Options options = Options.DEFAULT.withMethod(Method.HULL).withPruning(Pruning.NONE);
    Reformulation best = Reformulation.of(model, options);
    List<String> group = new ArrayList<>();
    for (Disjunction next : model.disjunctions()) {
      group.add(next.name());
      Reformulation tighter =
          Reformulation.of(model, options.withSteps(Steps.join(group.toArray(String[]::new))));
      if (tighter.size().columns() > MOST_COLUMNS) {
        break;
      }
      best = tighter;
      System.out.println(group + ": " + best.size());
    }

    // Any solver can take it from here, and best.solution(values) maps its answer back.
    Milp milp = best.milp();
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int entry = milp.rowStart(0); entry < milp.rowStart(1); entry++) {
      terms.put(milp.columnName(milp.entryColumn(entry)), milp.entryValue(entry));
    }
    System.out.println(
        milp.rows()
            + " rows; the first is "
            + Linear.of(terms, 0).between(milp.rowLower(0), milp.rowUpper(0)));
  }

  /** Job j takes j + 1 hours, and no two overlap. */
  private static Gdp oneMachine() {
    Gdp.Builder model = Gdp.builder("one-machine");
    List<Variable> start = new ArrayList<>();
    for (int j = 0; j < JOBS; j++) {
      start.add(model.continuous("t" + j, 0, 20));
      for (int i = 0; i < j; i++) {
        model.exactlyOne(
            "apart" + i + j,
            Disjunct.of(i + " before " + j, start.get(i).plus(i + 1).le(start.get(j))),
            Disjunct.of(j + " before " + i, start.get(j).plus(j + 1).le(start.get(i))));
      }
    }
    return model.minimize(Linear.sum(start)).build();
  }
}
