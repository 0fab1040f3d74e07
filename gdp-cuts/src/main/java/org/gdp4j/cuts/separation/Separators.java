package org.gdp4j.cuts.separation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gdp4j.cuts.relaxation.ExactRegularForm;
import org.gdp4j.transform.pricing.Pricer;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Group;
import org.jspecify.annotations.Nullable;

/** The cut-generating LPs of one call. Each is built when it is first needed, and then kept. */
final class Separators implements AutoCloseable {
  /** To save memory, only this many groups keep their LP. The others build it anew each round. */
  private static final int MAX_KEPT = 2000;

  /** A group is small, and its LP quick, while its terms times its columns are at most this. */
  private static final int SMALL = 2000;

  private final SeparationContext context;
  private final NormalisationRule normalisation;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> cheap = new ArrayList<>();
  private final Map<Block, CglpSeparator> alone =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private Optional<String> pricing = Optional.empty();

  private @Nullable CglpSeparator together;
  private @Nullable ObjectiveCuts objective;

  Separators(SeparationContext context, NormalisationRule normalisation) {
    this.context = context;
    this.normalisation = normalisation;
  }

  /** Lists each group's terms, or prepares to price them. */
  void prepare() {
    Set<List<Integer>> seen = new HashSet<>();
    for (Group group : context.form().groups()) {
      Block block = block(group);
      blocks.add(block);
      if (block instanceof ExplicitBlock
          && block.terms().size() * (long) block.columns().size() <= SMALL) {
        cheap.add(block);
      } else {

        group.factors(context.form().program()).stream()
            .filter(factor -> seen.add(factor.disjuncts()))
            .forEach(this::addFactor);
      }
    }
  }

  private Block block(Group group) {
    ExactRegularForm form = context.form();
    try {
      return new ExplicitBlock(form.union(group), context.ranges());
    } catch (Refusal tooLarge) {
      pricing =
          pricing.or(
              () ->
                  Optional.of(
                      tooLarge.reason() + ", so its terms were priced in and not written out"));
      return new PricedBlock(
          form.columns(group),
          new Pricer(
              form.program(),
              group,
              form.box(),
              form.newTerms(),
              context.solver(),
              context.budget()),
          context.ranges());
    }
  }

  private void addFactor(Group factor) {
    try {
      cheap.add(new ExplicitBlock(context.form().union(factor), context.ranges()));
    } catch (Refusal tooLarge) {
      // Nothing is lost, since the hull of the whole group implies this factor's cuts.
    }
  }

  List<String> notes() {
    return pricing.stream().toList();
  }

  /** Separates from each small group's hull, and from those of the disjunctions in the others. */
  List<Cut> byCheapBlocks(double[] point, double weight) {
    return each(cheap, point, weight);
  }

  /**
   * Separates from each group's hull. If any group must be priced, the cheap hulls are tried first.
   */
  List<Cut> byGroup(double[] point, double weight) {
    List<Cut> cuts = pricing.isPresent() ? byCheapBlocks(point, weight) : List.of();
    return cuts.isEmpty() ? each(blocks, point, weight) : cuts;
  }

  private List<Cut> each(List<Block> some, double[] point, double weight) {
    return context
        .workers()
        .map(some.size(), n -> separate(some.get(n), n < MAX_KEPT, point, weight))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Cut> separate(Block block, boolean keep, double[] point, double weight) {
    CglpSeparator separator = alone.get(block);
    if (separator == null) {
      separator = new CglpSeparator(context, List.of(block), SeparationRule.GROUPS, normalisation);
      alone.put(block, separator);
    }
    List<Cut> found = separator.separate(point, weight);
    if (!keep) {
      alone.remove(block);
      separator.close();
    }
    return found;
  }

  /** Separates by one LP over all groups. Every call must name the same separation. */
  List<Cut> together(SeparationRule separation, double[] point, double weight) {
    if (together == null) {
      together = new CglpSeparator(context, blocks, separation, normalisation);
    }
    return together.separate(point, weight);
  }

  ObjectiveCuts objective() {
    if (objective == null) {
      objective = new ObjectiveCuts(context, blocks);
    }
    return objective;
  }

  @Override
  public void close() {
    alone.values().forEach(CglpSeparator::close);
    Optional.ofNullable(together).ifPresent(CglpSeparator::close);
    Optional.ofNullable(objective).ifPresent(ObjectiveCuts::close);
    blocks.forEach(Block::close);
  }
}
