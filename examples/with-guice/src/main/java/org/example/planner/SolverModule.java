package org.example.planner;

import com.google.inject.AbstractModule;
import org.gdp4j.guice.GdpModule;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Options;

/** Installs gdp4j's own module, and binds the options of this application. */
final class SolverModule extends AbstractModule {
  @Override
  protected void configure() {
    install(new GdpModule());
    bind(Options.class).toInstance(Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(60)));
  }
}
