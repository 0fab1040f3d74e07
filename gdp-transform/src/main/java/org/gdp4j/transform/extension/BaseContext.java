package org.gdp4j.transform.extension;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Context;
import org.jspecify.annotations.Nullable;

/**
 * The base of every context. A built-in extension that needs more than the exported interfaces gets
 * it through {@link #of}.
 */
public class BaseContext implements Context {
  private final Program program;
  private final Box box;
  private final @Nullable Solver solver;
  private final Budget budget;
  private final Consumer<String> notes;

  public BaseContext(
      Program program, Box box, @Nullable Solver solver, Budget budget, Consumer<String> notes) {
    this.program = program;
    this.box = box;
    this.solver = solver;
    this.budget = budget;
    this.notes = notes;
  }

  public static BaseContext of(Context context) {
    return (BaseContext) context;
  }

  public Budget budget() {
    return budget;
  }

  @Override
  public Program model() {
    return program;
  }

  @Override
  public Box bounds() {
    return box;
  }

  @Override
  public Optional<Solver> solver() {
    return Optional.ofNullable(solver);
  }

  @Override
  public Limits limits() {
    return budget.left();
  }

  @Override
  public boolean isCancelled() {
    return budget.cancelled();
  }

  @Override
  public void checkLimits() {
    budget.check();
  }

  @Override
  public void note(String remark) {
    notes.accept(Objects.requireNonNull(remark));
  }

  @Override
  public void count(String name, long amount) {
    budget.counts().add(name, amount);
  }
}
