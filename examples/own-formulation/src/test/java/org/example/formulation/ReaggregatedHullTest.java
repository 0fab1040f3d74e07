package org.example.formulation;

import org.gdp4j.extension.conformance.FormulationConformance;
import org.gdp4j.transform.spi.Formulation;

class ReaggregatedHullTest extends FormulationConformance {
  @Override
  protected Formulation formulation() {
    return new ReaggregatedHull();
  }
}
