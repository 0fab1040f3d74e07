package org.gdp4j.transform.regular;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A regular form while steps change it. A proper step (2.3) unites two groups' disjuncts, and an
 * improper one (2.4) adds rows to a group; the product is not made here.
 *
 * <p>A nested disjunction starts with the disjunctions around it in its group, so that its hull
 * knows their rows. A long inclusive one starts as several groups, which a step that names it
 * unites.
 */
final class BasicSteps {

  private static final class Conjunct {
    final String name;
    final Set<Integer> disjuncts = new TreeSet<>();
    final Set<Integer> statements = new TreeSet<>();
    final Set<Row> sums = new LinkedHashSet<>();
    final Set<VariableBound> bounds = new HashSet<>();
    final List<IndexedDisjunction> nested = new ArrayList<>();
    @Nullable IndexedDisjunction origin;
    boolean stepped;
    @Nullable Conjunct mergedInto;

    Conjunct(String name) {
      this.name = name;
    }

    Conjunct current() {
      Conjunct current = this;
      while (current.mergedInto != null) {
        current = current.mergedInto;
      }
      return current;
    }

    void intersect(Conjunct other) {
      disjuncts.addAll(other.disjuncts);
      statements.addAll(other.statements);
      sums.addAll(other.sums);
      bounds.addAll(other.bounds);
      stepped = true;
    }
  }

  private final Program program;
  private final OperandResolver vocabulary;
  private final List<Conjunct> conjuncts = new ArrayList<>();
  private final Map<String, List<Conjunct>> homes = new HashMap<>();
  private boolean boxed = true;
  private boolean begun;

  BasicSteps(Program program) {
    this.program = program;
    vocabulary = new OperandResolver(program);
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      List<Conjunct> home = new ArrayList<>();
      for (int seed : Group.seeds(disjunction)) {
        Conjunct conjunct =
            new Conjunct(Group.isSplit(disjunction) ? program.name(seed) : disjunction.name());
        conjunct.disjuncts.addAll(Group.around(program, seed));
        conjunct.origin = disjunction;
        home.add(conjunct);
      }
      homes.put(disjunction.name(), home);
      conjuncts.addAll(home);
      if (disjunction.parent() != Program.NONE) {
        IndexedDisjunction outer = program.disjunctionOf(disjunction.parent());
        int position =
            Group.isSplit(outer)
                ? Collections.binarySearch(outer.disjuncts(), disjunction.parent())
                : 0;
        homesOf(outer.name()).get(position).nested.add(disjunction);
      }
    }
  }

  private List<Conjunct> homesOf(String name) {
    return homes.getOrDefault(name, List.of());
  }

  /** Applies one chain {@code a & b & ...}. */
  void apply(List<Operand> chain) {
    Conjunct product = new Conjunct("");
    Set<Conjunct> members = new LinkedHashSet<>();
    boolean parallel = false;
    for (Operand operand : vocabulary.spelledOut(chain)) {
      String name = operand.name();
      switch (operand.kind()) {
        case NAME -> {
          vocabulary.statement(name).ifPresent(product.statements::add);
          homesOf(name).forEach(home -> members.add(home.current()));
        }
        case COPY ->
            Group.seeds(vocabulary.disjunction(name).orElseThrow())
                .forEach(seed -> product.disjuncts.addAll(Group.around(program, seed)));
        case SUM -> product.sums.addAll(vocabulary.disjunction(name).orElseThrow().sums());
        case LOWER, UPPER ->
            product.bounds.add(
                new VariableBound(
                    program.model().indexOf(name), operand.kind() == Operand.Kind.UPPER));
        case GLOBALS -> addStatements(product, false);
        case LOGIC -> addStatements(product, true);
        case EACH -> parallel = true;
        case BASE -> {
          if (begun || chain.size() > 1) {
            throw operand.fault(
                "base() says where the steps start, so it comes first and alone: base(); d1 & d2");
          }
          boxed = false;
        }
        case DNF -> throw new IllegalStateException("dnf was not spelled out");
      }
    }
    begun = true;
    members.forEach(product::intersect);
    if (parallel) {
      conjuncts.stream().filter(c -> c.mergedInto == null).forEach(c -> c.intersect(product));
    } else if (!product.disjuncts.isEmpty()) {
      product.stepped = true;
      members.forEach(member -> member.mergedInto = product);
      conjuncts.add(product);
    }
  }

  private void addStatements(Conjunct product, boolean propositions) {
    IntStream.range(0, program.statements().size())
        .filter(s -> program.statements().get(s).proposition() == propositions)
        .forEach(product.statements::add);
  }

  Grouping result() {
    List<Grouping.Entry> entries = new ArrayList<>();
    Set<String> stepped = new HashSet<>();
    BitSet inside = new BitSet();
    int unnamed = 0;
    for (Conjunct c : conjuncts) {
      if (c.mergedInto == null) {
        String name = c.name.isEmpty() ? "group" + ++unnamed : c.name;
        Group group =
            new Group(
                name,
                List.copyOf(c.disjuncts),
                List.copyOf(c.statements),
                List.copyOf(c.sums),
                boxed,
                Set.copyOf(c.bounds),
                c.stepped);
        IndexedDisjunction origin =
            c.origin == null ? program.disjunctionOf(group.disjuncts().get(0)) : c.origin;
        entries.add(new Grouping.Entry(group, origin, List.copyOf(c.nested)));
        c.statements.forEach(inside::set);
        if (c.stepped) {
          group.disjunctions(program).forEach(disjunction -> stepped.add(disjunction.name()));
        }
      }
    }
    List<Statement> all = program.statements();
    return new Grouping(
        entries,
        stepped,
        IntStream.range(0, all.size()).filter(s -> !inside.get(s)).mapToObj(all::get).toList());
  }
}
