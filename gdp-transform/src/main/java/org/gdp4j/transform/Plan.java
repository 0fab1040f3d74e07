package org.gdp4j.transform;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.auto.Sharing;
import org.gdp4j.transform.auto.Tactics;
import org.gdp4j.transform.bounds.DerivedBounds;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.formulation.Formulation;
import org.gdp4j.transform.formulation.Hybrid;
import org.gdp4j.transform.formulation.Hybrid.Use;
import org.gdp4j.transform.formulation.Recipe;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.search.BranchAndBound;
import org.gdp4j.transform.search.Findings;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.NodeLp;
import org.jspecify.annotations.Nullable;

/** The way from a model and options to a formulation, for one call. */
final class Plan {
  private final Budget budget;
  private final Program program;
  private final Grouping form;
  private final Options options;
  private final Recipes recipes;
  private final @Nullable Solver solver;
  private Method method;
  private volatile @Nullable Method reported;
  private volatile @Nullable Size size;

  /** What AUTO chose, where it has a free hand. */
  private @Nullable Tactics tactics;

  /** Null until it is derived, and after that if the model has no solution. */
  private @Nullable Box box;

  /** {@code fallback} is the method where the options give neither one nor an M. */
  Plan(Gdp model, Options options, @Nullable Solver solver, Method fallback) {
    this(
        options.startBudget(), new Program(model, options.values.fixed), options, solver, fallback);
  }

  private Plan(
      Budget budget, Program program, Options options, @Nullable Solver solver, Method fallback) {
    this.budget = budget;
    this.program = program;
    form = Grouping.of(program, options.steps());
    recipes = new Recipes(program, form, options);
    this.options = options;
    this.solver = solver;
    Method forGivenM = form.isStepped() ? Method.HYBRID : Method.BIGM;
    method =
        Objects.requireNonNullElse(
            options.values.method, options.hasGivenM() ? forGivenM : fallback);
    recipes.check(method);
  }

  /**
   * Returns the plan with variables that are far from 0 counted from their bounds. A given M is
   * checked and explained in the model's own numbers, so those stay.
   */
  Plan centred() {
    try {
      Program centred = options.hasGivenM() ? program : DerivedBounds.centred(program, budget);
      return centred == program ? this : new Plan(budget, centred, options, solver, method);
    } catch (Budget.Spent e) {
      return this; // The solve reports the limit as soon as it starts.
    }
  }

  /** Returns the plan for the solutions that are no worse than a value, centred on those. */
  Plan below(double value) {
    Box whole = Objects.requireNonNull(box);
    Box within = new DerivedBounds(program, budget).below(whole, value).orElse(whole);
    Program centred = program.centredOn(within);
    Plan narrowed = new Plan(budget, centred, options, solver, method);
    narrowed.method = method;
    narrowed.box = within;
    narrowed.tactics = tactics;
    if (centred != program) {
      Box moved = centred.adopt(within, program);
      narrowed.box = new DerivedBounds(centred, budget).below(moved, value).orElse(moved);
      narrowed.tactics = tactics == null ? null : tactics.withoutRows();
    }
    return narrowed;
  }

  Budget budget() {
    return budget;
  }

  /** Returns the seconds for which a first search runs alone, given those that it asks for. */
  double headStart(double seconds) {
    return options.values.headStart ? seconds : 0;
  }

  Program program() {
    return program;
  }

  Method method() {
    return method;
  }

  Optional<Box> box() {
    return Optional.ofNullable(box);
  }

  Optional<Tactics> tactics() {
    return Optional.ofNullable(tactics);
  }

  /** Returns what AUTO chose, for people. */
  List<String> notes() {
    return tactics == null ? List.of() : tactics.notes(program);
  }

  /** Names a method in the results, where that is not the formulation's. */
  void report(Method used) {
    reported = used;
  }

  Result result(Findings findings) {
    return new Result(
        findings,
        Objects.requireNonNullElse(reported, method),
        options.steps(),
        size,
        budget.elapsed());
  }

  /** Returns a MILP with the model's solutions. */
  Formulation exact() {
    refuseBranch();
    deriveBox();
    return build(Use.EXACT).formulation;
  }

  /** A formulation, and what wrote it unless the model has no solution. */
  record Built(Formulation formulation, Optional<Hybrid> writer) {}

  /**
   * Returns a formulation of which only the LP relaxation need be valid.
   *
   * @param meanwhile is first given a weaker one, if listing the terms may take long
   */
  Built forBound(Consumer<Milp> meanwhile) {
    refuseBranch();
    deriveBox();
    BigInteger most = BigInteger.valueOf(options.values.maxTerms);
    if (box != null
        && form.groups(choice -> method == Method.HULL).stream()
            .anyMatch(group -> group.product(program).compareTo(most) > 0)) {

      meanwhile.accept(
          write(
                  Grouping.of(program, ""),
                  plain(Method.BIGM),
                  box.withoutBoundsBeyond(Conditioning.MODERATE),
                  Use.LOOSE)
              .formulation
              .milp());
    }
    return build(Use.BOUND);
  }

  private void refuseBranch() {
    if (method == Method.BRANCH) {
      throw new Refusal("--method branch solves without a formulation", "use hull or bigm here");
    }
  }

  /** Returns a MILP, or nothing if the model is to be solved by branching. */
  Optional<Formulation> exactOrBranch(Consumer<String> notes) {
    Method asked = method;
    if (solver != null
        && (asked == Method.INDICATOR || options.values.methods.containsValue(Method.INDICATOR))) {
      solver.requireIndicators();
    }
    deriveBox();
    if (asked == Method.BRANCH) {
      if (box == null) {
        size = Formulation.infeasible(program).size(program);
      }
      return Optional.empty();
    }
    try {
      Formulation milp = build(Use.EXACT).formulation;
      notes().forEach(notes);
      return Optional.of(milp);
    } catch (Refusal e) {
      if (asked != Method.AUTO || !options.values.methods.isEmpty()) {
        throw e;
      }
      notes.accept("branched on the disjunctions: " + e.reason());
      method = Method.BRANCH;
      return Optional.empty();
    }
  }

  private void deriveBox() {
    budget.check();
    box = new DerivedBounds(program, budget).derive(options.values.pruning, solver).orElse(null);
    if (box != null
        && method == Method.AUTO
        && options.values.pruning == Pruning.FULL
        && !form.isStepped()
        && options.values.methods.isEmpty()) {
      tactics = Tactics.of(program, box, budget);
    }
  }

  private Built build(Use use) {
    boolean auto = method == Method.AUTO;
    if (auto) {
      method = tactics == null ? preferred() : tactics.method(program);
    }
    Built built;
    try {
      built =
          box == null
              ? new Built(Formulation.infeasible(program), Optional.empty())
              : checked(box, use);
    } catch (Refusal e) {
      if (!auto || form.isStepped()) {
        throw e;
      }
      method = method == Method.HULL ? Method.BIGM : Method.HULL;
      tactics = tactics == null ? null : tactics.withOneMethod();
      built = checked(Objects.requireNonNull(box), use);
    }
    boolean whole = built.writer.map(writer -> writer.unwritten().isEmpty()).orElse(true);
    size = whole ? built.formulation.size(program) : null;
    return built;
  }

  private Built checked(Box within, Use use) {
    Recipe recipe = recipe();
    if (options.hasGivenM()) {
      new GivenM(program, options, solver, budget).check(recipe, form, within);
    }
    return write(form, recipe, within, use);
  }

  private Recipe recipe() {
    Recipe given = recipes.of(method);
    Tactics chosen = tactics;
    return chosen == null
        ? given
        : given.with(method == Method.HYBRID ? chosen::method : given.method(), chosen.rows());
  }

  private Built write(Grouping groups, Recipe recipe, Box within, Use use) {
    Hybrid writer = new Hybrid(program, groups, recipe, within, solver, budget);
    return new Built(writer.write(use), Optional.of(writer));
  }

  private Method preferred() {
    return form.isStepped() ? Method.HULL : new Sharing(program).overall();
  }

  private Recipe plain(Method only) {
    return Recipe.of(only, options.values.pruning, options.values.maxTerms);
  }

  /** Returns the same kind of MILP within the box of {@link #below}, if it is still valid there. */
  Optional<Formulation> rebuilt() {
    Box smaller = Objects.requireNonNull(box);
    try {
      return Optional.of(write(form, recipe().withoutGivenM(), smaller, Use.EXACT).formulation);
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  /** Returns a relaxation of {@link #forBound} that does without the very wide bounds. */
  Milp moderate() {
    return box == null
        ? Formulation.infeasible(program).milp()
        : write(form, recipe(), box.withoutBoundsBeyond(Conditioning.MODERATE), Use.LOOSE)
            .formulation
            .milp();
  }

  /** Returns the relaxation for branching to start from. It takes any box. */
  Formulation relaxation(Box within) {
    Built built =
        write(form, plain(method == Method.HYBRID ? Method.BIGM : preferred()), within, Use.LOOSE);
    Optional<Refusal> tooLarge = built.writer.flatMap(Hybrid::firstRefusal);
    if (tooLarge.isEmpty()) {
      return built.formulation;
    }
    if (form.isStepped() && options.values.method == Method.BRANCH) {
      throw tooLarge.get();
    }
    return write(Grouping.of(program, ""), plain(Method.BIGM), within, Use.LOOSE).formulation;
  }

  /** Does some work with a branch and bound over the box. Without a MILP, its LP gives the size. */
  void branch(Solver with, Incumbent incumbent, Budget within, Consumer<BranchAndBound> work) {
    Box root = Objects.requireNonNull(box);
    try (NodeLp lp = NodeLp.of(program, root, this::relaxation, with, within)) {
      size = size == null ? lp.formulation().size(program) : size;
      work.accept(new BranchAndBound(program, root, lp, with, incumbent, within));
    }
  }
}
