package org.gdp4j.cuts.separation;

import java.util.stream.DoubleStream;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/** Bounds on every feasible point: the box, and for those that it lacks, what the rows imply. */
final class ColumnRanges {

  /** A longer range is taken for a bound that the modeller did not mean to be reached. */
  private static final double LONGEST = 1e6;

  /** The unit of a column whose range says nothing. */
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

  /** Returns the bound at which a coefficient of this sign gives the least. */
  double end(int column, double sign) {
    return sign > 0 ? box.lower(column) : box.upper(column);
  }

  /** Returns the larger finite bound in size, or 0. */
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
