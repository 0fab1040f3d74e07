package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Variable;

/**
 * Job-shop scheduling with the least makespan, in the disjunctive formulation of Manne (1960): one
 * disjunction orders each pair of operations on a machine. The plan joins the four longest
 * operations of the busiest machine, with the precedence rows of their jobs.
 */
public final class JobShop {
  private static final int PLANNED = 4;

  /** Jobs count from 1, and each uses a machine at most once. */
  public record Operation(int job, int machine, int time) {}

  private JobShop() {}

  static InstanceBuilder generate(int jobs, int machines, Random random) {
    List<Operation> operations = new ArrayList<>();
    for (int job = 1; job <= jobs; job++) {
      List<Integer> route = new ArrayList<>(IntStream.range(0, machines).boxed().toList());
      Collections.shuffle(route, random);
      for (int machine : route) {
        operations.add(new Operation(job, machine, InstanceFamily.between(random, 1, 20)));
      }
    }
    return of(operations);
  }

  /**
   * Builds the model from operations that are listed job by job, each job's in processing order.
   */
  public static InstanceBuilder of(List<Operation> operations) {
    double horizon = operations.stream().mapToDouble(Operation::time).sum();
    InstanceBuilder builder = new InstanceBuilder();
    Variable makespan = builder.variable("makespan", horizon, 1);
    Map<Integer, List<Integer>> onMachine = new TreeMap<>();
    List<Variable> starts = new ArrayList<>();
    for (Operation op : operations) {
      onMachine.computeIfAbsent(op.machine, m -> new ArrayList<>()).add(starts.size());
      starts.add(
          builder.variable(InstanceBuilder.name("t", op.job, op.machine), horizon - op.time, 0));
    }
    for (int k = 0; k < operations.size(); k++) {
      Operation op = operations.get(k);
      boolean last = k + 1 == operations.size() || operations.get(k + 1).job != op.job;
      builder.row(next(op), (last ? makespan : starts.get(k + 1)).minus(starts.get(k)).ge(op.time));
    }
    BiFunction<Integer, Integer, Disjunct> first =
        (a, b) ->
            Disjunct.of(
                InstanceBuilder.name(
                    "first",
                    operations.get(a).machine,
                    operations.get(a).job,
                    operations.get(b).job),
                starts.get(b).minus(starts.get(a)).ge(operations.get(a).time));
    for (List<Integer> queue : onMachine.values()) {
      for (int a : queue) {
        queue.stream()
            .filter(b -> b > a)
            .forEach(
                b ->
                    builder.exactlyOne(
                        clash(operations.get(a), operations.get(b)),
                        first.apply(a, b),
                        first.apply(b, a)));
      }
    }
    List<Operation> longest =
        onMachine.values().stream()
            .map(queue -> queue.stream().map(operations::get).toList())
            .max(
                Comparator.comparingDouble(
                    queue -> queue.stream().mapToDouble(Operation::time).sum()))
            .orElseThrow()
            .stream()
            .sorted(Comparator.comparingInt(op -> -op.time))
            .limit(PLANNED)
            .sorted(Comparator.comparingInt(Operation::job))
            .toList();
    List<String> group = new ArrayList<>();
    longest.forEach(
        a -> longest.stream().filter(b -> b.job > a.job).forEach(b -> group.add(clash(a, b))));
    longest.forEach(
        a -> operations.stream().filter(op -> op.job == a.job).forEach(op -> group.add(next(op))));
    builder.group(longest.size() > 1 ? group : List.of());
    return builder;
  }

  private static String next(Operation op) {
    return InstanceBuilder.name("next", op.job, op.machine);
  }

  private static String clash(Operation a, Operation b) {
    return InstanceBuilder.name("clash", a.machine, a.job, b.job);
  }
}
