package org.gdp4j.transform.spi;

import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;

/**
 * A node of the branch and bound on disjunctions, with its LP solved. It is valid only during the
 * call that receives it. Only gdp4j implements this interface.
 */
public interface Node {
  /** Returns a copy of the LP's values of the model's columns. */
  double[] point();

  /** Returns the columns' bounds in this node. */
  Bounds bounds();

  /** Returns the proved bound on its solutions' objective, times {@link IndexedModel#sign}. */
  double lowerBound();

  /** Returns the number of splits between the root and this node. */
  int depth();
}
