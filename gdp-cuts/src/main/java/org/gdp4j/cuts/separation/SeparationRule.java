package org.gdp4j.cuts.separation;

/** Which LP finds the cuts of a round. The exported {@code Separation} describes each rule. */
public enum SeparationRule {
  AUTO,
  GROUPS,
  TOGETHER,
  PROJECTION,
  OBJECTIVE
}
