package org.gdp4j.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of highs_c_api.h that we use, bound by JNA direct mapping. HighsInt is 32 bits. */
final class HighsApi {
  static final int ERROR = -1;
  static final int ROW_WISE = 2;
  static final int SOLUTION_FEASIBLE = 2;

  static final int MODEL_OPTIMAL = 7;
  static final int MODEL_INFEASIBLE = 8;
  static final int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
  static final int MODEL_UNBOUNDED = 10;
  static final int MODEL_OBJECTIVE_BOUND = 11;
  static final int MODEL_OBJECTIVE_TARGET = 12;
  static final int MODEL_TIME_LIMIT = 13;
  static final int MODEL_ITERATION_LIMIT = 14;
  static final int MODEL_UNKNOWN = 15;
  static final int MODEL_SOLUTION_LIMIT = 16;
  static final int MODEL_INTERRUPT = 17;

  static final int OPTION_INT = 1;
  static final int OPTION_DOUBLE = 2;

  static final int ON_SIMPLEX_INTERRUPT = 1;
  static final int ON_IPM_INTERRUPT = 2;
  static final int ON_MIP_IMPROVING_SOLUTION = 4;
  static final int ON_MIP_INTERRUPT = 6;
  static final int ON_MIP_USER_SOLUTION = 9;

  /** HighsCCallbackType. */
  public interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private HighsApi() {}

  static boolean hasFeasibleSolution(Pointer highs) {
    int[] status = new int[1];
    Highs_getIntInfoValue(highs, "primal_solution_status", status);
    return status[0] == SOLUTION_FEASIBLE;
  }

  static native String Highs_version();

  static native int Highs_versionMinor();

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native void Highs_resetGlobalScheduler(int blocking);

  static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

  static native int Highs_getIntOptionValue(Pointer highs, String option, int[] value);

  static native int Highs_getOptionType(Pointer highs, String option, int[] type);

  static native int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int nonzeros,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] start,
      int[] index,
      double[] value,
      int[] integrality);

  static native int Highs_changeColBounds(Pointer highs, int column, double lower, double upper);

  static native int Highs_changeColsBoundsBySet(
      Pointer highs, int count, int[] set, double[] lower, double[] upper);

  static native int Highs_changeRowBounds(Pointer highs, int row, double lower, double upper);

  static native int Highs_changeColsCostByRange(Pointer highs, int from, int to, double[] cost);

  static native int Highs_changeObjectiveOffset(Pointer highs, double offset);

  static native int Highs_addRow(
      Pointer highs, double lower, double upper, int count, int[] index, double[] value);

  static native int Highs_addCol(
      Pointer highs,
      double cost,
      double lower,
      double upper,
      int count,
      int[] index,
      double[] value);

  static native int Highs_setSparseSolution(Pointer highs, int count, int[] index, double[] value);

  static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

  static native int Highs_startCallback(Pointer highs, int type);

  static native @Nullable Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

  static native int Highs_setCallbackSolution(Pointer in, int count, double[] values);

  static native int Highs_zeroAllClocks(Pointer highs);

  static native int Highs_clearSolver(Pointer highs);

  static native int Highs_run(Pointer highs);

  static native int Highs_getModelStatus(Pointer highs);

  static native int Highs_getNumRow(Pointer highs);

  static native int Highs_getNumNz(Pointer highs);

  static native int Highs_getObjectiveSense(Pointer highs, int[] sense);

  static native int Highs_getColsByRange(
      Pointer highs,
      int from,
      int to,
      int[] count,
      double[] cost,
      double[] lower,
      double[] upper,
      int[] nonzeros,
      int @Nullable [] start,
      int @Nullable [] index,
      double @Nullable [] value);

  static native double Highs_getObjectiveValue(Pointer highs);

  static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

  static native int Highs_getInt64InfoValue(Pointer highs, String info, long[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

  static native int Highs_getSolution(
      Pointer highs,
      double @Nullable [] values,
      double @Nullable [] reducedCosts,
      double @Nullable [] activities,
      double @Nullable [] duals);

  static native int Highs_getPrimalRay(Pointer highs, int[] found, double[] ray);

  static native int Highs_getDualRay(Pointer highs, int[] found, double[] ray);
}
