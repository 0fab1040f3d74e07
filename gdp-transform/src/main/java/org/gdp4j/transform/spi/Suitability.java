package org.gdp4j.transform.spi;

/** How well a search suits a model, as judged from its structure. The best comes first. */
public enum Suitability {
  /** The model has the structure that the search was made for, so it may beat a MILP solver. */
  HIGH,
  /** It is about as likely to finish first as a MILP solver is. */
  MEDIUM,
  /** It can prove an optimum, but is unlikely to be first. */
  LOW,
  /** It can only find solutions. */
  SOLUTIONS_ONLY
}
