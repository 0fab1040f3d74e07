package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
  private static final Gdp MODEL = model();

  /**
   * Disjunctions of 2, 3, 5 and 7 disjuncts, so that a count of terms shows how they are grouped.
   */
  private static Gdp model() {
    Gdp.Builder model = Gdp.builder("primes");
    Variable x = model.continuous("x", 0, 10);
    Map.of("m[1,a]", 2, "m[2,a]", 3, "m[2, b]", 5, "each & \"all\"", 7)
        .forEach(
            (name, size) ->
                model.exactlyOne(
                    name,
                    IntStream.range(0, size)
                        .mapToObj(j -> Disjunct.of("y" + size + j, x.le(j)))
                        .toArray(Disjunct[]::new)));
    return model
        .require(x.ge(1).named("floor"))
        .require(new Proposition("rule", new Bool("y20").implies(new Bool("y30"))))
        .build();
  }

  private static Reformulation build(String steps) {
    return Reformulation.of(MODEL, Fixtures.PAPER.withSteps(steps));
  }

  static Stream<Arguments> groupings() {
    return Stream.of(
        Arguments.of(" ; ", 2 + 3 + 5 + 7),
        Arguments.of("m[1,a]&m[2,a]", 6 + 5 + 7),
        Arguments.of("m[1,a] & m[2,a]; m[2,a] & m[2, b];", 30 + 7),
        Arguments.of("m[1,a] & floor; m[2,a] & floor", 2 + 3 + 5 + 7),
        Arguments.of("m[1,a] & m[2,a]\r\nm[2, b] &\n  \"each & \\\"all\\\"\"\n", 6 + 35),
        Arguments.of("m[*,a]", 6 + 5 + 7),
        Arguments.of("m[2*]", 2 + 15 + 7),
        Arguments.of("m[1,a] & copy(m[2,a])", 6 + 3 + 5 + 7),
        Arguments.of("copy(m[*,a]); m[1,a] & m[2, b]", 6 + 10 + 3 + 7),
        Arguments.of("m[1,a] & m[1,a] & copy( m[1,a] )", 2 + 3 + 5 + 7),
        Arguments.of("globals & logic & each", 2 + 3 + 5 + 7),
        Arguments.of("m[1,a] & each", 2 + 6 + 10 + 14),
        Arguments.of("dnf", 210));
  }

  @ParameterizedTest
  @MethodSource("groupings")
  void theGrammarGroupsAsTheContractSays(String steps, int terms) {
    Size size = build(steps).size();
    assertThat(size.terms()).isEqualTo(terms);
    assertThat(size.binaries()).isEqualTo(17);
  }

  @ParameterizedTest
  @CsvSource({
    "'floor & each', 17",
    "'m[1,a] & floor; m[2,a] & floor', 5",
    "'globals & m[*,a]', 6",
    "'logic & each', 0",
    "'floor & rule', 0"
  })
  void aRowJoinsTheGroupsThatItIsSteppedWith(String steps, int copies) {
    assertThat(Fixtures.rows(build(steps).milp()))
        .filteredOn(row -> row.startsWith("floor@"))
        .hasSize(copies);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "m[1,a] & flor",
            "steps, column 10: no disjunction, global row or proposition is named \"flor\"; did you mean \"floor\"?"),
        Arguments.of(
            "floor\nfloor & global",
            "steps, line 2, column 9: no disjunction, global row or proposition is named \"global\"; did you mean \"globals\"?"),
        Arguments.of("\"a\nb\" floor", "line 2, column 4: expected & or ;"),
        Arguments.of("q*", "matches \"q*\""),
        Arguments.of("\"m*\"", "is named \"m*\""),
        Arguments.of("y20 & floor", "\"y20\" is a disjunct; name its disjunction, \"m[1,a]\""),
        Arguments.of("floor &", "column 8: a name is missing"),
        Arguments.of("floor && rule", "a name is missing"),
        Arguments.of("floor rule", "column 7: expected & or ;"),
        Arguments.of("\"floor", "a closing double quote is missing"),
        Arguments.of("copy(m[1,a]", "needs its closing )"),
        Arguments.of("upper(z) & each", "no variable or Boolean is named \"z\""),
        Arguments.of("floor & each; base()", "column 15: base() says where the steps start"),
        Arguments.of("copy(floor)", "copy takes a disjunction"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultGetsItsPlace(String steps, String message) {
    assertThatThrownBy(() -> build(steps))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  /** DP2 and DP3 of section 4.3.1. */
  @ParameterizedTest
  @CsvSource({"NONE, 8", "LOGIC, 3", "FULL, 3"})
  void logicPrunesTheProcessNetwork(Pruning pruning, int terms) {
    Options options = Options.DEFAULT.withSteps("unit1 & unit2 & unit3").withPruning(pruning);
    Size size = Reformulation.of(Fixtures.processNetwork(), options).size();
    assertThat(size.terms()).isEqualTo(terms);
    assertThat(size.binaries()).isEqualTo(6);
  }

  @Test
  void aProductTooLargeIsRefusedWithoutBeingMade() {
    assertThatThrownBy(
            () -> Reformulation.of(Fixtures.oneMachine(20, 300), Fixtures.PAPER.withSteps("dnf")))
        .hasMessageContainingAll("and 187 more has more than 10000 terms", "--max-terms");
    assertThat(
            Reformulation.of(MODEL, Fixtures.PAPER.withSteps("dnf").withMaxTerms(210))
                .size()
                .terms())
        .isEqualTo(210);
  }

  @Test
  void bigMRefusesSteps() {
    assertThatThrownBy(
            () ->
                Fixtures.SOLVER.solve(
                    MODEL, Options.DEFAULT.withSteps("dnf").withMethod(Method.BIGM)))
        .hasMessageContaining("--method hull");
  }

  @ParameterizedTest
  @MethodSource("groupings")
  void stepsPrintBackInTheirGrammar(String text, int terms) {
    Steps steps = Steps.parse(text);
    assertThat(Steps.parse(steps.toString())).isEqualTo(steps);
    assertThat(build(steps.toString()).size().terms()).isEqualTo(terms);
    List<Steps> prefixes = steps.prefixes(MODEL);
    if (!prefixes.isEmpty()) {
      assertThat(build(prefixes.get(prefixes.size() - 1).toString()).size())
          .isEqualTo(build(text).size());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "each",
        "dnf",
        "a b",
        "a&b;",
        "m*",
        "\"",
        "\\",
        "\\\"",
        "a\r\nb",
        "copy(d)",
        "upper(x)",
        "base()",
        "a[",
        "@file",
        "流量"
      })
  void anyNameCanBeAnOperand(String name) {
    Gdp.Builder model = Gdp.builder("");
    Variable x = model.continuous("x", 0, 1);
    model
        .exactlyOne("d", Disjunct.of("a", x.le(0)), Disjunct.of("b"), Disjunct.of("c"))
        .exactlyOne(name, Disjunct.of("p"), Disjunct.of("q"));
    for (Steps steps :
        List.of(Steps.join(name, "d"), Steps.parse("*").prefixes(model.build()).get(0))) {
      assertThat(Reformulation.of(model.build(), Fixtures.PAPER.withSteps(steps)).size().terms())
          .isEqualTo(6);
    }
  }

  /** Each text is read as it stands if the model has such a name, and else as in a .gdp file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          d[1, 2] & d[ 2 ,\t2 ]        | d[1,2] & d[2,2]
          d[*, 2]                      | d[1,2] & d[2,2]
          copy(d[1, *]) & sum(d[2, 2]) | copy(d[1,2]) & sum(d[2,2])
          d[1,2] & upper(x[a, b].in)   | d[1,2] & upper("x[a,b].in")
          e[1, 2] & e[ 1,2]            | "e[1, 2]" & e[1,2]
          “a b” & copy(„a b“)          | "a b" & copy("a b")
          "\\u00e9" & "c\\t"             | é & "c\\\\t"
          """)
  void namesMayBeSpelledAsInAModelsText(String typed, String meant) {
    Gdp.Builder model = Gdp.builder("");
    model.continuous("x[a,b].in", 0, 1);
    for (String name : List.of("d[1,2]", "d[2,2]", "e[1,2]", "e[1, 2]", "a b", "é", "c\\t")) {
      model.exactlyOne(name, Disjunct.of("in " + name));
    }
    Gdp built = model.build();
    assertThat(Steps.parse(Steps.parse(typed).toString()).prefixes(built).get(0))
        .hasToString(meant);
  }

  @Test
  void theModelsOwnNamesComeBeforeFunctions() {
    Gdp.Builder model = Gdp.builder("");
    Variable x = model.continuous("x", 0, 1);
    model
        .require(x.le(1).named("upper(x)"))
        .require(x.le(2).named("sum(1)_2"))
        .exactlyOne("d", Disjunct.of("a"));
    List<Steps> steps =
        Steps.parse("d & upper(x) & upper(\"x\") & sum(1)_2 & lower(x)").prefixes(model.build());
    assertThat(steps.get(3))
        .hasToString("d & \"upper(x)\" & upper(\"x\") & \"sum(1)_2\" & lower(x)");
  }
}
