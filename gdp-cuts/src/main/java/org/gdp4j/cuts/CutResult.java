package org.gdp4j.cuts;

import org.gdp4j.transform.Result;

/** The cuts that were found for a model, and what a solve or a bound gave with them. Immutable. */
public final class CutResult {
  private final Cuts cuts;
  private final Result result;

  CutResult(Cuts cuts, Result result) {
    this.cuts = cuts;
    this.result = result;
  }

  /** Returns the cuts. If their work was stopped, they are those found until then. */
  public Cuts cuts() {
    return cuts;
  }

  /**
   * Returns the result for {@link Cuts#model}, which has the solutions of the given model. It has
   * no steps, and its seconds do not include those of the cuts.
   */
  public Result result() {
    return result;
  }
}
