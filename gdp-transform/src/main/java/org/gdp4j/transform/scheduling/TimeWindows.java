package org.gdp4j.transform.scheduling;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.nooverlap.NoOverlap.Interval;
import org.gdp4j.transform.nooverlap.Precedences;
import org.gdp4j.transform.nooverlap.Precedences.Span;
import org.gdp4j.transform.presolve.Implications;
import org.gdp4j.transform.presolve.Implications.Face;
import org.gdp4j.transform.spi.Context;
import org.jspecify.annotations.Nullable;

/** Where each interval can lie while it is present, by its bounds and by chains of precedences. */
final class TimeWindows {
  /**
   * An interval starts at its head or later, and ends at least its tail before some horizon.
   *
   * @param tail minus infinity if it need not end by then
   */
  record Window(Interval interval, double head, double tail) {}

  /** Any path gives a valid length, so longer ones are sought in only so many passes. */
  private static final int MAX_PASSES = 50;

  /** The variable of the objective that tasks must end before, such as a makespan, or NONE. */
  final int sink;

  private final Context context;
  private final double[] earliest;
  private final double[] toSink;
  private final Map<Integer, Map<Face, Double>> implied = new HashMap<>();
  private @Nullable Implications implications;

  TimeWindows(Context context, Precedences precedences) {
    this.context = context;
    Tails tails = new Tails(context.model());
    sink = tails.direction > 0 ? tails.sink : IndexedModel.NONE;
    earliest = new double[context.model().columns()];
    toSink = new double[earliest.length];
    Arrays.setAll(earliest, context.bounds()::lower);
    Arrays.setAll(toSink, j -> j == sink ? 0 : NEGATIVE_INFINITY);
    boolean changed = true;
    for (int pass = 0; pass < MAX_PASSES && changed; pass++) {
      changed = false;
      for (Map.Entry<Span, Double> arc : precedences.unconditional().entrySet()) {
        Span span = arc.getKey();
        changed |= extend(earliest, span.start(), span.end(), arc.getValue());
        changed |= extend(toSink, span.end(), span.start(), arc.getValue());
      }
    }
  }

  private static boolean extend(double[] lengths, int from, int to, double by) {
    double length = DirectedRounding.addDown(lengths[from], by);
    boolean longer = length > lengths[to];
    lengths[to] = longer ? length : lengths[to];
    return longer;
  }

  /** Returns the least value of the sink that the precedences allow. */
  double earliestSink() {
    return earliest[sink];
  }

  /** Returns an interval's window. The horizon is the sink if asked, and otherwise 0. */
  Window of(Interval interval, boolean beforeSink) {
    Span span = interval.span();
    double start =
        Math.max(earliest[span.start()], -bound(new Face(span.start(), -1), interval.presence()));
    double slack =
        beforeSink ? toSink[span.end()] : -bound(new Face(span.end(), 1), interval.presence());
    return new Window(
        interval,
        DirectedRounding.addDown(start, -interval.before()),
        DirectedRounding.addDown(slack, -interval.after()));
  }

  private double bound(Face face, int literal) {
    double always = face.of(context.bounds());
    return literal == Precedences.TRUE
        ? always
        : implied.computeIfAbsent(literal, this::probe).getOrDefault(face, always);
  }

  private Map<Face, Double> probe(int literal) {
    if (implications == null) {
      implications = new Implications(context, true);
    }
    return literal >= 0 ? implications.of(literal, 1) : implications.of(~literal, 0);
  }
}
