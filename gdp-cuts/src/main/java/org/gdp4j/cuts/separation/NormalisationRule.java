package org.gdp4j.cuts.separation;

/** What bounds a cut-generating LP. The exported {@code Normalisation} describes each rule. */
public enum NormalisationRule {
  POLAR,
  STANDARD,
  SUM,
  MAX
}
