package org.gdp4j.transform.symmetry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.symmetry.LiteralGraph.Edge;

/**
 * A partition of a {@link LiteralGraph}'s literals by colour refinement (Weisfeiler and Leman,
 * 1968). Colours are hashes that do not depend on the literals' numbers, so a symmetry keeps them,
 * and two colourings can be compared. Immutable.
 */
final class Colouring {
  private final LiteralGraph graph;
  private final long[] colours;
  private final Runnable eachPass;
  private final Map<Long, List<Integer>> cells = new LinkedHashMap<>();

  /** {@code eachPass} runs before each pass over the graph. */
  static Colouring of(LiteralGraph graph, Runnable eachPass) {
    return new Colouring(
        graph,
        graph.colours.stream()
            .mapToLong(
                own ->
                    mix(
                        mix(mix(own.kind(), bits(own.least())), bits(own.most())),
                        bits(own.cost())))
            .toArray(),
        eachPass);
  }

  private Colouring(LiteralGraph graph, long[] start, Runnable eachPass) {
    this.graph = graph;
    this.eachPass = eachPass;
    long[] refined = start;
    int now = distinct(refined);
    for (int before = 0; now > before && now < start.length; now = distinct(refined)) {
      eachPass.run();
      refined = refine(refined);
      before = now;
    }
    colours = refined;
    for (int literal = 0; literal < colours.length; literal++) {
      cells.computeIfAbsent(colours[literal], any -> new ArrayList<>(2)).add(literal);
    }
  }

  /** Counts by open addressing, since sorting takes longer than a pass while Java is cold. */
  private static int distinct(long[] values) {
    long[] seen = new long[Integer.highestOneBit(values.length + 1) * 4];
    int count = 0;
    for (long value : values) {
      int place = (int) value & (seen.length - 1);
      while (seen[place] != 0 && seen[place] != value) {
        place = (place + 1) & (seen.length - 1);
      }
      count += seen[place] == 0 ? 1 : 0;
      seen[place] = value;
    }
    return count;
  }

  private long[] refine(long[] old) {
    long[] next = new long[old.length];
    for (int literal = 0; literal < old.length; literal++) {
      next[literal] = mix(old[literal], old[literal ^ 1]);
    }
    for (Edge edge : graph.edges) {
      int[] literals = edge.literals();
      long own = mix(bits(edge.limit()), edge.guard() == Program.NONE ? 0 : old[edge.guard()]);
      for (int i = 0; i < literals.length; i++) {
        own += mix(old[literals[i]], bits(edge.weights()[i]));
      }
      for (int i = 0; i < literals.length; i++) {
        next[literals[i]] += mix(own, bits(edge.weights()[i]));
      }
      if (edge.guard() != Program.NONE) {
        next[edge.guard()] += mix(own, 0);
      }
    }
    return next;
  }

  private static long bits(double value) {
    return Double.doubleToLongBits(value);
  }

  private static long mix(long first, long second) {
    long mixed = (first ^ (first >>> 31)) * 0x9E3779B97F4A7C15L + (second ^ (second >>> 29)) + 1;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  /** Returns the colouring in which each of some literals has a colour of its own. */
  Colouring individualised(List<Integer> literals) {
    long[] start = colours.clone();
    for (int n = 0; n < literals.size(); n++) {
      start[literals.get(n)] = mix(start[literals.get(n)], n);
    }
    return new Colouring(graph, start, eachPass);
  }

  /** Returns the sets of literals that share a colour, each in rising order. */
  Collection<List<Integer>> cells() {
    return cells.values();
  }

  /** Returns the literals of another colouring that have the colour of one of this. */
  List<Integer> matches(int literal, Colouring other) {
    return other.cells.getOrDefault(colours[literal], List.of());
  }
}
