package org.example.planner;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;

/** Chooses the cheaper way to meet a demand. */
public final class Planner {
  private final GdpSolver solver;
  private final Options options;

  @Inject
  Planner(GdpSolver solver, Options options) {
    this.solver = solver;
    this.options = options;
  }

  Result plan(double demand) {
    Gdp.Builder model = Gdp.builder("make-or-buy");
    Variable made = model.continuous("made", 0, 50);
    Variable bought = model.continuous("bought", 0, 100);
    model.require(made.plus(bought).ge(demand));
    model.exactlyOne(
        "line", Disjunct.of("open", made.ge(10)).withCost(40), Disjunct.of("shut", made.eq(0)));
    return solver.solve(model.minimize(made.times(2).plus(bought.times(5))).build(), options);
  }

  public static void main(String[] args) {
    Planner planner = Guice.createInjector(new SolverModule()).getInstance(Planner.class);
    System.out.println(planner.plan(12));
    System.out.println(planner.plan(60));
  }
}
