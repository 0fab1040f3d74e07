package org.gdp4j.transform.presolve;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Context;

/** The bounds that follow from fixing one binary, found by probing within a fixed effort. */
public final class Implications {
  /** One side of a column. With a value, it stands for {@code sign * column ≤ value}. */
  public record Face(int column, int sign) implements Comparable<Face> {
    public double of(Bounds bounds) {
      return sign > 0 ? bounds.upper(column) : -bounds.lower(column);
    }

    @Override
    public int compareTo(Face other) {
      return column != other.column
          ? Integer.compare(column, other.column)
          : Integer.compare(sign, other.sign);
    }
  }

  /** This is about a tenth of a second. */
  private static final long MAX_EFFORT = 1_000_000;

  private final Program program;
  private final Propagator state;
  private final Box root;
  private final Runnable checkLimits;
  private final long lastEffort;

  /** With {@code lazy}, no disjunct is found to be impossible, and a probe is far cheaper. */
  public Implications(Context context, boolean lazy) {
    this(
        (Program) context.model(),
        new Propagator((Program) context.model(), (Box) context.bounds(), PruningLevel.FULL),
        context::checkLimits,
        lazy);
  }

  /** Takes over a propagator of the program. */
  Implications(Program program, Propagator state, Runnable checkLimits, boolean lazy) {
    this.program = program;
    this.state = state;
    this.checkLimits = checkLimits;
    // A model without a solution has nothing to strengthen, and its searches will say so.
    lastEffort = state.propagate() ? state.effort() + MAX_EFFORT : 0;
    if (lazy) {
      state.lazily();
    }
    root = state.box().copy();
  }

  /** Returns the bounds before any fixing. */
  public Box root() {
    return root;
  }

  public boolean isExhausted() {
    return state.effort() >= lastEffort;
  }

  /** Returns whether a column is a binary of the model that can still be 0 or 1. */
  public boolean isOpenBinary(int column) {
    return program.isInteger(column) && root.lower(column) == 0 && root.upper(column) == 1;
  }

  /**
   * Returns the bounds that tighten when a binary takes a value. That is none if the effort is
   * spent, or if the value turns out to be impossible.
   */
  public Map<Face, Double> of(int binary, int value) {
    checkLimits.run();
    Map<Face, Double> implied = new TreeMap<>();
    int mark = state.mark();
    if (!isExhausted() && state.restrict(binary, value, value)) {
      state
          .narrowedSince(mark)
          .forEach(
              j -> {
                for (Face face : List.of(new Face(j, -1), new Face(j, 1))) {
                  if (face.of(state.box()) < face.of(root)) {
                    implied.put(face, face.of(state.box()));
                  }
                }
              });
    }
    state.undo(mark);
    return implied;
  }
}
