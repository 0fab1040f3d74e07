package org.gdp4j.solver.highs;

import com.sun.jna.Pointer;

/** The costs and bounds that HiGHS holds now. */
@SuppressWarnings("ArrayRecordComponent") // They are filled by HiGHS, and never compared.
record HighsColumns(double[] cost, double[] lower, double[] upper) {
  static HighsColumns of(Pointer highs, int columns) {
    double[] cost = new double[columns];
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    HighsApi.Highs_getColsByRange(
        highs, 0, columns - 1, new int[1], cost, lower, upper, new int[1], null, null, null);
    return new HighsColumns(cost, lower, upper);
  }
}
