package org.gdp4j.transform.regular;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Spelling;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Operand.Kind;

/** What the names in a steps text mean in one model. */
public final class OperandResolver {
  private final Program program;
  private final Map<String, IndexedDisjunction> disjunctions = new LinkedHashMap<>();
  private final Map<String, Integer> statements = new LinkedHashMap<>();

  /** The global rows, the disjunctions, then the propositions: the order of a model file. */
  private final Set<String> names = new LinkedHashSet<>();

  public OperandResolver(Program program) {
    this.program = program;
    program
        .disjunctions()
        .forEach(disjunction -> disjunctions.put(disjunction.name(), disjunction));
    for (int s = 0; s < program.statements().size(); s++) {
      String name = program.statements().get(s).name();
      if (name != null) {
        statements.put(name, s);
      }
    }
    statements.forEach(
        (name, s) -> {
          if (!program.statements().get(s).proposition()) {
            names.add(name);
          }
        });
    names.addAll(disjunctions.keySet());
    names.addAll(statements.keySet());
  }

  Optional<IndexedDisjunction> disjunction(String name) {
    return Optional.ofNullable(disjunctions.get(name));
  }

  Optional<Integer> statement(String name) {
    return Optional.ofNullable(statements.get(name));
  }

  /**
   * Returns a chain with each pattern, and {@code dnf}, replaced by the operands it stands for.
   *
   * @throws InvalidInputException if the model lacks a name
   */
  public List<Operand> spelledOut(List<Operand> chain) {
    List<Operand> plain = new ArrayList<>();
    for (Operand operand : chain) {
      switch (operand.kind()) {
        case GLOBALS, LOGIC, EACH -> plain.add(operand);
        case DNF -> {
          disjunctions.keySet().forEach(name -> plain.add(Operand.literal(Kind.NAME, name)));
          plain.add(new Operand(Kind.GLOBALS, "", false, operand.place()));
          plain.add(new Operand(Kind.LOGIC, "", false, operand.place()));
        }
        case NAME -> plain.addAll(named(operand));
        default -> plain.addAll(called(operand));
      }
    }
    return plain;
  }

  /** Returns the names that an operand is as it stands, or else as a {@code .gdp} text reads it. */
  private static List<String> matches(Operand operand, Collection<String> known) {
    List<String> literal = literalMatches(operand, known);
    if (!literal.isEmpty()) {
      return literal;
    }
    if (operand.quoted()) {
      return Spelling.findQuoted(operand.name(), known).stream().toList();
    }
    return Spelling.find(operand.name(), known)
        .map(List::of)
        .orElseGet(() -> literalMatches(operand.compact(), known));
  }

  private static List<String> literalMatches(Operand operand, Collection<String> known) {
    if (operand.isPattern()) {
      return known.stream().filter(operand::matches).toList();
    }
    return known.contains(operand.name()) ? List.of(operand.name()) : List.of();
  }

  private List<Operand> named(Operand operand) {
    List<String> found = matches(operand, names);
    if (!found.isEmpty()) {
      return found.stream().map(name -> Operand.literal(Kind.NAME, name)).toList();
    }
    List<String> columns = program.model().names();
    int column = columns.indexOf(Spelling.find(operand.name(), columns).orElse(operand.name()));
    if (program.isDisjunct(column)) {
      throw operand.fault(
          "%s is a disjunct; name its disjunction, %s"
              .formatted(
                  Text.quote(operand.name()), Text.quote(program.disjunctionOf(column).name())));
    }
    List<String> known = new ArrayList<>(names);
    Kind.RESERVED.forEach(kind -> known.add(kind.word()));
    throw unknown(operand, "disjunction, global row or proposition", known);
  }

  private List<Operand> called(Operand operand) {
    // The model's own names come first: a row may well be called upper(3).
    Operand whole = new Operand(Kind.NAME, operand.toString(), false, operand.place());
    Kind kind = operand.kind();
    if (kind == Kind.BASE && operand.name().isEmpty() && !operand.quoted()) {
      return List.of(operand);
    }
    if (kind == Kind.BASE || (!operand.quoted() && !literalMatches(whole, names).isEmpty())) {
      return named(whole);
    }
    boolean bound = kind == Kind.LOWER || kind == Kind.UPPER;
    Collection<String> known = bound ? program.model().names() : disjunctions.keySet();
    List<String> found = matches(operand, known);
    if (found.isEmpty() && !bound && !matches(operand, names).isEmpty()) {
      throw operand.fault(
          "%s takes a disjunction, which %s is not; rows and propositions join several groups without it"
              .formatted(kind.word(), Text.quote(operand.name())));
    }
    if (found.isEmpty()) {
      throw unknown(operand, bound ? "variable or Boolean" : "disjunction", known);
    }
    return found.stream().map(name -> unambiguous(Operand.literal(kind, name))).toList();
  }

  private Operand unambiguous(Operand call) {
    return names.contains(call.toString())
        ? new Operand(call.kind(), call.name(), true, call.place())
        : call;
  }

  private static InvalidInputException unknown(
      Operand operand, String what, Collection<String> known) {
    return operand.fault(
        "no "
            + what
            + (operand.isPattern() ? " matches " : " is named ")
            + Text.quote(operand.name())
            + Text.suggest(operand.name(), known));
  }
}
