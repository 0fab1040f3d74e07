package org.example.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Result;

/**
 * Solves a job shop by clause learning, or fails. Standard input has the optimum, the numbers of
 * jobs and machines, and then each job's machines and durations.
 */
public final class JobShop {
  private record Task(Variable start, int machine, int duration) {}

  private JobShop() {}

  public static void main(String[] args) {
    Scanner input = new Scanner(System.in, UTF_8);
    int optimum = input.nextInt();
    Result result = new GdpSolver(Solvers.discover().preferred()).solve(read(input));
    if (result.status() != Status.OPTIMAL
        || result.objective().orElseThrow() != optimum
        || result.method() != Method.BRANCH
        || result.notes().stream().noneMatch(note -> note.contains("learning"))) {
      throw new IllegalStateException(result + " by " + result.method() + " " + result.notes());
    }
    System.out.println("makespan " + optimum + " by clause learning");
  }

  private static Gdp read(Scanner input) {
    int jobs = input.nextInt();
    int machines = input.nextInt();
    Gdp.Builder model = Gdp.builder("shop");
    Variable makespan = model.continuous("makespan", 0, 10_000);
    List<Task> tasks = new ArrayList<>();
    for (int n = 0; n < jobs * machines; n++) {
      Task task = new Task(model.continuous("t" + n, 0, 10_000), input.nextInt(), input.nextInt());
      model.require(makespan.ge(task.start.plus(task.duration)));
      if (n % machines > 0) {
        model.require(task.start.ge(tasks.get(n - 1).start.plus(tasks.get(n - 1).duration)));
      }
      for (Task other : tasks) {
        if (other.machine == task.machine) {
          model.exactlyOne(
              task.start.name() + "," + other.start.name(),
              before(task, other),
              before(other, task));
        }
      }
      tasks.add(task);
    }
    return model.minimize(makespan).build();
  }

  private static Disjunct before(Task first, Task second) {
    return Disjunct.of(
        first.start.name() + "<" + second.start.name(),
        second.start.ge(first.start.plus(first.duration)));
  }
}
