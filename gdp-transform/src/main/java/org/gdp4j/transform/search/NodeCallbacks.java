package org.gdp4j.transform.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.Split;

/** The primal heuristics and branching rules of one tree. */
final class NodeCallbacks {
  private record Rule(BranchingRule owner, Function<Node, Optional<Split>> select) {}

  private final Program program;
  private final List<Consumer<Node>> heuristics = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  NodeCallbacks(SolveContext context) {
    program = context.model();
    for (PrimalHeuristic heuristic : context.problem().heuristics()) {
      heuristics.add(ExtensionCalls.callback(heuristic, () -> heuristic.start(context)));
    }
    for (BranchingRule rule : context.problem().rules()) {
      rules.add(new Rule(rule, ExtensionCalls.get(rule, () -> rule.start(context))));
    }
  }

  void runHeuristics(Node node) {
    heuristics.forEach(heuristic -> heuristic.accept(node));
  }

  /** Returns the split of the first rule that has one. */
  Optional<Split> split(Node node) {
    for (Rule rule : rules) {
      Optional<Split> split =
          ExtensionCalls.get(rule.owner, () -> rule.select.apply(node).map(s -> checked(s, node)));
      if (split.isPresent()) {
        return split;
      }
    }
    return Optional.empty();
  }

  /** Any other split would lose solutions, or repeat the node for ever. */
  private Split checked(Split split, Node node) {
    int j = Objects.checkIndex(split.column(), program.columns());
    if (!program.isInteger(j)
        || split.at() != Math.rint(split.at())
        || !Double.isFinite(split.at())
        || split.at() < node.bounds().lower(j)
        || split.at() >= node.bounds().upper(j)) {
      throw new IllegalArgumentException(
          "a split of %s at %s does not divide an integer column's range in two"
              .formatted(Text.quote(program.name(j)), Text.number(split.at())));
    }
    return split;
  }
}
