package org.example.planner;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;

/** The libraries have plain constructors, so a module of your own wires them. */
final class SolverModule extends AbstractModule {
  @Provides
  @Singleton
  GdpSolver solver() {
    return new GdpSolver(Solvers.discover().named("highs"));
  }

  @Provides
  Options options() {
    return Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(60));
  }
}
