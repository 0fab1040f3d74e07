package org.gdp4j.transform.nooverlap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.nooverlap.Precedences.Arc;
import org.gdp4j.transform.nooverlap.Precedences.Clause;
import org.gdp4j.transform.nooverlap.Precedences.Span;
import org.gdp4j.transform.program.GuardedRow;
import org.jspecify.annotations.Nullable;

/**
 * The disjunctive graph, with optional tasks and rectangles. Two items are joined if the model
 * implies that, while both are present, one comes before the other along some axis.
 *
 * <p>A clause does not say which presence literal, or which second axis, belongs to which of its
 * two items. Each reading is implied, so all become edges, and only the right ones form cliques.
 */
public final class ConflictGraph {
  /** Four orders and two presence literals. */
  private static final int MAX_LITERALS = 6;

  /** A literal with more arcs or clauses than this is about more than one pair. */
  private static final int MAX_ARCS = 4;

  private static final int MAX_RESOLVENTS = 64;

  /** Further edges are left out, which only means fewer global constraints. */
  private static final int MAX_EDGES = 400_000;

  /** A task, or with two axes a rectangle, that counts while a literal is true. */
  public record Item(List<Span> axes, int presence) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Item that && presence == that.presence && axes.equals(that.axes);
    }

    @Override
    public int hashCode() {
      return 0x2545F491 * axes.hashCode() + presence;
    }
  }

  /** The two orders along one axis: the first item before the second, and the reverse. */
  record Orders(Arc forward, Arc backward) {
    Orders reversed() {
      return new Orders(backward, forward);
    }

    Span first() {
      return new Span(backward.to(), forward.from());
    }
  }

  /**
   * Why two items cannot overlap.
   *
   * @param escape the row that rules out the clause's other literal while both items are present
   */
  record Edge(List<Orders> axes, @Nullable GuardedRow escape) {}

  private final IndexedModel model;
  private final Precedences precedences;
  private final Map<Item, Map<Item, Edge>> edges = new LinkedHashMap<>();
  private int count;

  ConflictGraph(IndexedModel model, Precedences precedences, Runnable checkLimits) {
    this.precedences = precedences;
    this.model = model;
    // A disjunction's own clause keeps its false disjuncts, which a rectangle's sides come from.
    for (IndexedDisjunction disjunction : model.disjunctions()) {
      checkLimits.run();
      List<Integer> literals = new ArrayList<>(disjunction.disjuncts());
      if (disjunction.parent() != IndexedModel.NONE) {
        literals.add(~disjunction.parent());
      }
      read(literals);
    }
    for (Clause clause : precedences.clauses) {
      if (clause.literals().size() <= MAX_LITERALS && !isOfOneDisjunction(clause.literals())) {
        read(clause.literals());
      }
    }
    for (int literal : precedences.literalsWithArcs()) {
      if (literal < 0) {
        read(List.of(~literal, literal));
      }
    }
  }

  private boolean isOfOneDisjunction(List<Integer> literals) {
    int first = literals.get(0);
    return first >= 0
        && model.isDisjunct(first)
        && model.disjunctionOf(first).disjuncts().containsAll(literals);
  }

  private void read(List<Integer> clause) {
    if (clause.size() > MAX_LITERALS || count > MAX_EDGES) {
      return;
    }
    List<Orders> found = new ArrayList<>();
    List<List<Integer>> literals = new ArrayList<>();
    for (int i = 0; i < clause.size(); i++) {
      for (int k = 0; k < i; k++) {
        for (Orders orders : orders(clause.get(k), clause.get(i))) {
          found.add(orders);
          literals.add(List.of(clause.get(k), clause.get(i)));
        }
      }
    }
    boolean rectangles = false;
    for (int i = 0; i < found.size(); i++) {
      for (int k = 0; k < i; k++) {
        if (Collections.disjoint(literals.get(k), literals.get(i))) {
          rectangles = true;
          List<Integer> used = new ArrayList<>(literals.get(k));
          used.addAll(literals.get(i));
          Orders x = found.get(k);
          for (Orders y : List.of(found.get(i), found.get(i).reversed())) {
            addEdges(clause, used, List.of(x, y));
            addEdges(clause, used, List.of(y, x));
          }
        }
      }
    }
    for (int i = 0; i < found.size(); i++) {
      List<Integer> used = literals.get(i);
      if (!rectangles
          || clause.stream().allMatch(j -> used.contains(j) || precedences.isFalse(j))) {
        addEdges(clause, used, List.of(found.get(i)));
      }
    }
  }

  private List<Orders> orders(int first, int second) {
    List<Arc> forwards = precedences.arcsOf(first);
    List<Arc> backwards = precedences.arcsOf(second);
    List<Orders> found = new ArrayList<>();
    if (forwards.size() <= MAX_ARCS && backwards.size() <= MAX_ARCS) {
      for (Arc forward : forwards) {
        for (Arc backward : backwards) {
          Orders orders = new Orders(forward, backward);
          if (isTask(orders.first()) && isTask(orders.reversed().first())) {
            found.add(orders);
          }
        }
      }
    }
    return found;
  }

  /** Two columns are one task's start and end only if some row gives it a duration. */
  private boolean isTask(Span span) {
    List<Arc> arcs = precedences.arcsAlong(span);
    return span.start() == span.end()
        || (!arcs.isEmpty() && precedences.unconditional().getOrDefault(span, -1.0) >= 0)
        || (arcs.size() <= MAX_RESOLVENTS
            && arcs.stream().anyMatch(arc -> arc.length() > 0 && arc.row().isEquation()));
  }

  /** Adds the edges of a clause in which the used literals enforce these orders. */
  private void addEdges(List<Integer> clause, List<Integer> used, List<Orders> axes) {
    Set<Integer> conditions = new LinkedHashSet<>();
    for (Orders orders : axes) {
      addConditions(orders.forward, used, conditions);
      addConditions(orders.backward, used, conditions);
    }
    List<Integer> others = new ArrayList<>(clause);
    others.removeIf(literal -> used.contains(literal) || precedences.isFalse(literal));
    if (others.size() == 1 && precedences.clausesWith(~others.get(0)).size() <= MAX_RESOLVENTS) {
      int escape = others.get(0);
      for (Clause reason : precedences.clausesWith(~escape)) {
        Set<Integer> resolved = new LinkedHashSet<>(conditions);
        reason.literals().stream().filter(j -> j != ~escape).forEach(j -> resolved.add(~j));
        join(resolved, new Edge(axes, reason.row()));
      }
    }
    // A third disjunct of the pair's own disjunction is no task's presence literal.
    if (others.stream().noneMatch(j -> isOfOneDisjunction(List.of(j, used.get(0))))) {
      others.forEach(literal -> conditions.add(~literal));
      join(conditions, new Edge(axes, null));
    }
  }

  /**
   * An arc may be enforced by its own literal of the clause together with others. Should one of
   * those be in the clause as well, all the arc's conditions are kept, since either could be its
   * own.
   */
  private static void addConditions(Arc arc, List<Integer> used, Set<Integer> conditions) {
    List<Integer> others = new ArrayList<>(arc.conditions());
    others.removeAll(used);
    conditions.addAll(others.size() == arc.conditions().size() - 1 ? others : arc.conditions());
  }

  private void join(Set<Integer> conditions, Edge edge) {
    List<Integer> literals = new ArrayList<>(conditions);
    literals.removeIf(literal -> precedences.isFalse(~literal));
    if (literals.size() > 2) {
      return;
    }
    int p = literals.isEmpty() ? Precedences.TRUE : literals.get(0);
    int q = literals.size() < 2 ? Precedences.TRUE : literals.get(1);
    List<Orders> back = new ArrayList<>();
    List<Span> first = new ArrayList<>();
    List<Span> second = new ArrayList<>();
    for (Orders orders : edge.axes) {
      back.add(orders.reversed());
      first.add(orders.first());
      second.add(orders.reversed().first());
    }
    if (!first.equals(second)) {
      Edge reversed = new Edge(back, edge.escape);
      put(new Item(first, p), new Item(second, q), edge, reversed);
      if (p != q) {
        put(new Item(first, q), new Item(second, p), edge, reversed);
      }
    }
  }

  private void put(Item a, Item b, Edge edge, Edge reversed) {
    edges.computeIfAbsent(a, item -> new LinkedHashMap<>()).putIfAbsent(b, edge);
    edges.computeIfAbsent(b, item -> new LinkedHashMap<>()).putIfAbsent(a, reversed);
    count++;
  }

  Set<Item> items() {
    return edges.keySet();
  }

  Map<Item, Edge> neighbours(Item item) {
    return edges.getOrDefault(item, Map.of());
  }

  int size() {
    return count;
  }
}
