package org.gdp4j.solver.conformance;

import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.Solver;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The conformance suite, for JUnit 5. Extend it in a test class and return your solver.
 *
 * <p>A check is skipped, with its reason printed, if it needs a {@link Capability} that the plugin
 * does not declare, or if the vendor's library or licence is {@link Missing}. Edits, duals and rays
 * are always checked, since gdp4j covers them.
 */
@ExtendWith(Skips.class)
public abstract class SolverConformance {
  /** For subclasses. */
  protected SolverConformance() {}

  /** Returns the solver to check. It is called often. */
  protected abstract Solver solver();

  /** Linear programs: answers, duals and rays. */
  @Nested
  final class Lps extends LpChecks {
    Lps() {
      super(solver());
    }
  }

  /** Edits and re-solves. */
  @Nested
  final class Edits extends EditChecks {
    Edits() {
      super(solver());
    }
  }

  /** Integers, indicator rows and ordered sets. */
  @Nested
  final class Milps extends MilpChecks {
    Milps() {
      super(solver());
    }
  }

  /** Limits, starts, progress and cancellation. */
  @Nested
  final class Searches extends SearchChecks {
    Searches() {
      super(solver());
    }
  }

  /** The bounds that are reported after a start. */
  @Nested
  final class Starts extends StartChecks {
    Starts() {
      super(solver());
    }
  }

  /** Solving and closing from within a monitor. */
  @Nested
  final class Reentrancy extends ReentrancyChecks {
    Reentrancy() {
      super(solver());
    }
  }

  /** Options, threads, closing and memory. */
  @Nested
  final class Lifecycle extends LifecycleChecks {
    Lifecycle() {
      super(solver());
    }
  }
}
