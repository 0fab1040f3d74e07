package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Solution;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Reformulation;
import org.gdp4j.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProofTest {
  private static final Gdp NETWORK = Fixtures.processNetwork();
  private static final HullRelaxation HULL = HullRelaxation.of(NETWORK, Fixtures.PAPER);

  private static Proof prove(HullRelaxation relaxation, String text, Gdp model) {
    return relaxation.prove(ExactRow.parse(text, model), Fixtures.HIGHS);
  }

  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN", "SCALED"})
  void anInequalityIsImpliedJustIfTheHullsBoundReachesIt(RandomModels.Shape shape) {
    Fixtures.forModels(
        shape,
        (seed, plain) -> {
          Linear sum = Models.randomSum(plain, new Random(seed));
          Gdp model = Models.minimizing(sum, plain);
          Options options = Models.options(seed, model);
          Result lp = Fixtures.SOLVER.bound(model, options.withMaxTerms(100));
          if (lp.size().isEmpty() || lp.status() == Status.UNKNOWN) {
            return;
          }
          HullRelaxation relaxation = HullRelaxation.of(model, options);
          double bound = lp.bound().orElse(0);
          for (double shift : new double[] {-1e-4, 1e-4}) {
            Constraint claim = sum.ge(bound + shift * Math.max(1, Math.abs(bound)));
            ExactRow row = ExactRow.of(claim);
            Proof proof = relaxation.prove(row, Fixtures.HIGHS);
            assertThat(proof.implied())
                .as(() -> Fixtures.describe(model, seed + " " + row))
                .isEqualTo(
                    lp.status() == Status.INFEASIBLE
                        || (lp.status() == Status.OPTIMAL && shift < 0));
            if (proof.implied()) {
              assertThat(relaxation.check(row, proof.certificates(), Fixtures.HIGHS)).isEmpty();
              assertTamperingShows(relaxation, row, proof.certificates().get(0), new Random(seed));
            } else {
              assertRefutes(proof, claim, model, options);
            }
          }
        });
  }

  private static void assertRefutes(Proof proof, Constraint claim, Gdp model, Options options) {
    Map<String, Double> point = proof.point().orElseThrow();
    double value =
        new Solution(model, point.values().stream().mapToDouble(x -> x).toArray())
            .value(claim.terms());
    assertThat(claim.lower() - value)
        .isPositive()
        .isCloseTo(proof.violation(), Fixtures.near(value));
    Milp hull;
    try {
      hull = Reformulation.of(model, options, Fixtures.HIGHS).milp();
    } catch (InvalidInputException noValidMilp) {
      assertThat(noValidMilp).hasMessageContaining("Theorem 3.3");
      return;
    }
    try (Instance lp = Fixtures.HIGHS.load(hull.relaxed())) {
      point.forEach(
          (name, x) ->
              lp.addRow(new int[] {model.indexOf(name)}, new double[] {1}, x - 1e-6, x + 1e-6));
      assertThat(
              lp.solve().hasSolution()
                  || model.variables().stream()
                      .anyMatch(x -> Double.isInfinite(x.upper() - x.lower())))
          .as(() -> Fixtures.describe(model, point))
          .isTrue();
    }
  }

  /** Changes one multiplier of a row that has terms, which must unbalance a sum. */
  private static void assertTamperingShows(
      HullRelaxation relaxation, ExactRow row, Certificate good, Random random) {
    List<Certificate> bad = new ArrayList<>();
    tampered(good.gamma(), random)
        .ifPresent(gamma -> bad.add(new Certificate(good.scale(), gamma, good.groups())));
    for (Certificate.Part part : good.groups().stream().limit(1).toList()) {
      for (Certificate.Case term : part.terms().stream().limit(1).toList()) {
        tampered(term.theta(), random)
            .ifPresent(
                theta ->
                    bad.add(
                        withFirstPart(
                            good,
                            new Certificate.Part(
                                part.beta(),
                                withFirst(
                                    part.terms(),
                                    new Certificate.Case(term.disjuncts(), theta))))));
      }
    }
    bad.forEach(
        certificate ->
            assertThat(relaxation.check(row, List.of(certificate), Fixtures.HIGHS)).isPresent());
  }

  private static Optional<List<Certificate.Multiplier>> tampered(
      List<Certificate.Multiplier> good, Random random) {
    List<Certificate.Multiplier> list = new ArrayList<>(good);
    Collections.shuffle(list, random);
    return list.stream()
        .findFirst()
        .filter(first -> !first.row().terms().isEmpty())
        .map(
            first ->
                withFirst(
                    list,
                    new Certificate.Multiplier(
                        first.row(), first.value().add(new BigDecimal("1e-30")))));
  }

  private static <T> List<T> withFirst(List<T> list, T first) {
    return Stream.concat(Stream.of(first), list.stream().skip(1)).toList();
  }

  private static Certificate withFirstPart(Certificate certificate, Certificate.Part part) {
    return new Certificate(
        certificate.scale(), certificate.gamma(), withFirst(certificate.groups(), part));
  }

  @Test
  void theCheckerNeedsNoSolverAndNamesEachKindOfForgery() {
    ExactRow row = ExactRow.parse("x2 <= 8 Y11", NETWORK);
    Certificate good = HULL.prove(row, Fixtures.HIGHS).certificates().get(0);
    Certificate.Part part = good.groups().get(0);
    ExactRow beta = part.beta();
    Function<Certificate, String> fault = forged -> HULL.check(row, List.of(forged)).orElse("");
    assertThat(fault.apply(good)).isEmpty();
    assertThat(
            fault.apply(
                withFirstPart(good, new Certificate.Part(beta, part.terms().subList(0, 1)))))
        .contains("it has no multipliers");
    assertThat(
            fault.apply(
                withFirstPart(
                    good,
                    new Certificate.Part(
                        new ExactRow(
                            beta.name(), beta.terms(), beta.lower().add(BigDecimal.ONE), null),
                        part.terms()))))
        .contains("the sum is");
    assertThat(
            fault.apply(
                withFirstPart(
                    good,
                    new Certificate.Part(
                        new ExactRow("unit9", beta.terms(), beta.lower(), null), List.of()))))
        .contains("no group \"unit9\"");
    ExactRow claim =
        new ExactRow(
            "mix", ExactRow.parse("8 Y11 - x2 >= 0", NETWORK).terms(), BigDecimal.ZERO, null);
    assertThat(
            fault.apply(
                new Certificate(
                    BigDecimal.ONE,
                    List.of(new Certificate.Multiplier(claim, BigDecimal.ONE)),
                    List.of())))
        .contains("it has no row \"mix\"");
    ExactRow bound = new ExactRow("lower(x1)", Map.of("x1", BigDecimal.ONE), BigDecimal.ZERO, null);
    List<Certificate.Multiplier> minus =
        List.of(new Certificate.Multiplier(bound, BigDecimal.ONE.negate()));
    assertThat(
            HULL.check(
                    ExactRow.parse("x1 <= 0", NETWORK),
                    List.of(new Certificate(BigDecimal.ONE, minus, List.of())))
                .orElse(""))
        .contains("is negative");
    assertThat(fault.apply(new Certificate(BigDecimal.ZERO, List.of(), List.of())))
        .contains("no contradiction");
    assertThat(fault.apply(new Certificate(BigDecimal.ONE.negate(), List.of(), List.of())))
        .contains("scale is negative");
    assertThat(HULL.check(ExactRow.parse("x2 <= 7.999 Y11", NETWORK), List.of(good))).isPresent();
    assertThat(HULL.check(row, List.of())).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "x7 <= 9 Y13, true",
    "x7 <= 8.99999999999999999999999999 Y13, false",
    "x7 = 0.9 x6, true",
    "x7 = 0.9000000000000001 x6, false",
    "0 <= x3 <= 7.2, true",
    "0 <= x3 <= 7.1, false",
    "1e-40 x3 <= 7.2e-40, true",
    "1e40 x3 <= 7.1e40, false",
    "0 >= 0, true",
    "0 >= 1, false"
  })
  void theAnswerHasNoTolerance(String text, boolean implied) {
    assertThat(prove(HULL, text, NETWORK).implied()).isEqualTo(implied);
  }

  @Test
  void aStepImpliesWhatTheHullDoesNot() {
    String text = "x7 <= 0.81 x2 + 0.72 x4 - 0 Y13";
    String stronger = "x7 <= 6.48 Y11 + 9 Y12";
    assertThat(prove(HULL, text, NETWORK).implied()).isTrue();
    assertThat(prove(HULL, stronger, NETWORK).implied()).isFalse();
    assertThat(
            prove(
                    HullRelaxation.of(NETWORK, Fixtures.PAPER.withSteps("unit* & mix")),
                    stronger,
                    NETWORK)
                .implied())
        .isTrue();
  }

  @Test
  void multipliersOfManyDigitsAreFound() {
    // x1 = 1, and each next one is a ratio of two long decimals times the one before.
    Gdp.Builder builder = Gdp.builder("chain");
    Random random = new Random(1);
    Variable last = builder.continuous("x0", 1, 1);
    BigDecimal above = BigDecimal.ONE;
    BigDecimal below = BigDecimal.ONE;
    for (int i = 1; i <= 12; i++) {
      BigDecimal a = BigDecimal.valueOf(random.nextInt(900_000_000, 1_100_000_000), 9);
      BigDecimal b = BigDecimal.valueOf(random.nextInt(900_000_000, 1_100_000_000), 9);
      Variable next = builder.continuous("x" + i, -Fixtures.INF, Fixtures.INF);
      builder.require(next.times(b.doubleValue()).ge(last.times(a.doubleValue())));
      above = above.multiply(a);
      below = below.multiply(b);
      last = next;
    }
    HullRelaxation chain = HullRelaxation.of(builder.build(), Fixtures.PAPER);
    Map<String, BigDecimal> terms = Map.of("x12", below);
    assertThat(chain.prove(new ExactRow("", terms, above, null), Fixtures.HIGHS).implied())
        .isTrue();
    assertThat(
            chain
                .prove(new ExactRow("", terms, above.add(above.ulp()), null), Fixtures.HIGHS)
                .implied())
        .isFalse();
  }

  @Test
  void aTermWhoseBoundsCrossIsProvedEmpty() {
    Gdp.Builder builder = Gdp.builder("crossed");
    Variable x = builder.continuous("x", 0, 5);
    Gdp model =
        builder.exactlyOne("d", Disjunct.of("far", x.ge(6)), Disjunct.of("near", x.le(2))).build();
    assertThat(prove(HullRelaxation.of(model, Fixtures.PAPER), "far <= 0", model).implied())
        .isTrue();
  }
}
