package org.gdp4j.solver.scip;

/** The part of lpi.h, SCIP's interface to its LP solver, that we use. See {@link ScipApi}. */
final class LpiApi {
  static final int SCALING = 2;
  static final int PRESOLVING = 3;
  static final int PRICING = 4;
  static final int PRIMAL_TOLERANCE = 6;
  static final int DUAL_TOLERANCE = 7;
  static final int ITERATION_LIMIT = 10;
  static final int TIME_LIMIT = 11;
  static final int TIMING = 16;

  static final int DEFAULT_PRICING = 0;
  static final int WALL_CLOCK = 2;

  private LpiApi() {}

  static native int SCIPlpiCreate(long[] lpi, long messages, String name, int sense);

  static native int SCIPlpiFree(long[] lpi);

  static native double SCIPlpiInfinity(long lpi);

  static native int SCIPlpiSetIntpar(long lpi, int parameter, int value);

  static native int SCIPlpiSetRealpar(long lpi, int parameter, double value);

  static native int SCIPlpiAddCols(
      long lpi,
      int count,
      double[] costs,
      double[] lower,
      double[] upper,
      long names,
      int entries,
      int[] starts,
      int[] rows,
      double[] values);

  static native int SCIPlpiAddRows(
      long lpi,
      int count,
      double[] lower,
      double[] upper,
      long names,
      int entries,
      int[] starts,
      int[] columns,
      double[] values);

  static native int SCIPlpiChgBounds(
      long lpi, int count, int[] columns, double[] lower, double[] upper);

  static native int SCIPlpiChgSides(
      long lpi, int count, int[] rows, double[] lower, double[] upper);

  static native int SCIPlpiChgObj(long lpi, int count, int[] columns, double[] costs);

  static native int SCIPlpiSolvePrimal(long lpi);

  static native int SCIPlpiSolveDual(long lpi);

  static native int SCIPlpiInterrupt(long lpi, int interrupt);

  static native int SCIPlpiIsOptimal(long lpi);

  static native int SCIPlpiIsIterlimExc(long lpi);

  static native int SCIPlpiIsTimelimExc(long lpi);

  static native int SCIPlpiHasPrimalRay(long lpi);

  static native int SCIPlpiHasDualRay(long lpi);

  static native int SCIPlpiGetSol(
      long lpi,
      long objective,
      double[] values,
      double[] duals,
      long activities,
      long reducedCosts);

  static native int SCIPlpiGetPrimalRay(long lpi, double[] ray);

  static native int SCIPlpiGetDualfarkas(long lpi, double[] multipliers);
}
