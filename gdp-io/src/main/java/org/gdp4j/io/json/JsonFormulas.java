package org.gdp4j.io.json;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Formula.Comparison;
import org.gdp4j.model.Formula.Connective;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.text.Text;

/** Formulas as the model file spells them: {@code ["implies", "a", ["not", "b"]]}. */
final class JsonFormulas {
  private static final Map<String, Connective> CONNECTIVES = byWord(Connective.values());
  private static final Map<String, Comparison> COMPARISONS = byWord(Comparison.values());
  private static final List<String> OPERATORS =
      Stream.concat(CONNECTIVES.keySet().stream(), COMPARISONS.keySet().stream()).toList();

  private JsonFormulas() {}

  private static <T extends Enum<T>> Map<String, T> byWord(T[] operators) {
    Map<String, T> words = new LinkedHashMap<>();
    Arrays.stream(operators).forEach(operator -> words.put(word(operator), operator));
    return words;
  }

  private static String word(Enum<?> operator) {
    return operator.name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** Reads a formula that is inside {@code depth} others, with one stack frame a level. */
  static Formula read(JsonCursor in, int depth) throws IOException {
    if (!in.at(JsonToken.START_ARRAY)) {
      return atom(in);
    }
    in.limitDepth(depth, Gdp.MAX_FORMULA_DEPTH, "formulas");
    Function<List<Formula>, Formula> operator = operator(in);
    List<Formula> operands = new ArrayList<>();
    while (in.next() && !in.at(JsonToken.END_ARRAY)) {
      operands.add(read(in, depth + 1));
    }
    return in.placed(() -> operator.apply(operands));
  }

  private static Formula atom(JsonCursor in) throws IOException {
    if (in.at(JsonToken.VALUE_STRING)) {
      return new Bool(in.name());
    }
    in.expect(
        in.at(JsonToken.VALUE_TRUE) || in.at(JsonToken.VALUE_FALSE),
        "a name, true, false or a list such as [\"not\", \"a\"]");
    return new Formula.Truth(in.truth());
  }

  private static Function<List<Formula>, Formula> operator(JsonCursor in) throws IOException {
    in.next();
    in.expect(in.at(JsonToken.VALUE_STRING), "an operator, such as \"or\", first in the list");
    String word = in.oneOf(OPERATORS);
    Comparison comparison = COMPARISONS.get(word);
    if (comparison == null) {
      return operands ->
          new Formula.Compound(Objects.requireNonNull(CONNECTIVES.get(word)), operands);
    }
    in.next();
    double k = in.number();
    in.expect(k == (int) k, "a whole number of at most nine digits after " + Text.quote(word));
    return operands -> new Formula.Count(comparison, (int) k, operands);
  }

  static void write(Formula formula, StringBuilder out) {
    if (formula instanceof Bool bool) {
      out.append(Text.quote(bool.name()));
    } else if (formula instanceof Formula.Count count) {
      write(Text.quote(word(count.comparison())) + ", " + count.k(), count.operands(), out);
    } else if (formula instanceof Formula.Compound compound) {
      write(Text.quote(word(compound.connective())), compound.operands(), out);
    } else {
      out.append(((Formula.Truth) formula).value());
    }
  }

  private static void write(String head, List<Formula> operands, StringBuilder out) {
    out.append('[').append(head);
    for (Formula operand : operands) {
      write(operand, out.append(", "));
    }
    out.append(']');
  }
}
