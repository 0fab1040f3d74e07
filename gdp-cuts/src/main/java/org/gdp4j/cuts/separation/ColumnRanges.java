package org.gdp4j.cuts.separation;

import java.util.stream.DoubleStream;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/** Bounds that hold at every feasible point. Where the box has none, propagation supplies them. */
final class ColumnRanges {

  /** A range far longer than this is taken to be a stand-in for infinity. */
  private static final double LONGEST = 1e6;

  /** The unit of length of a column with such a range. */
  private static final double OPEN_UNIT = 100;

  private final Box box;

  ColumnRanges(Program program, Box given) {
    box = given.copy();
    Propagator state = new Propagator(program, given, PruningLevel.FULL).forDecimals(true);
    Box implied = state.propagate() ? state.box() : given;
    for (int j = 0; j < program.columns(); j++) {
      box.set(
          j,
          Double.isFinite(given.lower(j)) ? given.lower(j) : implied.lower(j),
          Double.isFinite(given.upper(j)) ? given.upper(j) : implied.upper(j));
    }
  }

  /** Returns the bound at which a term with a coefficient of this sign is least. */
  double end(int column, double sign) {
    return sign > 0 ? box.lower(column) : box.upper(column);
  }

  /** Returns the largest absolute value of a finite bound, or 0 if there is none. */
  double reach(int column) {
    return DoubleStream.of(box.lower(column), box.upper(column))
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /** Returns the length in which to measure a column's distances. */
  double unit(int column) {
    double range = box.upper(column) - box.lower(column);
    return range == 0 ? 1 : range > 10 * LONGEST ? OPEN_UNIT : range;
  }
}
