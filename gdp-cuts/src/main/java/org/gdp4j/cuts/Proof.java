package org.gdp4j.cuts;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a hull relaxation implies a row, with the evidence either way. */
public final class Proof {
  private final List<Certificate> certificates;
  private final @Nullable Map<String, Double> point;
  private final double violation;

  Proof(List<Certificate> certificates, @Nullable Map<String, Double> point, double violation) {
    this.certificates = List.copyOf(certificates);
    this.point = point == null ? null : Collections.unmodifiableMap(point);
    this.violation = violation;
  }

  /** Returns whether every point of the relaxation satisfies the row. */
  public boolean implied() {
    return point == null;
  }

  /**
   * Returns, if the row is implied, a certificate for each bound that it has, the lower one first.
   * The certificate for an upper bound is for the row times -1.
   */
  public List<Certificate> certificates() {
    return certificates;
  }

  /**
   * Returns, if the row is not implied, a point of the relaxation that violates it, rounded to
   * doubles. If the violation of that side has a maximum, the point attains it.
   */
  public Optional<Map<String, Double>> point() {
    return Optional.ofNullable(point);
  }

  /** Returns by how much the point breaks the row before rounding, or 0 if there is no point. */
  public double violation() {
    return violation;
  }
}
