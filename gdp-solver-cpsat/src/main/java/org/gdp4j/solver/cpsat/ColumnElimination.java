package org.gdp4j.solver.cpsat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.gdp4j.transform.indexed.IndexedModel;
import org.jspecify.annotations.Nullable;

/**
 * Removes each column t whose hyperplanes all read t + αL = b for one form L of other columns: a
 * slack, a tardiness, an absolute value, or a piecewise linear cost.
 *
 * <p>Those hyperplanes are lines in the plane of t and L. At a vertex at least one is tight. If
 * only one is, it gives t from L and says nothing of the other columns. If two cross there, they
 * fix L at the crossing. So the crossings take their place as levels of L, and t gets its step from
 * L's.
 */
final class ColumnElimination {
  /** A long row of slacks takes quadratic time, so the work ends after this many entries. */
  private static final long MAX_EFFORT = 2_000_000;

  /** More parallel lines than this are crossed with the others as one family. */
  private static final int MAX_LEVELS = 16;

  /** The lines t + slope L = level. */
  private record Lines(Rational slope, List<Level> levels) {}

  private record Eliminated(int column, @Nullable Form rest, List<Lines> lines) {}

  private final Problem problem;
  private final Hyperplanes hyperplanes;
  private final Deque<Eliminated> eliminated = new ArrayDeque<>();
  private final BitSet remaining = new BitSet();
  private long effort;

  ColumnElimination(Problem problem, Hyperplanes hyperplanes, Lattice lattice) {
    this.problem = problem;
    this.hyperplanes = hyperplanes;
    for (int j = 0; j < problem.model().variables(); j++) {
      remaining.set(j, !lattice.has(j));
    }
    BitSet pending = (BitSet) remaining.clone();
    int column = 0;
    while (!pending.isEmpty() && effort < MAX_EFFORT) {
      int next = pending.nextSetBit(column);
      column = next >= 0 ? next : pending.nextSetBit(0);
      pending.clear(column);
      eliminate(column, pending);
    }
  }

  /** Returns the continuous columns that could not be removed. */
  BitSet remaining() {
    return remaining;
  }

  private void eliminate(int column, BitSet pending) {
    Form first = null;
    Form rest = null;
    for (Form form : hyperplanes.formsOf(column)) {
      if (form.size() > 1 && first == null) {
        first = form;
      } else if (form.size() > 1 && first != null) {
        if (!form.hasColumnsOf(first)) {
          return;
        }
        effort += form.size();
        rest = rest == null ? first.without(column) : rest;
        if (!rest.equals(form.without(column))) {
          return;
        }
      }
    }
    rest = rest == null && first != null ? first.without(column) : rest;
    List<Lines> lines = new ArrayList<>();
    for (Form form : List.copyOf(hyperplanes.formsOf(column))) {
      lines.add(lines(form, column, rest));
      hyperplanes.remove(form);
      effort += form.size();
    }
    if (rest != null) {
      addCrossings(rest, lines);
      for (int i = 0; i < rest.size(); i++) {
        pending.set(rest.column(i));
      }
    }
    remaining.clear(column);
    eliminated.push(new Eliminated(column, rest, lines));
  }

  private Lines lines(Form form, int column, @Nullable Form rest) {
    Rational own = form.coefficientOf(column);
    List<Level> all = hyperplanes.levelsOf(form);
    List<Level> levels = new ArrayList<>();
    for (Level level : all.size() > MAX_LEVELS ? List.of(Level.covering(all)) : all) {
      levels.add(level.over(own));
    }
    return new Lines(
        rest == null || form.size() == 1
            ? Rational.ZERO
            : form.coefficientOf(rest.column(0)).over(own),
        levels);
  }

  private void addCrossings(Form rest, List<Lines> lines) {
    List<Level> crossings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      problem.checkLimits().run();
      for (Lines other : lines.subList(0, i)) {
        Rational slope = lines.get(i).slope.minus(other.slope);
        for (Level a : lines.get(i).levels) {
          for (Level b : other.levels) {
            effort++;
            if (!areExclusive(a.guard(), b.guard())) {
              Level at = difference(a, b).over(slope);
              if (!at.period().isZero()
                  || hyperplanes.canReach(rest, at.constant().value(), a.guard(), b.guard())) {
                crossings.add(at);
              }
            }
          }
        }
      }
      if (crossings.size() > 1) {
        crossings = new ArrayList<>(List.of(Level.covering(crossings)));
      }
    }
    if (!crossings.isEmpty()) {
      hyperplanes.add(rest, crossings.get(0));
    }
  }

  private static Level difference(Level a, Level b) {
    return new Level(
        a.constant().minus(b.constant()),
        a.period().gcd(b.period()),
        a.magnitude() + b.magnitude(),
        IndexedModel.NONE,
        a.source());
  }

  private boolean areExclusive(int a, int b) {
    if (a == b || a == IndexedModel.NONE || b == IndexedModel.NONE) {
      return false;
    }
    IndexedModel model = problem.model();
    return model.disjunctionOf(a).exclusive()
        && model
            .disjunctionOf(a)
            .disjuncts()
            .get(0)
            .equals(model.disjunctionOf(b).disjuncts().get(0));
  }

  /** Gives the removed columns their steps, once the remaining ones have theirs. */
  void substituteBack(Lattice lattice) {
    for (Eliminated one : eliminated) {
      Rational restStep = Rational.ZERO;
      double restMagnitude = 0;
      Form rest = one.rest;
      for (int i = 0; rest != null && i < rest.size(); i++) {
        restStep = restStep.gcd(rest.coefficient(i).times(lattice.step(rest.column(i))));
        restMagnitude += Math.abs(rest.coefficient(i).value()) * lattice.magnitude(rest.column(i));
      }
      Rational step = Rational.ZERO;
      double magnitude = 0;
      for (Lines lines : one.lines) {
        Level level = Level.covering(lines.levels);
        step = step.gcd(level.step()).gcd(lines.slope.times(restStep));
        double moved = lines.slope.isZero() ? 0 : Math.abs(lines.slope.value()) * restMagnitude;
        magnitude = Math.max(magnitude, level.magnitude() + moved);
      }
      lattice.set(one.column, step, magnitude);
    }
  }
}
