package org.gdp4j.cuts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gdp4j.cuts.relaxation.ExactHullOptimizer;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.LiftedHullWriter;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.cuts.relaxation.UnionOfPolyhedra;
import org.gdp4j.transform.exact.DecimalLp;
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Program;

/**
 * Decides whether a relaxation implies a row, by LP duality in exact arithmetic. The dual solution
 * gives the multipliers of Proposition 5.1, and the primal one a point that refutes the row.
 */
final class Prover {
  /** A point of the relaxation, by the model's names, and by how much it breaks a row. */
  record Refutation(Map<String, Double> point, double violation) {}

  private final Program program;
  private final List<UnionOfPolyhedra> unions;
  private final ExactHullOptimizer optimizer;
  private final Map<Halfspace, ExactRow> named = new HashMap<>();

  Prover(Program program, List<UnionOfPolyhedra> unions, ExactHullOptimizer optimizer) {
    this.program = program;
    this.unions = unions;
    this.optimizer = optimizer;
  }

  /**
   * Decides a row that has only a lower bound. It gives the certificate to {@code proved}, or else
   * returns a point that violates the row.
   */
  Optional<Refutation> decide(ExactRow row, Consumer<Certificate> proved) {
    Map<Integer, BigDecimal> alpha = new TreeMap<>();
    row.terms().forEach((name, value) -> alpha.put(program.model().indexOf(name), value));
    BigDecimal limit = Objects.requireNonNull(row.lower());
    ExactHullOptimizer.Answer answer = optimizer.minimize(alpha);
    if (answer instanceof ExactHullOptimizer.Infeasible empty) {
      proved.accept(certificate(Map.of(), BigDecimal.ZERO, empty.duals()));
      return Optional.empty();
    }
    RationalVector point;
    if (answer instanceof ExactHullOptimizer.Optimal least) {
      point = least.point();
      if (slack(alpha, limit, point).signum() >= 0) {
        proved.accept(certificate(alpha, least.duals().denominator(), least.duals()));
        return Optional.empty();
      }
    } else {
      point = beyond(alpha, limit, (ExactHullOptimizer.Unbounded) answer);
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : program.model().names()) {
      values.put(name, Decimals.quotient(point.numerator(values.size()), point.denominator()));
    }
    return Optional.of(
        new Refutation(
            values, Decimals.quotient(slack(alpha, limit, point).negate(), point.denominator())));
  }

  private static BigDecimal slack(
      Map<Integer, BigDecimal> alpha, BigDecimal limit, RationalVector at) {
    return ExactHullOptimizer.numerator(alpha, at).subtract(limit.multiply(at.denominator()));
  }

  /** Follows a ray until the row is broken by enough to show in doubles. */
  private RationalVector beyond(
      Map<Integer, BigDecimal> alpha, BigDecimal limit, ExactHullOptimizer.Unbounded unbounded) {
    RationalVector from = unbounded.point();
    BigDecimal margin = limit.abs().movePointLeft(3).max(BigDecimal.ONE);
    BigDecimal times =
        slack(alpha, limit.subtract(margin), from)
            .divide(
                ExactHullOptimizer.numerator(alpha, unbounded.ray())
                    .multiply(from.denominator())
                    .negate(),
                0,
                RoundingMode.CEILING)
            .max(BigDecimal.ZERO)
            .multiply(from.denominator());
    BigDecimal[] values = new BigDecimal[program.columns()];
    Arrays.setAll(values, j -> from.numerator(j).add(times.multiply(unbounded.ray().numerator(j))));
    return new RationalVector(values, from.denominator());
  }

  private Certificate certificate(
      Map<Integer, BigDecimal> alpha, BigDecimal scale, RationalVector duals) {
    BigDecimal[] rest = DecimalLp.zeros(program.columns());
    alpha.forEach((j, a) -> rest[j] = a.multiply(scale));
    List<Certificate.Part> parts = new ArrayList<>();
    for (int n = 0; n < unions.size(); n++) {
      UnionOfPolyhedra union = unions.get(n);
      LiftedHullWriter.Hull hull = optimizer.hulls().get(n);
      BigDecimal[] beta = hull.ties().stream().map(duals::numerator).toArray(BigDecimal[]::new);
      Map<String, BigDecimal> terms = new LinkedHashMap<>();
      for (int k = 0; k < beta.length; k++) {
        int j = union.columns().get(k);
        rest[j] = rest[j].subtract(beta[k]);
        terms.put(program.name(j), beta[k]);
      }
      BigDecimal bound = duals.numerator(hull.weightRow());
      ExactRow row = new ExactRow(union.group().name(), terms, bound, null);
      if (!row.terms().isEmpty() || bound.signum() > 0) {
        List<Certificate.Case> cases = new ArrayList<>();
        for (int m = 0; m < union.terms().size(); m++) {
          cases.add(
              new Certificate.Case(
                  union.terms().get(m).chosen().stream().map(program::name).toList(),
                  multipliers(hull.terms().get(m), beta, duals)));
        }
        parts.add(new Certificate.Part(row, cases));
      }
    }
    return new Certificate(scale, multipliers(optimizer.outside(), rest, duals), parts);
  }

  /**
   * Takes the LP's multipliers for the rows, and adds multiples of the bounds so that the sum is
   * the target.
   */
  private List<Certificate.Multiplier> multipliers(
      LiftedHullWriter.Placed placed, BigDecimal[] target, RationalVector duals) {
    Polyhedron polyhedron = placed.polyhedron();
    BigDecimal[] values = placed.multipliers(duals);
    List<Certificate.Multiplier> multipliers = new ArrayList<>();
    for (int r = 0; r < values.length; r++) {
      if (values[r].signum() != 0) {
        multipliers.add(multiplier(polyhedron.rows().get(r), values[r]));
      }
    }
    BigDecimal[] rest = polyhedron.residual(target, values);
    for (int k = 0; k < rest.length; k++) {
      if (rest[k].signum() != 0) {
        multipliers.add(
            multiplier(Objects.requireNonNull(polyhedron.bound(k, rest[k].signum())), rest[k]));
      }
    }
    return multipliers;
  }

  private Certificate.Multiplier multiplier(Halfspace row, BigDecimal value) {
    return new Certificate.Multiplier(
        row.isEquality()
            ? ExactRow.of(row.half(value.signum()), program)
            : named.computeIfAbsent(row, r -> ExactRow.of(r, program)),
        value.abs().stripTrailingZeros());
  }
}
