package org.gdp4j.cuts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.cuts.relaxation.UnionOfPolyhedra;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.program.Program;

/** Checks a {@link Certificate} by adding and multiplying decimals. It has no tolerance. */
final class CertificateChecker {
  private final Program program;
  private final Polyhedron outside;
  private final List<UnionOfPolyhedra> unions;

  CertificateChecker(Program program, Polyhedron outside, List<UnionOfPolyhedra> unions) {
    this.program = program;
    this.outside = outside;
    this.unions = unions;
  }

  /** Returns the first thing wrong with a certificate for a row that has only a lower bound. */
  Optional<String> fault(ExactRow row, Certificate certificate) {
    BigDecimal scale = certificate.scale();
    if (scale.signum() < 0) {
      return Optional.of("the scale is negative");
    }
    List<Certificate.Multiplier> all = new ArrayList<>(certificate.gamma());
    Optional<String> fault = invalidMultiplier(all, outside).map(why -> "gamma: " + why);
    for (Certificate.Part part : certificate.groups()) {
      fault = fault.or(() -> fault(part));
      all.add(new Certificate.Multiplier(part.beta(), BigDecimal.ONE));
    }
    if (fault.isPresent()) {
      return fault;
    }
    ExactRow sum = sum(all);
    if (scale.signum() == 0) {
      return sum.terms().isEmpty() && lower(sum).signum() > 0
          ? Optional.empty()
          : Optional.of("the sum is " + sum + ", which is no contradiction");
    }
    return shortfall(sum, sum(List.of(new Certificate.Multiplier(row, scale))));
  }

  private Optional<String> fault(Certificate.Part part) {
    String name = Text.quote(part.beta().name());
    if (part.beta().lower() == null) {
      return Optional.of("beta of group " + name + " has no lower bound");
    }
    // A group may have the same name as a disjunction, and a proof for either is accepted.
    Optional<String> fault = Optional.of("there is no group " + name + " at these steps");
    for (UnionOfPolyhedra union : unions) {
      if (fault.isPresent() && union.group().name().equals(part.beta().name())) {
        fault = fault(part, union).map(why -> "group " + name + ", " + why);
      }
    }
    return fault;
  }

  private Optional<String> fault(Certificate.Part part, UnionOfPolyhedra union) {
    Map<Set<String>, List<Certificate.Multiplier>> thetas = new HashMap<>();
    part.terms().forEach(term -> thetas.put(Set.copyOf(term.disjuncts()), term.theta()));
    for (int m = 0; m < union.terms().size(); m++) {
      List<String> disjuncts = union.terms().get(m).chosen().stream().map(program::name).toList();
      List<Certificate.Multiplier> theta = thetas.get(Set.copyOf(disjuncts));
      Optional<String> fault =
          theta == null
              ? Optional.of("it has no multipliers")
              : invalidMultiplier(theta, union.polyhedra().get(m))
                  .or(() -> shortfall(sum(theta), part.beta()));
      if (fault.isPresent()) {
        return Optional.of(
            "term " + disjuncts.stream().map(Text::quote).toList() + ": " + fault.get());
      }
    }
    return Optional.empty();
  }

  /** Finds a multiplier that is negative, or whose row the polyhedron does not have. */
  private Optional<String> invalidMultiplier(
      List<Certificate.Multiplier> multipliers, Polyhedron in) {
    Set<ExactRow> rows = new HashSet<>();
    in.all().forEach(row -> row.halves().forEach(half -> rows.add(ExactRow.of(half, program))));
    for (Certificate.Multiplier multiplier : multipliers) {
      if (!rows.contains(multiplier.row())) {
        return Optional.of(
            "it has no row " + Text.quote(multiplier.row().name()) + ": " + multiplier.row());
      }
      if (multiplier.value().signum() < 0) {
        return Optional.of(
            "the multiplier of " + Text.quote(multiplier.row().name()) + " is negative");
      }
    }
    return Optional.empty();
  }

  private static ExactRow sum(List<Certificate.Multiplier> multipliers) {
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    BigDecimal bound = BigDecimal.ZERO;
    for (Certificate.Multiplier multiplier : multipliers) {
      BigDecimal times = multiplier.value();
      multiplier
          .row()
          .terms()
          .forEach((z, a) -> terms.merge(z, a.multiply(times), BigDecimal::add));
      bound = bound.add(lower(multiplier.row()).multiply(times));
    }
    return new ExactRow("", terms, bound, null);
  }

  private static Optional<String> shortfall(ExactRow sum, ExactRow wanted) {
    return sum.terms().equals(wanted.terms()) && lower(sum).compareTo(lower(wanted)) >= 0
        ? Optional.empty()
        : Optional.of("the sum is " + sum + ", and not " + wanted);
  }

  private static BigDecimal lower(ExactRow row) {
    return Objects.requireNonNull(row.lower());
  }
}
