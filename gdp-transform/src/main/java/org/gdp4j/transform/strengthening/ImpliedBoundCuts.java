package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.Implications;
import org.gdp4j.transform.presolve.Implications.Face;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Implied-bound cuts over cliques (Atamtürk, Nemhauser and Savelsbergh, 2000). If at most one of
 * some binaries is 1, and y_j = 1 implies x ≤ u_j, then
 *
 * <pre>  x ≤ u - Σ (u - u_j) y_j,</pre>
 *
 * where u is the bound that always holds. This is the projection on x of a basic step between their
 * disjunctions, which no hull of one disjunction gives. Probing finds the bounds and the conflicts.
 */
public final class ImpliedBoundCuts implements Strengthening {
  /** An implied bound counts if it takes at least this share off the variable's range. */
  private static final double LEAST_GAIN = 0.2;

  /** A cut must be violated by this share of that range. */
  private static final double LEAST_VIOLATION = 0.02;

  /** Only so many binaries of each variable are tried, those with the most weight in the LP. */
  private static final int MAX_CANDIDATES = 30;

  private record Gain(int binary, double amount) {}

  @Override
  public String name() {
    return "implied-bounds";
  }

  @Override
  public String about() {
    return "Cuts on a variable from the bounds that disjuncts of different disjunctions give it.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    if (context.solver().isPresent() && !context.model().disjunctions().isEmpty()) {
      Separator separator = new Separator(context);
      if (separator.spansDisjunctions()) {
        context.separateWith(separator::separate);
      }
    }
  }

  private static final class Separator {
    /** If none of so many binaries bounds a variable, the rest are not tried. */
    private static final int SAMPLE = 40;

    private final StrengtheningContext context;
    private final IndexedModel model;
    private final Box root;
    private final Map<Face, List<Gain>> gains = new TreeMap<>();
    private final Map<Integer, Set<Integer>> excludes = new HashMap<>();
    private int cuts;

    Separator(StrengtheningContext context) {
      this.context = context;
      model = context.model();
      Implications implications = new Implications(context, false);
      root = implications.root();
      List<Integer> binaries =
          new ArrayList<>(
              IntStream.range(0, model.columns())
                  .filter(implications::isOpenBinary)
                  .boxed()
                  .toList());
      Collections.shuffle(binaries, new Random(0));
      for (int n = 0; n < binaries.size() && (n < SAMPLE || !gains.isEmpty()); n++) {
        int binary = binaries.get(n);
        implications
            .of(binary, 1)
            .forEach((face, bound) -> learn(binary, face, bound, implications));
      }
    }

    private void learn(int binary, Face face, double bound, Implications implications) {
      int j = face.column();
      if (implications.isOpenBinary(j)) {
        if (face.sign() > 0) {
          excludes.computeIfAbsent(binary, any -> new HashSet<>()).add(j);
        }
        return;
      }
      double amount = -DirectedRounding.addUp(bound, -face.of(root));
      if (j < model.variables()
          && range(j) <= Conditioning.MODERATE
          && amount >= LEAST_GAIN * range(j)) {
        gains.computeIfAbsent(face, any -> new ArrayList<>()).add(new Gain(binary, amount));
      }
    }

    private double range(int column) {
      return root.upper(column) - root.lower(column);
    }

    private boolean conflict(Gain a, Gain b) {
      return excludes.getOrDefault(a.binary, Set.of()).contains(b.binary)
          || excludes.getOrDefault(b.binary, Set.of()).contains(a.binary);
    }

    private boolean areSiblings(Gain a, Gain b) {
      return model.isDisjunct(a.binary)
          && model.isDisjunct(b.binary)
          && model.disjunctionOf(a.binary).disjuncts().contains(b.binary);
    }

    /** Returns whether there may be a cut that the hull of one disjunction would not give. */
    boolean spansDisjunctions() {
      return gains.values().stream()
          .map(all -> all.subList(0, Math.min(all.size(), MAX_CANDIDATES)))
          .anyMatch(
              some ->
                  some.stream()
                      .anyMatch(
                          a -> some.stream().anyMatch(b -> conflict(a, b) && !areSiblings(a, b))));
    }

    void separate(double[] point) {
      gains.forEach((face, all) -> separate(face, all, point));
    }

    /** Grows a clique from each binary in turn, and adds the cut of the heaviest. */
    private void separate(Face face, List<Gain> all, double[] point) {
      ToDoubleFunction<Gain> weight = gain -> gain.amount * point[gain.binary];
      List<Gain> sorted =
          all.stream()
              .sorted(
                  Comparator.comparingDouble(weight).thenComparingDouble(Gain::amount).reversed())
              .limit(MAX_CANDIDATES)
              .toList();
      double heaviest =
          face.of(root)
              - face.sign() * point[face.column()]
              + LEAST_VIOLATION * range(face.column());
      List<Gain> best = List.of();
      for (Gain seed : sorted.stream().filter(gain -> weight.applyAsDouble(gain) > 0).toList()) {
        List<Gain> clique = new ArrayList<>(List.of(seed));
        for (Gain next : sorted) {
          if (clique.stream().allMatch(member -> conflict(member, next))) {
            clique.add(next);
          }
        }
        double total = clique.stream().mapToDouble(weight).sum();
        if (total > heaviest) {
          heaviest = total;
          best = clique;
        }
      }
      if (!best.isEmpty()) {
        Map<Integer, Double> terms = new TreeMap<>(Map.of(face.column(), (double) face.sign()));
        best.forEach(gain -> terms.put(gain.binary, gain.amount));
        context.addRow(Row.of("implied" + ++cuts, terms, NEGATIVE_INFINITY, face.of(root)));
      }
    }
  }
}
