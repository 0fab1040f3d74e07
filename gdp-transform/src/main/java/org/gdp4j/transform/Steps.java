package org.gdp4j.transform;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.regular.Operand;
import org.gdp4j.transform.regular.OperandResolver;
import org.gdp4j.transform.regular.StepsParser;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of basic steps, in the grammar of {@code --steps}. Immutable. It prints in that
 * grammar.
 */
public final class Steps {
  /** No steps: Lee and Grossmann's form (3.12). */
  public static final Steps NONE = new Steps(List.of());

  /** No steps from the form (2.6), in which the bounds are outside the disjunctions. */
  public static final Steps BASE = parse("base()");

  private final List<List<Operand>> chains;

  private Steps(List<List<Operand>> chains) {
    this.chains = chains;
  }

  /**
   * Reads a text such as {@code d1 & d2 & c1; d3 & d4}.
   *
   * @throws InvalidInputException with the place, if it is malformed
   */
  public static Steps parse(String text) {
    return new Steps(StepsParser.parse(text));
  }

  /**
   * Returns the steps that join these disjunctions, rows and propositions, by their exact names.
   */
  public static Steps join(String... names) {
    return names.length == 0
        ? NONE
        : new Steps(
            List.of(
                Arrays.stream(names)
                    .map(name -> Operand.literal(Operand.Kind.NAME, name))
                    .toList()));
  }

  /** Returns these steps, followed by others. */
  public Steps then(Steps next) {
    return new Steps(Stream.concat(chains.stream(), next.chains.stream()).toList());
  }

  /**
   * Returns the sequence as it stands after each {@code &}, with patterns and {@code dnf} spelled
   * out for a model. Each is made only when it is read.
   *
   * @throws InvalidInputException if the model lacks a name
   */
  public List<Steps> prefixes(Gdp model) {
    Program program = new Program(model, Map.of());
    OperandResolver vocabulary = new OperandResolver(program);
    List<List<Operand>> plain = chains.stream().map(vocabulary::spelledOut).toList();
    Grouping.of(program, toString()); // for the faults that only taking the steps shows
    List<Supplier<Steps>> prefixes = new ArrayList<>();
    for (int c = 0; c < plain.size(); c++) {
      Steps before = new Steps(plain.subList(0, c));
      for (int length = 2; length <= plain.get(c).size(); length++) {
        List<Operand> chain = plain.get(c).subList(0, length);
        prefixes.add(() -> before.then(new Steps(List.of(chain))));
      }
    }
    return new AbstractList<>() {
      @Override
      public Steps get(int index) {
        return prefixes.get(index).get();
      }

      @Override
      public int size() {
        return prefixes.size();
      }
    };
  }

  /** Returns the last chain {@code a & b & ...} alone, or no steps if there is none. */
  public Steps lastChain() {
    return new Steps(chains.subList(Math.max(0, chains.size() - 1), chains.size()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Steps && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return chains.stream()
        .map(chain -> chain.stream().map(Operand::toString).collect(Collectors.joining(" & ")))
        .collect(Collectors.joining("; "));
  }
}
