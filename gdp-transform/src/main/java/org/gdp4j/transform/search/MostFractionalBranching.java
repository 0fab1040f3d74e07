package org.gdp4j.transform.search;

import java.util.Optional;
import java.util.function.Function;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.Split;

/** Branches on a true disjunct whose rows are broken, or else on the most fractional column. */
public final class MostFractionalBranching implements BranchingRule {
  @Override
  public String name() {
    return "most-fractional";
  }

  @Override
  public String about() {
    return "Branches on the Boolean or integer that is farthest from a whole number.";
  }

  @Override
  public Function<Node, Optional<Split>> start(Context context) {
    Program program = BaseContext.of(context).model();
    return node -> select(program, node.point(), node.bounds());
  }

  private static Optional<Split> select(Program program, double[] point, Bounds bounds) {
    Split chosen = null;
    double most = Tolerances.BRANCHING;
    for (int j = 0; j < program.model().names().size(); j++) {
      if (program.isInteger(j) && bounds.lower(j) < bounds.upper(j)) {
        boolean broken =
            program.isDisjunct(j) && point[j] > 0.5 && DisjunctFit.violation(program, j, point) > 0;
        double score = broken ? 1 : Math.abs(point[j] - Math.rint(point[j]));
        if (score > most) {
          most = score;
          chosen = Split.near(j, point[j], bounds);
        }
      }
    }
    return Optional.ofNullable(chosen);
  }
}
