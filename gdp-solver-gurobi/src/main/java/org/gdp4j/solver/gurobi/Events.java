package org.gdp4j.solver.gurobi;

import static java.lang.Double.POSITIVE_INFINITY;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBVar;
import java.util.function.Supplier;
import org.gdp4j.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** Passes Gurobi's callbacks to a {@link Monitor}, and its wish to stop back to Gurobi. */
final class Events extends GRBCallback {
  private final Monitor monitor;
  private final Supplier<GRBVar[]> columns;
  private final long firstProvedNode;
  private @Nullable GRBException failure;

  /** Bounds are passed on from a count of nodes that no search to complete a start can reach. */
  Events(Monitor monitor, Supplier<GRBVar[]> columns, long firstProvedNode) {
    this.firstProvedNode = firstProvedNode;
    this.monitor = monitor;
    this.columns = columns;
  }

  /** Returns a bound with Gurobi's stand-in for infinity made infinite. */
  static double plain(double bound) {
    return Math.abs(bound) < GRB.INFINITY ? bound : bound * POSITIVE_INFINITY;
  }

  @Override
  protected void callback() {
    try {
      if (where == GRB.Callback.MIP) {
        progress(
            getDoubleInfo(GRB.Callback.MIP_OBJBND), (long) getDoubleInfo(GRB.Callback.MIP_NODCNT));
      } else if (where == GRB.Callback.MIPSOL) {
        monitor.improved(getDoubleInfo(GRB.Callback.MIPSOL_OBJ), getSolution(columns.get()));
      }
    } catch (GRBException e) {
      failure = e;
    }
    if (failure != null || monitor.cancelled()) {
      abort();
    }
  }

  void progress(double bound, long nodes) {
    if (nodes >= firstProvedNode) {
      monitor.progress(plain(bound), nodes);
    }
  }

  /** Throws what could not cross the native frames. */
  void end() throws GRBException {
    if (failure != null) {
      throw failure;
    }
  }
}
