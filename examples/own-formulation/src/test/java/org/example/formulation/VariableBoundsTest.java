package org.example.formulation;

import org.gdp4j.extension.conformance.StrengtheningConformance;
import org.gdp4j.transform.spi.Strengthening;

class VariableBoundsTest extends StrengtheningConformance {
  @Override
  protected Strengthening strengthening() {
    return new VariableBounds();
  }
}
