package org.gdp4j.transform.search;

import java.util.Arrays;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Node;
import org.jspecify.annotations.Nullable;

/** A node with its LP point. The built-in rule and heuristic share its {@link DisjunctFit}. */
final class SolvedNode implements Node {
  private final Program program;
  private final Box box;
  private final double[] point;
  private final double lowerBound;
  private final int depth;
  private @Nullable DisjunctFit fit;

  SolvedNode(Program program, Box box, double[] point, double lowerBound, int depth) {
    this.program = program;
    this.box = box;
    this.point = point;
    this.lowerBound = lowerBound;
    this.depth = depth;
  }

  static DisjunctFit fitOf(Node node) {
    SolvedNode own = (SolvedNode) node;
    if (own.fit == null) {
      own.fit = new DisjunctFit(own.program, own.box, own.point);
    }
    return own.fit;
  }

  @Override
  public double[] point() {
    return Arrays.copyOf(point, program.columns());
  }

  @Override
  public Bounds bounds() {
    return box;
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  @Override
  public int depth() {
    return depth;
  }
}
