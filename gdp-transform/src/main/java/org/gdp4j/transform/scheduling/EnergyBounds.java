package org.gdp4j.transform.scheduling;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.nooverlap.NoOverlap;
import org.gdp4j.transform.nooverlap.NoOverlap.Interval;
import org.gdp4j.transform.nooverlap.NoOverlaps;
import org.gdp4j.transform.nooverlap.Precedences;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.scheduling.EnergyRows.Load;
import org.gdp4j.transform.scheduling.TimeWindows.Window;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Energy and area bounds: what must not overlap must fit. Tasks that are optional or of varying
 * length, and optional rectangles, get {@link EnergyRows}. Rectangles that are always present bound
 * the length of their strip by the {@link BarRelaxation}.
 */
public final class EnergyBounds implements Strengthening {
  /** Only the largest resources are used, until they have this many items for each disjunction. */
  private static final int ITEMS_A_DISJUNCTION = 2;

  @Override
  public String name() {
    return "energy-bounds";
  }

  @Override
  public String about() {
    return "Rows and bounds from the total length or area of tasks and rectangles that must not overlap.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    IndexedModel model = context.model();
    if (model.disjunctions().stream().allMatch(one -> isPlainOrder(one, model))) {
      return;
    }
    Bounds bounds = context.bounds();
    NoOverlaps found =
        new NoOverlaps(
            model,
            bounds,
            j ->
                j >= model.variables()
                    || (model.isInteger(j) && bounds.lower(j) >= 0 && bounds.upper(j) <= 1),
            GuardedRow.all(model).stream().map(EnergyBounds::unscaled).toList(),
            context::checkLimits);
    if (found.all().isEmpty()) {
      return;
    }
    TimeWindows windows = new TimeWindows(context, found.precedences());
    EnergyRows rows = new EnergyRows(context, windows);
    long itemsLeft = (long) ITEMS_A_DISJUNCTION * model.disjunctions().size();
    for (NoOverlap resource : found.all()) {
      for (int axis = 0; axis < resource.axes().size() && itemsLeft > 0; axis++) {
        use(resource, axis, windows, rows, context);
      }
      itemsLeft -= resource.items().size();
    }
  }

  /** A model of such disjunctions alone has only what {@link UnaryResourceRows} finds. */
  private static boolean isPlainOrder(IndexedDisjunction disjunction, IndexedModel model) {
    return disjunction.parent() == IndexedModel.NONE
        && disjunction.disjuncts().size() == 2
        && disjunction.disjuncts().stream()
            .map(model::rowsOf)
            .allMatch(rows -> rows.size() == 1 && rows.get(0).size() <= 2);
  }

  private static GuardedRow unscaled(GuardedRow row) {
    return new GuardedRow(row.row().scaled(-Math.getExponent(row.row().scale())), row.guard());
  }

  private static void use(
      NoOverlap resource,
      int axis,
      TimeWindows windows,
      EnergyRows rows,
      StrengtheningContext context) {
    List<Interval> along = resource.axes().get(axis);
    boolean beforeSink =
        windows.sink != IndexedModel.NONE
            && along.stream().allMatch(one -> Double.isFinite(windows.of(one, true).tail()));
    List<Window> placed = along.stream().map(one -> windows.of(one, beforeSink)).toList();
    if (resource.axes().size() == 1) {
      rows.add(
          placed.stream().map(one -> new Load(one, one.interval().leastSize(), true)).toList(),
          beforeSink);
      return;
    }
    List<Interval> across = resource.axes().get(1 - axis);
    double width = -idle(across.stream().map(one -> windows.of(one, false)).toList());
    if (!(width > 0 && width < POSITIVE_INFINITY)) {
      return;
    }
    List<Load> loads = new ArrayList<>();
    List<Window> always = new ArrayList<>();
    List<BarRelaxation.Rectangle> rectangles = new ArrayList<>();
    for (int i = 0; i < along.size(); i++) {
      double length = along.get(i).leastSize();
      double height = across.get(i).leastSize();
      double energy = -DirectedRounding.overUp(DirectedRounding.timesUp(-length, height), width);
      loads.add(new Load(placed.get(i), energy, false));
      if (along.get(i).presence() == Precedences.TRUE) {
        always.add(placed.get(i));
        rectangles.add(new BarRelaxation.Rectangle(length, height));
      }
    }
    rows.add(loads, beforeSink);
    if (beforeSink && Double.isFinite(idle(always))) {
      double end =
          DirectedRounding.addDown(
              idle(always), new BarRelaxation(rectangles, width).least(context));
      Box box = ((Box) context.bounds()).copy();
      box.set(windows.sink, Math.max(end, box.lower(windows.sink)), box.upper(windows.sink));
      context.raiseLowerBound(context.model().sign() * context.model().objectiveBound(box));
    }
  }

  /** Returns the least head plus the least tail. */
  private static double idle(List<Window> windows) {
    return DirectedRounding.addDown(
        windows.stream().mapToDouble(Window::head).min().orElse(NEGATIVE_INFINITY),
        windows.stream().mapToDouble(Window::tail).min().orElse(NEGATIVE_INFINITY));
  }
}
