package org.gdp4j.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.regular.Operand;
import org.gdp4j.transform.regular.StepsParser;

/**
 * Backward elimination: removes the groups one at a time, and then the operands of each group,
 * wherever the bound stays the same without them.
 */
final class BackwardElimination {
  private BackwardElimination() {}

  static void apply(Search search, Point best) {
    List<Join> joins = best.joins();
    for (int n = joins.size() - 1; n >= 0; n--) {
      List<Join> fewer = new ArrayList<>(joins);
      fewer.remove(n);
      joins =
          search
              .evaluate(fewer)
              .filter(point -> !best.isTighterThan(point))
              .map(Point::joins)
              .orElse(joins);
    }
    for (int n = 0; n < joins.size(); n++) {
      List<List<Operand>> chains = StepsParser.parse(joins.get(n).steps().toString());
      List<Operand> kept = chains.size() == 1 ? chains.get(0) : List.of();
      for (int k = kept.size() - 1; k >= 0 && kept.size() > 2; k--) {
        List<Operand> shorter = new ArrayList<>(kept);
        shorter.remove(k);
        List<Join> changed = new ArrayList<>(joins);
        changed.set(
            n,
            new Join(
                Steps.parse(
                    shorter.stream().map(Operand::toString).collect(Collectors.joining(" & "))),
                joins.get(n).reason()));
        if (search.evaluate(changed).filter(point -> !best.isTighterThan(point)).isPresent()) {
          joins = changed;
          kept = shorter;
        }
      }
    }
  }
}
