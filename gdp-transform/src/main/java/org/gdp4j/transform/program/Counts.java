package org.gdp4j.transform.program;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The counts of one call's work, by name. Any thread may add to them. */
public final class Counts {
  /** The nodes of every search: a MILP solver's, branch and bound's, and CDCL's decisions. */
  public static final String NODES = "nodes";

  /** The nodes of the second opinion on a MILP's bound, which say nothing about its formulation. */
  public static final String CHECK_NODES = "checkNodes";

  public static final String CONFLICTS = "conflicts";

  /** The rows that strengthenings added. */
  public static final String CUTS = "cuts";

  /** The solutions that were better than all before them. */
  public static final String INCUMBENTS = "incumbents";

  private final Map<String, Long> counts = new TreeMap<>();

  public synchronized void add(String name, long amount) {
    if (amount != 0) {
      counts.merge(name, amount, Long::sum);
    }
  }

  /** Returns the counts so far, by rising name, without those that are 0. */
  public synchronized Map<String, Long> snapshot() {
    return Collections.unmodifiableMap(new TreeMap<>(counts));
  }
}
