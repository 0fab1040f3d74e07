package org.gdp4j.transform.presolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.presolve.Implications.Face;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/**
 * The quantile bounds of Luedtke, Ahmed and Nemhauser (2010), which are a basic step in closed
 * form. Let a row allow at most k of some binaries to fail, and let each that does not fail bound a
 * variable. Then one of the k + 1 tightest of those bounds holds, so the loosest of them always
 * does.
 */
public final class Quantiles {
  /**
   * A bound that holds while a binary has one value.
   *
   * @param weight how much of the row the other value uses up
   */
  public record Conditional(int binary, int holdsAt, double bound, double weight) {}

  /** A bound that always holds, and those that are tighter than it, the tightest first. */
  public record Quantile(Face face, double bound, List<Conditional> tighter) {}

  /** Shorter rows are left to probing. */
  private static final int FEWEST_BINARIES = 4;

  private Quantiles() {}

  /** Returns the bounds. {@code probing} is asked once, and only if the model has such a row. */
  public static List<Quantile> of(Program program, Bounds bounds, Supplier<Implications> probing) {
    List<Side> counts =
        program.statements().stream()
            .flatMap(statement -> statement.rows().stream())
            .filter(row -> isCount(row, program, bounds))
            .flatMap(row -> row.sides().stream())
            .filter(side -> room(side, bounds) <= side.excess(bounds))
            .toList();
    List<Quantile> found = new ArrayList<>();
    if (!counts.isEmpty()) {
      Implications implications = probing.get();
      counts.stream()
          .takeWhile(side -> !implications.isExhausted())
          .forEach(side -> add(side, implications, found));
    }
    return found;
  }

  private static boolean isCount(Row row, Program program, Bounds bounds) {
    return row.size() >= FEWEST_BINARIES
        && row.columns()
            .allMatch(j -> program.isInteger(j) && bounds.lower(j) >= 0 && bounds.upper(j) <= 1);
  }

  /**
   * A binary fails by taking the value that uses up the row, and with none failing this much is
   * left. A row that lets more than half of them fail says little, and is passed over.
   */
  private static double room(Side side, Bounds bounds) {
    return DirectedRounding.addUp(side.limit(), new Side(side.row(), -side.sign()).reach(bounds));
  }

  private static void add(Side side, Implications implications, List<Quantile> found) {
    Row row = side.row();
    Map<Face, List<Conditional>> byFace = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      int binary = row.column(i);
      int holdsAt = side.value(i) > 0 ? 0 : 1;
      double weight = Math.abs(side.value(i));
      if (implications.isOpenBinary(binary)) {
        implications
            .of(binary, holdsAt)
            .forEach(
                (face, bound) ->
                    byFace
                        .computeIfAbsent(face, any -> new ArrayList<>())
                        .add(new Conditional(binary, holdsAt, bound, weight)));
      }
    }
    double room =
        room(side, implications.root()) + Tolerances.FEASIBILITY * Math.max(1, row.norm());
    byFace.forEach((face, bounds) -> quantile(face, bounds, room).ifPresent(found::add));
  }

  /** Returns the first bound, from the tightest on, at which they cannot all have failed. */
  private static Optional<Quantile> quantile(Face face, List<Conditional> bounds, double room) {
    bounds.sort(Comparator.comparingDouble(Conditional::bound));
    double used = 0;
    for (Conditional next : bounds) {
      used = DirectedRounding.addDown(used, next.weight);
      if (used > room) {
        return Optional.of(
            new Quantile(
                face, next.bound, bounds.stream().filter(one -> one.bound < next.bound).toList()));
      }
    }
    return Optional.empty();
  }
}
