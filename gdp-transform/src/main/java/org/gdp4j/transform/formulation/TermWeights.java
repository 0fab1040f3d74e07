package org.gdp4j.transform.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.Term;

/**
 * Gives each term m of a group a weight w, tied to the model's own binaries y as in Theorem 3.5:
 *
 * <pre>  Σ w_m = 1,   y_j = Σ { w_m : j is true in m },   w ≥ 0 and continuous.</pre>
 *
 * Under Theorem 3.3 the w are binary in place of the y.
 */
final class TermWeights {
  private final Program program;
  private final Box box;
  private final Milp.Builder milp;
  private final boolean binaryTerms;

  /** Under Theorem 3.3, the disjuncts that are some term's weight, and so stay binary. */
  private final BitSet weighing = new BitSet();

  TermWeights(Program program, Box box, Milp.Builder milp, boolean binaryTerms) {
    this.program = program;
    this.box = box;
    this.milp = milp;
    this.binaryTerms = binaryTerms;
  }

  /** Returns the name of the term at a position. */
  static String label(Program program, Group group, List<Term> terms, int m) {
    return group.isPlain(program)
        ? program.name(terms.get(m).chosen().get(0))
        : group.name() + ".term" + (m + 1);
  }

  /** Adds the weights of one group, and the rows that tie them. */
  WeightedGroup add(Group group, List<Term> terms) {
    Map<Integer, List<Integer>> termsWith = new HashMap<>();
    for (int m = 0; m < terms.size(); m++) {
      for (int disjunct : terms.get(m).chosen()) {
        termsWith.computeIfAbsent(disjunct, j -> new ArrayList<>()).add(m);
      }
    }
    List<Integer> weights = new ArrayList<>(terms.size());
    for (int m = 0; m < terms.size(); m++) {
      String name = label(program, group, terms, m);
      // A disjunct that is true in no other term is the weight itself.
      weights.add(
          terms.get(m).chosen().stream()
              .filter(j -> termsWith.getOrDefault(j, List.of()).size() == 1)
              .findFirst()
              .orElseGet(() -> milp.addColumn(() -> name, 0, 1, 0, false)));
    }
    tie(group, termsWith, weights);
    if (binaryTerms) {
      for (int weight : weights) {
        weighing.set(weight);
        milp.setInteger(weight, true);
      }
      group.disjuncts().forEach(j -> milp.setInteger(j, weighing.get(j)));
    }
    return new WeightedGroup(program, group, terms, weights);
  }

  private void tie(Group group, Map<Integer, List<Integer>> termsWith, List<Integer> weights) {
    for (int disjunct : group.disjuncts()) {
      List<Integer> with = termsWith.getOrDefault(disjunct, List.of());
      boolean known =
          with.isEmpty() ? box.upper(disjunct) == 0 : weights.get(with.get(0)) == disjunct;
      if (!known) {
        milp.add(disjunct, 1);
        with.forEach(m -> milp.add(weights.get(m), -1));
        milp.endRow(() -> group.name() + "." + program.name(disjunct), 0, 0);
      }
    }
    // The first disjunct is at the top level, where an exclusive Σ y = 1 says this already.
    if (!program.disjunctionOf(group.disjuncts().get(0)).exclusive()) {
      weights.forEach(weight -> milp.add(weight, 1));
      milp.endRow(() -> group.name() + ".weights", 1, 1);
    }
  }
}
