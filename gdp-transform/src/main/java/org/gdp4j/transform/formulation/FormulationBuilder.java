package org.gdp4j.transform.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;
import org.gdp4j.transform.terms.Term;
import org.gdp4j.transform.terms.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Builds one MILP, in which each disjunction or group has the formulation that a {@link
 * FormulationSpec} gives it.
 */
public final class FormulationBuilder {
  /** What the result must be good for. */
  public enum Use {
    /** A MILP with exactly the model's solutions. */
    EXACT,
    /** Its LP relaxation, so recession cones need not agree. Hulls too large are left out. */
    BOUND,
    /** Any relaxation, so rows with no M are left out as well. */
    LOOSE
  }

  /** Pricing solves its LP many times over, so a larger hull is priced too. */
  private static final int MOST_TERMS_BESIDE_PRICING = 200;

  /** The relaxation for bound tightening does without a hull of more terms. */
  private static final int MOST_TERMS_FOR_TIGHTENING = 10_000;

  private record Undecided(String name, List<Conjunct.Term> terms) implements Conjunct {}

  private final Program program;
  private final Grouping form;
  private final FormulationSpec spec;
  private final Box box;
  private final @Nullable Solver solver;
  private final Budget budget;
  private final Terms terms;
  private final List<Group> unwritten = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Refusal firstRefusal;

  public FormulationBuilder(
      Program program,
      Grouping form,
      FormulationSpec spec,
      Box box,
      @Nullable Solver solver,
      Budget budget) {
    this.program = program;
    this.form = form;
    this.spec = spec;
    this.box = box;
    this.solver = solver;
    this.budget = budget;
    terms = new Terms(program, box, spec.pruning(), spec.maxTerms(), solver, budget);
  }

  /** Returns what gives the hull relaxation within any box, for {@link BoundTightening#derive}. */
  public static Function<Box, Milp> hullRelaxation(Program program, Budget budget) {
    FormulationSpec hulls =
        FormulationSpec.plain(true, PruningLevel.NONE, MOST_TERMS_FOR_TIGHTENING);
    return box ->
        new FormulationBuilder(program, Grouping.of(program, ""), hulls, box, null, budget)
            .write(Use.LOOSE)
            .milp();
  }

  /** Returns the groups that were too large to write, and that a bound must still price. */
  public List<Group> unwritten() {
    return List.copyOf(unwritten);
  }

  /** Returns why the first of them was too large. */
  public Optional<Refusal> firstRefusal() {
    return Optional.ofNullable(firstRefusal);
  }

  /** Returns what lists and prunes the terms. */
  public Terms terms() {
    return terms;
  }

  /** Returns the formulations' remarks. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * Writes the formulation. Call it once.
   *
   * @throws Refusal if it would not be good for that use
   */
  public FormulatedMilp write(Use use) {
    List<Group> groups = spec.groups(form);
    // All groups are listed before any is written, so that a refusal comes at once.
    List<Optional<List<Term>>> listed = groups.stream().map(group -> list(group, use)).toList();
    if (use == Use.BOUND && !unwritten.isEmpty()) {
      listed = withoutLargeHulls(groups, listed);
    }
    Milp.Builder milp = FormulatedMilp.start(program, box, form.outside());
    Writers writers = new Writers(milp, use);
    TermWeights weights = new TermWeights(program, box, milp, spec.binaryTerms());
    BitSet grouped = new BitSet();
    long count = 0;
    for (int n = 0; n < groups.size(); n++) {
      Group group = groups.get(n);
      group.disjuncts().forEach(grouped::set);
      List<Term> own = listed.get(n).orElse(null);
      if (own != null) {
        count += own.size();
        WeightedGroup weighted = weights.add(group, own);
        // Without a term, the weights' rows already leave no solution.
        if (!own.isEmpty() || isHull(group)) {
          writers.write(spec.of(group, program), weighted);
        }
      }
    }
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      List<Integer> rest =
          disjunction.disjuncts().stream()
              .filter(j -> !grouped.get(j) && box.upper(j) > 0)
              .toList();
      count += rest.size();
      write(disjunction, rest, writers);
    }
    spec.rows().forEach(row -> row.addTo(milp));
    return new FormulatedMilp(milp.build(), count);
  }

  private boolean isHull(Group group) {
    return spec.of(group, program) instanceof Hull;
  }

  private List<Optional<List<Term>>> withoutLargeHulls(
      List<Group> groups, List<Optional<List<Term>>> listed) {
    List<Optional<List<Term>>> kept = new ArrayList<>(listed);
    for (int n = 0; n < groups.size(); n++) {
      if (listed.get(n).map(List::size).orElse(0) > MOST_TERMS_BESIDE_PRICING
          && isHull(groups.get(n))) {
        unwritten.add(groups.get(n));
        kept.set(n, Optional.empty());
      }
    }
    return kept;
  }

  /** Pricing and the test of recession cones belong to the hull, so no other group gets them. */
  private Optional<List<Term>> list(Group group, Use use) {
    List<Term> listed;
    try {
      listed = terms.of(group);
    } catch (Refusal tooLarge) {
      if (use == Use.EXACT || (use == Use.BOUND && !isHull(group))) {
        throw tooLarge;
      }
      unwritten.add(group);
      firstRefusal = firstRefusal == null ? tooLarge : firstRefusal;
      return Optional.empty();
    }
    return Optional.of(
        use == Use.EXACT && isHull(group)
            ? new RecessionCones(program, box, solver, budget).validTerms(group, listed)
            : listed);
  }

  /** Writes the rows of true disjuncts as they are, and gives the others to the formulation. */
  private void write(IndexedDisjunction disjunction, List<Integer> disjuncts, Writers writers) {
    List<Conjunct.Term> undecided = new ArrayList<>();
    for (int disjunct : disjuncts) {
      if (box.lower(disjunct) == 1) {
        program.rowsOf(disjunct).forEach(row -> row.addTo(writers.milp()));
      } else {
        undecided.add(new Conjunct.Term(disjunct, program.rowsOf(disjunct)));
      }
    }
    if (!undecided.isEmpty()) {
      writers.write(
          spec.unstepped().apply(disjunction), new Undecided(disjunction.name(), undecided));
    }
  }

  /** The context of the formulations, which starts each one's writer when it is first needed. */
  private final class Writers extends BaseContext implements FormulationContext {
    private final Milp.Builder milp;
    private final Use use;
    private final IdentityHashMap<Formulation, Consumer<Conjunct>> started =
        new IdentityHashMap<>();

    Writers(Milp.Builder milp, Use use) {
      super(program, box, solver, budget, notes::add);
      this.milp = milp;
      this.use = use;
    }

    void write(Formulation formulation, Conjunct conjunct) {
      checkLimits();
      started
          .computeIfAbsent(formulation, f -> ExtensionCalls.callback(f, () -> f.writer(this)))
          .accept(conjunct);
    }

    @Override
    public Milp.Builder milp() {
      return milp;
    }

    @Override
    public boolean isRelaxation() {
      return use == Use.LOOSE;
    }

    @Override
    public void refuse(String reason, String remedy) {
      throw new Refusal(reason, remedy);
    }
  }
}
