package org.gdp4j.cuts.separation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.LiftedHullWriter;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.cuts.relaxation.RowSource;
import org.gdp4j.transform.pricing.Generator;
import org.gdp4j.transform.pricing.Pricer;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Tolerances;

/**
 * A group that is too large to write out, handled by column generation (Dantzig and Wolfe, 1960). A
 * search over its terms bounds β z and finds the vertices and rays of its hull.
 */
final class PricedBlock implements Block {
  private final List<Integer> columns;
  private final Pricer pricer;
  private final ColumnRanges ranges;

  /** For each of the pricer's columns, its place in {@link #columns}. */
  private final int[] places;

  private final List<Generator> generators = new ArrayList<>();

  PricedBlock(List<Integer> columns, Pricer pricer, ColumnRanges ranges) {
    this.columns = columns;
    this.pricer = pricer;
    this.ranges = ranges;
    places =
        Arrays.stream(pricer.columns()).map(j -> Collections.binarySearch(columns, j)).toArray();
  }

  @Override
  public List<Integer> columns() {
    return columns;
  }

  @Override
  public List<Polyhedron> terms() {
    return List.of();
  }

  @Override
  public List<Generator> generators() {
    return generators;
  }

  @Override
  public double least(double[] beta, double claimed) {
    Pricer.Priced priced =
        pricer.minimize(Arrays.stream(places).mapToDouble(k -> beta[k]).toArray());
    for (Generator found : priced.found()) {
      Double[] values = new Double[places.length];
      for (int i = 0; i < places.length; i++) {
        values[places[i]] = found.values().get(i);
      }
      generators.add(new Generator(List.of(values), found.ray()));
    }
    return priced.bound();
  }

  @Override
  public Optional<Cut> cut(
      double[] beta, double least, LiftedHullWriter.Hull hull, double[] duals) {
    if (Double.isInfinite(least)) {
      return least > 0 ? Optional.of(Cut.CONTRADICTION) : Optional.empty();
    }
    double size = Math.abs(least);
    for (int k = 0; k < beta.length; k++) {
      size += Math.abs(beta[k]) * ranges.reach(columns.get(k));
    }
    int[] all = columns.stream().mapToInt(j -> j).toArray();
    Halfspace priced =
        new Halfspace(
            new RowSource(RowSource.Kind.GROUP, "cut"),
            all,
            Arrays.stream(beta).mapToObj(Decimals::of).toArray(BigDecimal[]::new),
            Decimals.of(least - Tolerances.SUM_ROUNDING * size),
            false,
            1);
    Polyhedron proved = new Polyhedron(all, List.of(priced));
    double[] once = DoubleStream.generate(() -> 1).limit(proved.rows().size()).toArray();
    return new SafeCut(columns, List.of(new SafeCut.Support(proved, once)), ranges)
        .derive(beta, false);
  }

  @Override
  public void close() {
    pricer.close();
  }
}
