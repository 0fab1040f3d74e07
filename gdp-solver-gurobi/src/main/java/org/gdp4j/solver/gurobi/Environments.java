package org.gdp4j.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Lends each instance an environment of its own, since two threads may not share one. Starting one
 * checks the licence, perhaps with a server, so it is kept a moment for the next instance; no
 * longer, as it may hold a seat of a shared licence.
 */
final class Environments {
  private static final Executor LATER = CompletableFuture.delayedExecutor(5, TimeUnit.SECONDS);

  private final Map<String, String> options;
  private final boolean ownIntegrality;

  /** Holds an environment until it is taken again or disposed of, whichever is first. */
  private final Deque<AtomicReference<@Nullable GRBEnv>> idle = new ConcurrentLinkedDeque<>();

  Environments(Map<String, String> options) {
    this.options = options;
    ownIntegrality = options.keySet().stream().anyMatch("IntFeasTol"::equalsIgnoreCase);
  }

  /** Returns the jar's version, once an environment has started. */
  String version() {
    giveBack(take());
    // Read as fields, these would be fixed at the version that we compiled against.
    return Stream.of("MAJOR", "MINOR", "TECHNICAL")
        .map(Environments::versionPart)
        .collect(Collectors.joining("."));
  }

  private static String versionPart(String part) {
    try {
      return String.valueOf(GRB.class.getField("VERSION_" + part).get(null));
    } catch (ReflectiveOperationException e) {
      throw new SolverException("Gurobi's jar does not give its version", e);
    }
  }

  /** Tries the options on an environment that is never started, which needs no licence. */
  void checkOptions() {
    Errors.run(configured()::dispose);
  }

  Instance load(Milp problem) {
    GRBEnv env = take();
    try {
      return new GurobiInstance(new GRBModel(env), problem, ownIntegrality, () -> giveBack(env));
    } catch (GRBException e) {
      giveBack(env);
      throw Errors.of(e);
    }
  }

  private GRBEnv take() {
    for (var slot = idle.pollLast(); slot != null; slot = idle.pollLast()) {
      GRBEnv kept = slot.getAndSet(null);
      if (kept != null) {
        return kept;
      }
    }
    GRBEnv env = configured();
    try {
      env.start();
      return env;
    } catch (GRBException e) {
      Errors.run(env::dispose);
      throw Errors.of(e);
    }
  }

  private void giveBack(GRBEnv env) {
    AtomicReference<@Nullable GRBEnv> slot = new AtomicReference<>(env);
    idle.addLast(slot);
    LATER.execute(
        () -> {
          if (slot.getAndSet(null) != null) {
            Errors.run(env::dispose);
          }
        });
  }

  /** The user's options come last, and before the start, where a licence server's must be. */
  private GRBEnv configured() {
    GRBEnv env = empty();
    try {
      Parameters.set(env, "OutputFlag", "0");
      // At the default of 1e-6, the duals can prove less than the objective.
      Parameters.set(env, "OptimalityTol", "1e-9");
      options.forEach((key, value) -> Parameters.set(env, key, value));
      // Edits use rows and columns that are still pending.
      Parameters.set(env, "UpdateMode", "1");
      return env;
    } catch (RuntimeException e) {
      Errors.run(env::dispose);
      throw e;
    }
  }

  private static GRBEnv empty() {
    try {
      return Errors.get(() -> new GRBEnv(true));
    } catch (LinkageError e) {
      throw new SolverException(
          Missing.LIBRARY,
          "Gurobi's jar cannot load its native library (%s); use the jar of com.gurobi:gurobi, which holds it, or put your installation's lib folder on the library path"
              .formatted(e),
          e);
    }
  }
}
