package org.gdp4j.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.hierarchy.Explorer;
import org.gdp4j.hierarchy.NamedStrategy;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.Strengthening;

/**
 * Binds {@link Solver}, {@link Extensions}, {@link GdpSolver}, {@link Explorer} and {@link
 * CuttingPlanes}, each as a singleton.
 *
 * <p>Other modules add extensions through a {@link Multibinder} of {@link Formulation}, {@link
 * Strengthening}, {@link Search}, {@link PrimalHeuristic}, {@link BranchingRule} or {@link
 * NamedStrategy}.
 */
public final class GdpModule extends AbstractModule {
  private final Supplier<Solver> solver;
  private final Supplier<Extensions> extensions;

  /** Binds the preferred solver, and starts from the extensions on the class path. */
  public GdpModule() {
    solver = () -> Solvers.discover().preferred();
    extensions = Extensions::discover;
  }

  /** Binds this solver, and starts from these extensions. */
  public GdpModule(Solver solver, Extensions extensions) {
    this.solver = () -> solver;
    this.extensions = () -> extensions;
  }

  @Override
  protected void configure() {
    Stream.of(
            Formulation.class,
            Strengthening.class,
            Search.class,
            PrimalHeuristic.class,
            BranchingRule.class,
            NamedStrategy.class)
        .forEach(kind -> Multibinder.newSetBinder(binder(), kind));
  }

  @Provides
  @Singleton
  Solver solver() {
    return solver.get();
  }

  @Provides
  @Singleton
  Extensions extensions(
      Set<Formulation> formulations,
      Set<Strengthening> strengthenings,
      Set<Search> searches,
      Set<PrimalHeuristic> heuristics,
      Set<BranchingRule> rules,
      Set<NamedStrategy> strategies) {
    return extensions
        .get()
        .with(
            Stream.of(formulations, strengthenings, searches, heuristics, rules, strategies)
                .flatMap(Set::stream)
                .toArray(Extension[]::new));
  }

  @Provides
  @Singleton
  GdpSolver gdpSolver(Solver solver, Extensions extensions) {
    return new GdpSolver(solver, extensions);
  }

  @Provides
  @Singleton
  Explorer explorer(Solver solver, Extensions extensions) {
    return new Explorer(solver, extensions);
  }

  @Provides
  @Singleton
  CuttingPlanes cuttingPlanes(Solver solver, Extensions extensions) {
    return new CuttingPlanes(solver, extensions);
  }
}
