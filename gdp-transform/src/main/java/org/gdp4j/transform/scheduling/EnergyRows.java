package org.gdp4j.transform.scheduling;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.nooverlap.NoOverlap.Interval;
import org.gdp4j.transform.nooverlap.Precedences;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.scheduling.TimeWindows.Window;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * The rows that say that the items of one resource fit between their least head and their least
 * tail. With u_i = 1 where item i is present, and z for the horizon, they are
 *
 * <pre>  Σ energy_i u_i ≤ z - least head - least tail,</pre>
 *
 * for all items, for those from each head on, and for those from each tail on.
 */
final class EnergyRows {
  /**
   * An item with the length that it uses up of the whole resource.
   *
   * @param exclusive whether it has the resource to itself, so that its real length counts
   */
  record Load(Window window, double energy, boolean exclusive) {}

  /** Of more distinct heads, or tails, only the least get rows. */
  private static final int MAX_SUBSETS = 8;

  private final StrengtheningContext context;
  private final TimeWindows windows;
  private int count;

  EnergyRows(StrengtheningContext context, TimeWindows windows) {
    this.context = context;
    this.windows = windows;
  }

  /** Adds the rows of one resource, whose tails lead to the sink or else to 0. */
  void add(List<Load> loads, boolean beforeSink) {
    List<Load> usable =
        loads.stream()
            .filter(load -> Double.isFinite(load.window.head() + load.window.tail()))
            .toList();
    Set<List<Load>> subsets = new LinkedHashSet<>();
    for (ToDoubleFunction<Window> time :
        List.<ToDoubleFunction<Window>>of(Window::head, Window::tail)) {
      usable.stream()
          .map(load -> time.applyAsDouble(load.window))
          .distinct()
          .sorted()
          .limit(MAX_SUBSETS)
          .forEach(
              least ->
                  subsets.add(
                      usable.stream()
                          .filter(load -> time.applyAsDouble(load.window) >= least)
                          .toList()));
    }
    subsets.stream().filter(some -> some.size() > 1).forEach(some -> addRow(some, beforeSink));
  }

  private void addRow(List<Load> loads, boolean beforeSink) {
    double idle =
        DirectedRounding.addDown(
            loads.stream().mapToDouble(load -> load.window.head()).min().orElseThrow(),
            loads.stream().mapToDouble(load -> load.window.tail()).min().orElseThrow());
    // The row must hold even where none of the items is present.
    if (loads.stream().allMatch(load -> load.window.interval().presence() != Precedences.TRUE)) {
      idle = Math.min(idle, beforeSink ? windows.earliestSink() : 0);
    }
    Map<Integer, Double> terms = new TreeMap<>();
    double limit = -idle;
    for (Load load : loads) {
      limit = DirectedRounding.addUp(limit, -addTerms(load, terms));
    }
    if (terms.isEmpty()) {
      return;
    }
    if (beforeSink) {
      terms.merge(windows.sink, -1.0, Double::sum);
    }
    Row row = Row.of("energy" + (count + 1), terms, NEGATIVE_INFINITY, limit);
    if (Double.isFinite(limit)
        && Math.max(row.norm(), Math.abs(limit)) <= Conditioning.MODERATE
        && new Side(row, 1).excess(context.bounds()) > Tolerances.FEASIBILITY) {
      count++;
      context.addRow(row);
    }
  }

  /** Adds the terms of an item's energy, and returns their constant. */
  private static double addTerms(Load load, Map<Integer, Double> terms) {
    Interval interval = load.window.interval();
    int presence = interval.presence();
    if (presence != Precedences.TRUE) {
      terms.merge(
          Math.max(presence, ~presence),
          presence >= 0 ? load.energy : -load.energy,
          DirectedRounding::addDown);
      return presence >= 0 ? 0 : load.energy;
    }
    if (!load.exclusive || interval.shortest() == interval.longest()) {
      return load.energy;
    }
    terms.merge(interval.span().end(), 1.0, Double::sum);
    terms.merge(interval.span().start(), -1.0, Double::sum);
    return DirectedRounding.addDown(interval.before(), interval.after());
  }
}
