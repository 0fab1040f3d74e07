package org.gdp4j.solver.highs;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.gdp4j.solver.Monitor;

/** Passes HiGHS's callbacks to a {@link Monitor}, and its wish to stop back to HiGHS. */
final class HighsEvents implements HighsApi.Listener {
  private final double noBound;
  private Monitor monitor = Monitor.NONE;
  private int columns;
  private boolean restricted;

  HighsEvents(boolean maximize) {
    noBound = maximize ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** The solutions of a restricted MIP are the problem's too, but its bounds are not. */
  void begin(Monitor monitor, int columns, boolean restricted) {
    this.restricted = restricted;
    this.monitor = monitor;
    this.columns = columns;
  }

  @Override
  public void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user) {
    HighsScheduler.current().inCallback(() -> pass(type, out, in));
  }

  private void pass(int type, Pointer out, Pointer in) {
    if (type == HighsApi.ON_MIP_IMPROVING_SOLUTION) {
      Pointer objective = HighsApi.Highs_getCallbackDataOutItem(out, "objective_function_value");
      Pointer values = HighsApi.Highs_getCallbackDataOutItem(out, "mip_solution");
      if (objective != null && values != null) {
        monitor.improved(objective.getDouble(0), values.getDoubleArray(0, columns));
      }
      return;
    }
    if (type == HighsApi.ON_MIP_USER_SOLUTION) {
      if (!restricted) {
        monitor.outsideSolution().ifPresent(values -> give(values, in));
      }
      return;
    }
    if (type == HighsApi.ON_MIP_INTERRUPT) {
      Pointer bound = HighsApi.Highs_getCallbackDataOutItem(out, "mip_dual_bound");
      Pointer nodes = HighsApi.Highs_getCallbackDataOutItem(out, "mip_node_count");
      if (bound != null && nodes != null) {
        monitor.progress(restricted ? noBound : bound.getDouble(0), nodes.getLong(0));
      }
      Pointer iterations = HighsApi.Highs_getCallbackDataOutItem(out, "mip_total_lp_iterations");
      if (iterations != null) {
        monitor.iterated(iterations.getLong(0));
      }
    }
    // This is user_interrupt, which HiGHS does not reset between runs.
    in.setInt(0, monitor.cancelled() ? 1 : 0);
  }

  private void give(double[] values, Pointer in) {
    if (HighsApi.Highs_setCallbackSolution(in, columns, values) != HighsApi.ERROR) {
      // This is user_has_solution. HiGHS copies it back over the flag that the call has just set.
      in.setInt(3L * Native.POINTER_SIZE, 1);
    }
  }
}
