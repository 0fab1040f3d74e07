package org.gdp4j.cuts.separation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.LiftedHullWriter;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Outcome;
import org.gdp4j.transform.exact.DecimalLp;
import org.gdp4j.transform.lp.SafeDualBound;
import org.gdp4j.transform.pricing.Generator;
import org.gdp4j.transform.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * An LP over the hulls of some groups, with a column z for each column of the model that they use.
 * Its multipliers are the variables of (5.7) or (5.8). The caller adds an objective.
 *
 * <p>A hull's rows have penalised slacks, so the LP has multipliers even where a hull is empty or
 * too few of its vertices are known. The columns of subformulas are projected out of each hull,
 * since a cut can only use the model's names.
 */
final class HullLp implements AutoCloseable {
  /** One group's inequality β z ≥ least, and the right-hand side β₀ that the LP claimed for it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Part(double[] beta, double claimed, double least) {}

  private record Slack(int column, double unit) {}

  final DecimalLp draft = new DecimalLp();

  private final SeparationContext context;
  private final List<Block> blocks;
  private final SortedMap<Integer, Integer> z = new TreeMap<>();
  private final int t;
  private final int relief;
  private final LiftedHullWriter.@Nullable Placed outside;
  private final List<LiftedHullWriter.Hull> hulls = new ArrayList<>();
  private final List<Slack> slacks = new ArrayList<>();
  private final int[] generatorsAdded;
  private @Nullable Instance instance;
  private int columns;

  /**
   * Writes the hulls.
   *
   * @param together whether z must also satisfy the rows outside the groups
   * @param relieved whether the column {@link #relief} is the slack of every row of a term
   */
  HullLp(SeparationContext context, List<Block> blocks, boolean together, boolean relieved) {
    this.context = context;
    this.blocks = blocks;
    generatorsAdded = new int[blocks.size()];
    Program program = context.form().program();
    int named = program.model().names().size();
    Stream<Integer> used =
        together
            ? IntStream.range(0, program.columns()).boxed()
            : blocks.stream().flatMap(block -> block.columns().stream()).filter(j -> j < named);
    used.forEach(j -> z.computeIfAbsent(j, key -> draft.addColumn(null, null)));
    t = draft.addColumn(BigDecimal.ONE, BigDecimal.ONE);
    relief = draft.addColumn(BigDecimal.ZERO, null);
    outside =
        together
            ? new LiftedHullWriter(draft, t, this::z, Program.NONE).require(context.outside())
            : null;
    LiftedHullWriter lifted =
        new LiftedHullWriter(
            draft, t, j -> j < named ? z(j) : Program.NONE, relieved ? relief : Program.NONE);
    for (Block block : blocks) {
      context.budget().check();
      hulls.add(lifted.require(block.columns(), block.terms(), j -> addSlacks(j, together)));
    }
  }

  private void addSlacks(int column, boolean together) {
    int[] signs =
        column == Program.NONE ? new int[] {1} : together ? new int[] {1, -1} : new int[0];
    for (int sign : signs) {
      int slack = draft.addColumn(BigDecimal.ZERO, null);
      draft.add(slack, sign);
      slacks.add(new Slack(slack, column == Program.NONE ? 1 : context.ranges().unit(column)));
    }
  }

  /** Returns the program's columns that the LP has, in ascending order. */
  List<Integer> used() {
    return List.copyOf(z.keySet());
  }

  /** Returns the LP's column for one of the program's. */
  int z(int column) {
    return Objects.requireNonNull(z.get(column));
  }

  /**
   * Returns a non-negative column. If the LP is relieved, it is the slack of every row of a term.
   */
  int relief() {
    return relief;
  }

  /** Returns the solver's LP. The draft must not change after the first call. */
  Instance instance() {
    if (instance == null) {
      instance = context.solver().load(draft.rounded());
      columns = draft.columns();
    }
    return instance;
  }

  /** Adds a column that is 0 or more to the solver's LP, and returns it. */
  int addColumn(Map<Integer, Double> entries, double cost) {
    instance()
        .addColumn(
            entries.keySet().stream().mapToInt(r -> r).toArray(),
            entries.values().stream().mapToDouble(a -> a).toArray(),
            0,
            POSITIVE_INFINITY,
            cost);
    return columns++;
  }

  /** Sets the costs of some columns, and the penalty for a slack as large as its column's range. */
  void setObjective(Map<Integer, Double> given, double penalty) {
    Instance lp = instance();
    double[] costs = new double[columns];
    given.forEach((j, cost) -> costs[j] = cost);
    slacks.forEach(slack -> costs[slack.column] = penalty / slack.unit);
    lp.setObjective(costs, 0);
  }

  /** Sets the weight t: with 1 the LP ranges over points, and with 0 over directions. */
  void setWeight(double weight) {
    instance().setColumnBounds(t, weight, weight);
  }

  /** Adds the generators that are new, and solves. */
  Outcome solve() {
    for (int n = 0; n < blocks.size(); n++) {
      List<Generator> known = blocks.get(n).generators();
      for (; generatorsAdded[n] < known.size(); generatorsAdded[n]++) {
        add(known.get(generatorsAdded[n]), hulls.get(n));
      }
    }
    return context.budget().solve(instance());
  }

  private void add(Generator generator, LiftedHullWriter.Hull hull) {
    Map<Integer, Double> entries = new TreeMap<>();
    for (int k = 0; k < hull.ties().size(); k++) {
      if (hull.ties().get(k) != Program.NONE && generator.values().get(k) != 0) {
        entries.put(hull.ties().get(k), -generator.values().get(k));
      }
    }
    if (!generator.ray()) {
      entries.put(hull.weightRow(), 1.0);
    }
    addColumn(entries, 0);
  }

  /** Returns whether the last solution lies in the hulls, to within this share of the ranges. */
  boolean isInside(double tolerance) {
    double[] values = instance().values();
    return slacks.stream().allMatch(slack -> values[slack.column] <= tolerance * slack.unit);
  }

  /** Returns each group's inequality for some multipliers. This prices the groups that need it. */
  List<Part> parts(double[] duals) {
    IntFunction<Part> part =
        n -> {
          double[] beta = beta(n, duals);
          double claimed = claimed(n, duals);
          return new Part(beta, claimed, blocks.get(n).least(beta, claimed));
        };
    return blocks.size() == 1 ? List.of(part.apply(0)) : context.workers().map(blocks.size(), part);
  }

  private double[] beta(int block, double[] duals) {
    return hulls.get(block).ties().stream()
        .mapToDouble(r -> r == Program.NONE ? 0 : duals[r])
        .toArray();
  }

  private double claimed(int block, double[] duals) {
    return duals[hulls.get(block).weightRow()];
  }

  /** Returns the sum of the groups' β₀. */
  double claimed(double[] duals) {
    return IntStream.range(0, blocks.size()).mapToDouble(n -> claimed(n, duals)).sum();
  }

  /** Returns whether a generator that the LP lacks has a negative reduced cost. */
  boolean canImprove(double[] duals) {
    for (int n = 0; n < blocks.size(); n++) {
      List<Generator> known = blocks.get(n).generators();
      for (Generator fresh : known.subList(generatorsAdded[n], known.size())) {
        if (fresh.value(beta(n, duals)) < (fresh.ray() ? 0 : claimed(n, duals))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the safe cut of each group that has one. */
  List<Cut> cuts(List<Part> parts, double[] duals) {
    return IntStream.range(0, parts.size())
        .mapToObj(n -> cut(n, parts.get(n), duals))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Cut> cut(int block, Part part, double[] duals) {
    return part.least <= 0 && SafeDualBound.largest(part.beta) == 0
        ? Optional.empty()
        : blocks.get(block).cut(part.beta, part.least, hulls.get(block), duals);
  }

  /** Returns the one cut α z ≥ α₀ that the groups' cuts and the outside rows add up to. */
  Optional<Cut> sum(double[] alpha, List<Part> parts, double[] duals) {
    LiftedHullWriter.Placed gamma = Objects.requireNonNull(outside);
    Map<Halfspace, Double> multipliers = new LinkedHashMap<>();
    double[] given = gamma.multipliers(duals);
    IntStream.range(0, given.length)
        .forEach(r -> multipliers.put(gamma.polyhedron().rows().get(r), given[r]));
    List<Halfspace> rows = new ArrayList<>(gamma.polyhedron().all());
    for (int n = 0; n < parts.size(); n++) {
      List<Integer> own = blocks.get(n).columns();
      double[] beta = parts.get(n).beta;
      Cut cut = cut(n, parts.get(n), duals).orElse(null);
      if (cut != null) {
        rows.add(cut.exact());
        multipliers.put(
            rows.get(rows.size() - 1), cut.multipleIn(j -> beta[Collections.binarySearch(own, j)]));
      }
    }
    Polyhedron whole = new Polyhedron(IntStream.range(0, alpha.length).toArray(), rows);
    double[] theta =
        whole.rows().stream().mapToDouble(row -> multipliers.getOrDefault(row, 0.0)).toArray();
    return new SafeCut(used(), List.of(new SafeCut.Support(whole, theta)), context.ranges())
        .derive(alpha, true);
  }

  @Override
  public void close() {
    if (instance != null) {
      instance.close();
    }
  }
}
