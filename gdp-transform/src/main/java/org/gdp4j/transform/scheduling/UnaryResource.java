package org.gdp4j.transform.scheduling;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/**
 * A unary resource: tasks of which every pair is ordered by a disjunction, like the jobs of one
 * machine. The hull of all those disjunctions has n! terms, but with y_ij for "i comes before j" it
 * implies the 2n rows
 *
 * <pre>
 *   s_j ≥ least head + Σ_i p_i y_ij          z ≥ s_j + p_j + Σ_k p_k y_jk + least tail
 * </pre>
 *
 * All arithmetic rounds to the valid side.
 */
public final class UnaryResource {
  /** Listing subsets takes the cube of this. */
  private static final int MAX_COMPARED = 50;

  private final List<Task> tasks;
  private final DisjunctiveGraph pairs;
  private final Tails tails;

  private UnaryResource(List<Task> tasks, DisjunctiveGraph pairs, Tails tails) {
    this.tasks = tasks;
    this.pairs = pairs;
    this.tails = tails;
  }

  /** The variables may be starts, ends or centres; the reading with the longer tasks is taken. */
  static UnaryResource of(int[] clique, DisjunctiveGraph pairs, Tails tails, Bounds bounds) {
    double[] shifts = new double[clique.length];
    UnaryResource starts = shifted(clique, shifts, pairs, tails, bounds);
    for (int k = 1; k < clique.length; k++) {
      int third = clique[k == 1 ? 2 : 1];
      shifts[k] = pairs.order(third, clique[k]).length() - pairs.order(third, clique[0]).length();
    }
    UnaryResource others = shifted(clique, shifts, pairs, tails, bounds);
    return others.length() > starts.length() ? others : starts;
  }

  private static UnaryResource shifted(
      int[] clique, double[] shifts, DisjunctiveGraph pairs, Tails tails, Bounds bounds) {
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < clique.length; i++) {
      int t = clique[i];
      double after = POSITIVE_INFINITY;
      for (int j = 0; j < clique.length; j++) {
        if (j != i) {
          after =
              Math.min(
                  after, DirectedRounding.addDown(pairs.order(t, clique[j]).length(), -shifts[j]));
        }
      }
      double length = DirectedRounding.addDown(after, shifts[i]);
      double earliest = tails.direction > 0 ? bounds.lower(t) : -bounds.upper(t);
      if (length > 0) {
        tasks.add(
            new Task(
                t,
                shifts[i],
                length,
                DirectedRounding.addDown(earliest, -shifts[i]),
                DirectedRounding.addDown(tails.distance(t), -after)));
      }
    }
    tasks.sort(Comparator.comparingDouble(Task::length).reversed());
    return new UnaryResource(List.copyOf(tasks), pairs, tails);
  }

  /** Returns the tasks, the longest first. */
  public List<Task> tasks() {
    return tasks;
  }

  double length() {
    return tasks.stream().mapToDouble(Task::length).reduce(0, DirectedRounding::addDown);
  }

  private double least(ToDoubleFunction<Task> time) {
    return tasks.stream().mapToDouble(time).min().orElse(NEGATIVE_INFINITY);
  }

  /** Returns what these tasks together prove for z, or minus infinity. */
  public double end() {
    return DirectedRounding.addDown(
        DirectedRounding.addDown(least(Task::head), length()), least(Task::tail));
  }

  /** Returns the latest {@link #end} of any subset: Jackson's bound for one machine. */
  double latestEnd() {
    List<Task> byTail =
        tasks.stream().sorted(Comparator.comparingDouble(Task::tail).reversed()).toList();
    double latest = NEGATIVE_INFINITY;
    for (Task first : tasks) {
      double end = first.head();
      for (Task task : byTail) {
        if (task.head() >= first.head()) {
          end = DirectedRounding.addDown(end, task.length());
          latest = Math.max(latest, DirectedRounding.addDown(end, task.tail()));
        }
      }
    }
    return latest;
  }

  /**
   * Returns subsets of at most this size, of the longest tasks, that may have a late {@link #end}.
   */
  public Stream<UnaryResource> subsets(int most) {
    List<Task> longest = tasks.subList(0, Math.min(tasks.size(), MAX_COMPARED));
    return longest.stream()
        .map(Task::head)
        .distinct()
        .flatMap(
            head ->
                longest.stream()
                    .map(Task::tail)
                    .distinct()
                    .map(
                        tail ->
                            longest.stream()
                                .filter(t -> t.head() >= head && t.tail() >= tail)
                                .limit(most)
                                .toList()))
        .filter(subset -> subset.size() > 1)
        .map(subset -> new UnaryResource(subset, pairs, tails));
  }

  /**
   * Returns blocks of at most this size in the order of the heads, each with a task of the next.
   */
  public Stream<UnaryResource> blocks(int size) {
    List<Task> byHead = tasks.stream().sorted(Comparator.comparingDouble(Task::head)).toList();
    return IntStream.iterate(0, first -> first + 1 < byHead.size(), first -> first + size - 1)
        .mapToObj(
            first ->
                new UnaryResource(
                    byHead.subList(first, Math.min(first + size, byHead.size())), pairs, tails));
  }

  /** Returns the disjunctions that order the tasks. */
  public List<IndexedDisjunction> disjunctions() {
    return tasks.stream()
        .flatMap(a -> others(a).map(b -> pairs.order(a.variable(), b.variable()).disjunction()))
        .distinct()
        .toList();
  }

  /** Returns the global rows that tie the tasks to z. */
  public List<Row> ties() {
    return tasks.stream().flatMap(task -> tails.path(task.variable()).stream()).distinct().toList();
  }

  private Stream<Task> others(Task task) {
    return tasks.stream().filter(other -> other.variable() != task.variable());
  }

  /** Returns the closed-form rows for which the tasks have heads or tails. */
  public List<Row> rows(IndexedModel model, String name) {
    List<Row> rows = new ArrayList<>();
    for (Task task : tasks) {
      before(task, model, name).ifPresent(rows::add);
      after(task, model, name).ifPresent(rows::add);
    }
    return rows;
  }

  /**
   * Returns for each task the two rows of subsets that a point violates most. The subsets are those
   * from some head on, and from some tail on (Dyer and Wolsey, 1990).
   */
  List<Row> cuts(IndexedModel model, String name, double[] point) {
    List<Row> cuts = new ArrayList<>();
    for (Task task : tasks) {
      tightest(task, Task::head, other -> pairs.order(other.variable(), task.variable()), point)
          .before(task, model, name)
          .ifPresent(cuts::add);
      tightest(task, Task::tail, other -> pairs.order(task.variable(), other.variable()), point)
          .after(task, model, name)
          .ifPresent(cuts::add);
    }
    return cuts;
  }

  /** Returns the subset with a task in it whose least time plus lengths is largest at a point. */
  private UnaryResource tightest(
      Task task,
      ToDoubleFunction<Task> time,
      Function<Task, DisjunctiveGraph.Order> order,
      double[] point) {
    List<Task> sorted = tasks.stream().sorted(Comparator.comparingDouble(time).reversed()).toList();
    int best = sorted.size();
    double largest = NEGATIVE_INFINITY;
    double lengths = 0;
    boolean reached = false;
    for (int n = 0; n < sorted.size(); n++) {
      Task other = sorted.get(n);
      reached |= other.equals(task);
      for (int disjunct :
          other.equals(task) ? List.<Integer>of() : order.apply(other).disjuncts()) {
        lengths += other.length() * point[disjunct];
      }
      if (reached && time.applyAsDouble(other) + lengths >= largest) {
        largest = time.applyAsDouble(other) + lengths;
        best = n + 1;
      }
    }
    return new UnaryResource(sorted.subList(0, best), pairs, tails);
  }

  private Optional<Row> before(Task task, IndexedModel model, String name) {
    int t = task.variable();
    double least = DirectedRounding.addDown(least(Task::head), task.shift());
    Map<Integer, Double> terms = sum(task, other -> pairs.order(other.variable(), t));
    terms.put(t, (double) tails.direction);
    return Double.isFinite(least)
        ? Optional.of(Row.of(name + ".before." + model.name(t), terms, least, POSITIVE_INFINITY))
        : Optional.empty();
  }

  private Optional<Row> after(Task task, IndexedModel model, String name) {
    int t = task.variable();
    double tail = least(Task::tail);
    if (!Double.isFinite(tail)) {
      return Optional.empty();
    }
    Map<Integer, Double> terms = sum(task, other -> pairs.order(t, other.variable()));
    terms.put(t, (double) -tails.direction);
    terms.merge(tails.sink, (double) tails.direction, Double::sum);
    double least =
        DirectedRounding.addDown(DirectedRounding.addDown(task.length(), -task.shift()), tail);
    return Optional.of(Row.of(name + ".after." + model.name(t), terms, least, POSITIVE_INFINITY));
  }

  /** One disjunct may order several pairs, and then stands for several lengths. */
  private Map<Integer, Double> sum(Task task, Function<Task, DisjunctiveGraph.Order> order) {
    Map<Integer, Double> terms = new TreeMap<>();
    others(task)
        .forEach(
            other ->
                order
                    .apply(other)
                    .disjuncts()
                    .forEach(j -> terms.merge(j, -other.length(), DirectedRounding::addUp)));
    return terms;
  }
}
