package org.gdp4j.cuts.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;

/**
 * The polyhedra whose union is a model's feasible set: one for each assignment of its Booleans and
 * integer variables, found by depth-first search with propagation.
 */
final class FeasiblePolyhedra {
  /** The most nodes of the search, counting the infeasible ones. */
  private static final int MAX_NODES = 200_000;

  private static final int MAX_PIECES = 5000;
  private static final int MAX_DEPTH = 500;

  private final Program program;
  private final Box outer;
  private final Propagator state;
  private final Budget budget;
  private final int[] whole;
  private final List<Milp> pieces = new ArrayList<>();
  private int nodes;

  private FeasiblePolyhedra(Program program, Box box, Budget budget) {
    this.program = program;
    this.outer = box;
    this.budget = budget;
    state = new Propagator(program, box, PruningLevel.FULL);
    // The Booleans come first, since a disjunct may be what bounds an integer.
    whole =
        IntStream.concat(
                program.booleans(),
                IntStream.range(0, program.columns()).filter(program::isInteger))
            .distinct()
            .toArray();
  }

  /** Returns an LP for each piece. Some may be empty. */
  static List<Milp> of(Program program, Box box, Budget budget) {
    FeasiblePolyhedra search = new FeasiblePolyhedra(program, box, budget);
    if (search.state.propagate()) {
      search.visit(0, 0);
    }
    return search.pieces;
  }

  private void visit(int from, int depth) {
    Box box = state.box();
    int position = from;
    while (position < whole.length && box.isFixed(whole[position])) {
      position++;
    }
    if (position == whole.length) {
      pieces.add(piece(box));
      return;
    }
    int column = whole[position];
    double most = box.upper(column);
    if (most - box.lower(column) > MAX_PIECES) {
      throw new Refusal(
          "the feasible set has a piece for each value of "
              + Text.quote(program.name(column))
              + ", which are too many to draw",
          "give it closer bounds, or leave out --svg");
    }
    double least = box.lower(column);
    for (int step = 0; step <= most - least; step++) {
      budget.check();
      if (++nodes > MAX_NODES || pieces.size() >= MAX_PIECES || depth > MAX_DEPTH) {
        throw new Refusal(
            "the feasible set has too many pieces to draw; the limit is " + MAX_PIECES,
            "draw a smaller model, or leave out --svg");
      }
      int mark = state.mark();
      if (state.restrict(column, least + step, least + step)) {
        visit(position + 1, depth + 1);
      }
      state.undo(mark);
    }
  }

  private Milp piece(Box narrowed) {
    Box box = outer.copy();
    Arrays.stream(whole).forEach(j -> box.set(j, narrowed.lower(j), narrowed.upper(j)));
    Milp.Builder milp = program.startMilp(box);
    program.statements().forEach(statement -> statement.rows().forEach(row -> row.addTo(milp)));
    program
        .disjuncts()
        .filter(j -> box.lower(j) == 1)
        .forEach(j -> program.rowsOf(j).forEach(row -> row.addTo(milp)));
    return milp.build();
  }
}
