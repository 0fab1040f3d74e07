package org.gdp4j.solver.scip;

import com.sun.jna.Callback;
import org.gdp4j.solver.SolverException;

/**
 * The part of SCIP 10's C API that we use, bound by JNA direct mapping. Pointers are longs, which
 * cross to native code without an allocation, and SCIP_Bool is an int.
 */
final class ScipApi {
  static final long NULL = 0;
  static final int FALSE = 0;
  static final int TRUE = 1;

  /** SCIP takes this and anything larger as infinite. */
  static final double INFINITY = 1e20;

  static final int OKAY = 1;
  static final int NO_MEMORY = -1;
  static final int LP_ERROR = -6;
  static final int INVALID_DATA = -9;
  static final int MAX_DEPTH_LEVEL = -16;

  static final int MINIMIZE = 1;
  static final int MAXIMIZE = -1;

  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  static final int STAGE_PRESOLVING = 5;
  static final int STAGE_SOLVING = 9;
  static final int STAGE_SOLVED = 10;

  static final int STATUS_UNKNOWN = 0;
  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_UNBOUNDED = 3;
  static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;
  static final int STATUS_TIME_LIMIT = 23;
  static final int STATUS_GAP_LIMIT = 25;

  static final int PARAM_BOOL = 0;
  static final int PARAM_INT = 1;
  static final int PARAM_LONG = 2;
  static final int PARAM_REAL = 3;
  static final int PARAM_CHAR = 4;

  static final long EVENT_NODE_DELETED = 0x80_0000L;
  static final long EVENT_BEST_SOLUTION = 0x1000_0000L;
  static final long EVENT_CUT_FOUND = 0x2000_0000L;

  static final int BEFORE_NODE = 0x1;
  static final int DURING_LP_LOOP = 0x2;
  static final int DURING_PRESOLVE_LOOP = 0x200;

  static final int DID_NOT_RUN = 1;
  static final int FOUND_SOLUTION = 15;

  /** SCIP_DECL_EVENTEXEC. */
  public interface EventHandler extends Callback {
    int invoke(long scip, long handler, long event, long data);
  }

  /** SCIP_DECL_HEUREXEC. */
  public interface Heuristic extends Callback {
    int invoke(long scip, long heuristic, int timing, int nodeInfeasible, long result);
  }

  private ScipApi() {}

  /** Throws unless a call, which was given {@code what}, has succeeded. */
  static void check(int code, String what) {
    if (code != OKAY) {
      throw new SolverException(
          switch (code) {
            case NO_MEMORY -> "SCIP ran out of memory on " + what;
            case INVALID_DATA -> "SCIP rejected " + what + " as invalid";
            default -> "SCIP failed on " + what + " with its error code " + code;
          });
    }
  }

  static double clamped(double bound) {
    return Math.max(-INFINITY, Math.min(INFINITY, bound));
  }

  static native int SCIPmajorVersion();

  static native int SCIPminorVersion();

  static native int SCIPtechVersion();

  static native void SCIPmessageSetErrorPrinting(long printer, long data);

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native long SCIPgetParam(long scip, String name);

  static native int SCIPparamGetType(long param);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetCharParam(long scip, String name, byte value);

  static native int SCIPsetStringParam(long scip, String name, String value);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPsetObjsense(long scip, int sense);

  static native int SCIPaddOrigObjoffset(long scip, double offset);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] constraint,
      String name,
      int size,
      long[] variables,
      double[] values,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicIndicator(
      long scip,
      long[] constraint,
      String name,
      long binary,
      int size,
      long[] variables,
      double[] values,
      double upper);

  static native int SCIPcreateConsBasicSOS1(
      long scip, long[] constraint, String name, int size, long[] variables, double[] weights);

  static native int SCIPcreateConsBasicSOS2(
      long scip, long[] constraint, String name, int size, long[] variables, double[] weights);

  static native long SCIPgetSlackVarIndicator(long constraint);

  static native int SCIPaddCons(long scip, long constraint);

  static native int SCIPreleaseCons(long scip, long[] constraint);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPcreatePartialSol(long scip, long[] solution, long heuristic);

  static native int SCIPcreateFiniteSolCopy(long scip, long[] copy, long solution, int[] success);

  static native int SCIPsetSolVal(long scip, long solution, long variable, double value);

  static native int SCIPgetSolVals(
      long scip, long solution, int size, long[] variables, double[] values);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPtrySolFree(
      long scip,
      long[] solution,
      int printReason,
      int completely,
      int checkBounds,
      int checkIntegrality,
      int checkRows,
      int[] stored);

  static native int SCIPfreeSol(long scip, long[] solution);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] handler, String name, String about, EventHandler execute, long data);

  static native int SCIPcatchEvent(long scip, long types, long handler, long data, long position);

  static native int SCIPincludeHeurBasic(
      long scip,
      long[] heuristic,
      String name,
      String about,
      byte letter,
      int priority,
      int frequency,
      int offset,
      int maxDepth,
      int timing,
      int usesSubScip,
      Heuristic execute,
      long data);

  static native int SCIPtransformProb(long scip);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStage(long scip);

  static native int SCIPgetStatus(long scip);

  static native double SCIPgetDualbound(long scip);

  static native long SCIPgetNTotalNodes(long scip);

  static native long SCIPgetNLPIterations(long scip);

  static native long SCIPgetNStrongbranchLPIterations(long scip);
}
