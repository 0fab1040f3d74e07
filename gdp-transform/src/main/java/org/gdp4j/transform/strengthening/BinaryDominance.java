package org.gdp4j.transform.strengthening;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Ties a disjunct to the binary that it fixes. In {@code [z = 0] or [anything]}, the first disjunct
 * can be chosen whenever z is 0, provided that it costs no more and that nothing else reads the two
 * Booleans. So its Boolean may be set to 1 - z, and a solver's presolve then removes it.
 */
public final class BinaryDominance implements Strengthening {
  @Override
  public String name() {
    return "binary-dominance";
  }

  @Override
  public String about() {
    return "Chooses a disjunct that only fixes a binary whenever that binary has this value.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.AN_OPTIMUM;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    IndexedModel model = context.model();
    List<IndexedDisjunction> candidates =
        model.disjunctions().stream()
            .filter(d -> d.exclusive() && d.parent() == IndexedModel.NONE)
            .filter(d -> d.disjuncts().stream().anyMatch(j -> fixedValue(j, context).isPresent()))
            .toList();
    int[] uses = candidates.isEmpty() ? new int[0] : uses(model);
    for (IndexedDisjunction disjunction : candidates) {
      List<Integer> all = disjunction.disjuncts();
      // The one use of each Boolean is then the row that says that exactly one is true.
      if (all.stream()
          .allMatch(j -> uses[j] == 1 && context.bounds().lower(j) < context.bounds().upper(j))) {
        all.stream()
            .filter(
                j ->
                    all.stream().allMatch(k -> model.sign() * (model.cost(j) - model.cost(k)) <= 0))
            .filter(j -> fixedValue(j, context).isPresent())
            .findFirst()
            .ifPresent(j -> context.addRow(tie(j, context)));
      }
    }
  }

  /** Counts the rows in which each column stands. A nested disjunction's sum has its parent. */
  private static int[] uses(IndexedModel model) {
    int[] uses = new int[model.columns()];
    Stream.concat(
            model.globalRows().stream(),
            IntStream.range(0, model.columns())
                .filter(model::isDisjunct)
                .mapToObj(model::rowsOf)
                .flatMap(List::stream))
        .flatMapToInt(Row::columns)
        .forEach(j -> uses[j]++);
    return uses;
  }

  /** Returns the value of a binary variable, if a disjunct says no more than that it has it. */
  private static OptionalInt fixedValue(int disjunct, Context context) {
    List<Row> rows = context.model().rowsOf(disjunct);
    if (rows.size() != 1 || rows.get(0).size() != 1) {
      return OptionalInt.empty();
    }
    Row row = rows.get(0);
    int j = row.column(0);
    boolean binary =
        j < context.model().variables()
            && context.model().isInteger(j)
            && context.bounds().lower(j) == 0
            && context.bounds().upper(j) == 1;
    double missAtZero = Math.max(row.lower(), -row.upper());
    double missAtOne = Math.max(row.lower() - row.value(0), row.value(0) - row.upper());
    return binary
            && Math.min(missAtZero, missAtOne) <= 0
            && Math.max(missAtZero, missAtOne) > Tolerances.FEASIBILITY
        ? OptionalInt.of(missAtZero <= 0 ? 0 : 1)
        : OptionalInt.empty();
  }

  private static Row tie(int disjunct, Context context) {
    int binary = context.model().rowsOf(disjunct).get(0).column(0);
    int value = fixedValue(disjunct, context).orElseThrow();
    return Row.of(
        context.model().name(disjunct) + ".tie",
        new int[] {disjunct, binary},
        new double[] {1, value == 0 ? 1 : -1},
        1 - value,
        1 - value);
  }
}
