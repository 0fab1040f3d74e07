package org.gdp4j.transform.symmetry;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Work;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * The Schreier-Sims cuts of Liberti and Ostrowski (2014) and Salvagnin (2018). Some optimal
 * solution has a chosen leader at least as far on as each column that a symmetry takes it to. From
 * then on only symmetries that fix the leader are used, which keep those rows, and so on.
 *
 * <p>A symmetry that swaps two disjuncts of one disjunction, as a mirror image does, usually swaps
 * more such pairs. It gets the clauses that say that the first pair to hold goes the first way.
 */
final class StabiliserChain {
  /** The most pairs of disjuncts that one symmetry gets clauses for. */
  private static final int MAX_PAIRS = 8;

  private final StrengtheningContext context;
  private final Program program;
  private final LiteralGraph graph;
  private final Leaders leaders;
  private final List<Integer> fixed = new ArrayList<>();

  /** Each pair of variables of which the first was put no later than the second. */
  private final Map<List<Integer>, Double> orders = new HashMap<>();

  private Colouring colouring;
  private int rows;

  StabiliserChain(StrengtheningContext context) {
    this.context = context;
    program = (Program) context.model();
    graph = new LiteralGraph(program);
    leaders = new Leaders(program, context.bounds());
    colouring =
        Colouring.of(
            graph,
            () -> context.reportWork(Work.ofPropagation(graph.entries + 4L * graph.literals())));
  }

  void run() {
    for (List<Integer> cell = leaders.next(colouring);
        !cell.isEmpty() && context.workLeft() > 0;
        cell = leaders.next(colouring)) {
      lead(cell.get(0), cell.subList(1, cell.size()));
    }
    if (!orders.isEmpty()) {
      program.disjuncts().filter(this::contradictsAnOrder).forEach(j -> context.tighten(j, 0, 0));
    }
  }

  /** Orders a column before those of some others that it has a symmetry with, and then fixes it. */
  private void lead(int leader, List<Integer> others) {
    Colouring led = colouring.individualised(List.of(2 * leader));
    List<int[]> symmetries = new ArrayList<>();
    Set<Integer> orbit = new HashSet<>(Set.of(2 * leader));
    for (int other : others) {
      if (!orbit.contains(2 * other) && context.workLeft() > 0) {
        AutomorphismSearch.find(
                graph,
                led,
                colouring.individualised(List.of(2 * other)),
                () -> context.workLeft() > 0)
            .filter(image -> fixed.stream().allMatch(literal -> image[literal] == literal))
            .ifPresent(symmetries::add);
        close(orbit, symmetries);
      }
    }
    List<Integer> followers = others.stream().filter(j -> orbit.contains(2 * j)).toList();
    if (followers.size() == 1 && symmetries.size() == 1 && isSwapped(leader, symmetries.get(0))) {
      orderPairs(symmetries.get(0));
      return;
    }
    followers.forEach(follower -> order(leader, follower));
    fixed.add(2 * leader);
    colouring = led;
  }

  private static void close(Set<Integer> orbit, List<int[]> symmetries) {
    Deque<Integer> open = new ArrayDeque<>(orbit);
    while (!open.isEmpty()) {
      int literal = open.remove();
      symmetries.stream().map(image -> image[literal]).filter(orbit::add).forEach(open::add);
    }
  }

  /** A variable leads by being the least, and a Boolean by being true if any of its orbit is. */
  private void order(int leader, int follower) {
    if (leader < program.variables() && !leaders.isBinary(leader)) {
      double gap = graph.offset(leader, follower);
      orders.put(List.of(leader, follower), gap);
      add(Map.of(leader, 1.0, follower, -1.0), gap);
    } else if (leaders.areSiblings(leader, follower)) {
      context.tighten(follower, 0, 0);
    } else {
      add(Map.of(follower, 1.0, leader, -1.0), graph.offset(follower, leader));
    }
  }

  private boolean isSwapped(int column, int[] image) {
    int other = image[2 * column];
    return other % 2 == 0 && image[other] == 2 * column && leaders.areSiblings(column, other / 2);
  }

  private void orderPairs(int[] image) {
    List<Integer> firsts =
        program
            .disjuncts()
            .filter(j -> isSwapped(j, image) && j < image[2 * j] / 2 && leaders.isOpen(j))
            .boxed()
            .sorted(leaders.byImportance())
            .limit(MAX_PAIRS)
            .toList();
    List<Integer> literals = new ArrayList<>();
    Map<Integer, Double> earlier = new TreeMap<>();
    for (int first : firsts) {
      int second = image[2 * first] / 2;
      if (earlier.isEmpty()) {
        context.tighten(second, 0, 0);
      } else {
        Map<Integer, Double> terms = new TreeMap<>(earlier);
        terms.put(second, 1.0);
        add(terms, 0);
      }
      earlier.put(first, -1.0);
      literals.addAll(List.of(2 * first, 2 * second));
    }
    fixed.addAll(literals);
    colouring = colouring.individualised(literals);
  }

  private void add(Map<Integer, Double> terms, double most) {
    context.addRow(
        Row.of("symmetry" + ++rows, new TreeMap<>(terms), NEGATIVE_INFINITY, most + 0.0));
  }

  /** Returns whether a disjunct puts a follower before its leader, which propagation cannot see. */
  private boolean contradictsAnOrder(int disjunct) {
    for (Row row : program.rowsOf(disjunct)) {
      for (Side side :
          row.size() == 2 && row.value(0) == -row.value(1) ? row.sides() : List.<Side>of()) {
        int later = side.value(0) < 0 ? 0 : 1;
        Double gap = orders.get(List.of(row.column(later), row.column(1 - later)));
        if (gap != null && side.limit() / row.norm() + gap < -BoundTightening.leastWidth(gap)) {
          return true;
        }
      }
    }
    return false;
  }
}
