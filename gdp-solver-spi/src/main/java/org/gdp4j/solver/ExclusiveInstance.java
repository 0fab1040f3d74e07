package org.gdp4j.solver;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Lets one call at a time reach an instance, and none after it is closed, since native solvers
 * crash otherwise. A second call is refused and does not wait: it may come from the first one's
 * monitor, which would wait forever.
 */
final class ExclusiveInstance implements Instance {
  private final Instance inner;
  private boolean busy;
  private volatile boolean closed;

  ExclusiveInstance(Instance inner) {
    this.inner = inner;
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    run(() -> inner.setColumnBounds(column, lower, upper));
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    run(() -> inner.setRowBounds(row, lower, upper));
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    run(() -> inner.setObjective(costs, constant));
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    run(() -> inner.addRow(columns, values, lower, upper));
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    run(() -> inner.addColumn(rows, values, lower, upper, cost));
  }

  @Override
  public void setStart(double[] values) {
    run(() -> inner.setStart(values));
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    return get(() -> inner.solve(limits, untilClosed(monitor)));
  }

  private Monitor untilClosed(Monitor monitor) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return monitor.cancelled() || closed;
      }

      @Override
      public void progress(double bound, long nodes) {
        monitor.progress(bound, nodes);
      }

      @Override
      public void improved(double objective, double[] values) {
        monitor.improved(objective, values);
      }

      @Override
      public void iterated(long iterations) {
        monitor.iterated(iterations);
      }

      @Override
      public Optional<double[]> outsideSolution() {
        return monitor.outsideSolution();
      }
    };
  }

  @Override
  public double[] values() {
    return get(inner::values);
  }

  @Override
  public double[] duals() {
    return get(inner::duals);
  }

  @Override
  public Optional<double[]> primalRay() {
    return get(inner::primalRay);
  }

  @Override
  public Optional<double[]> dualRay() {
    return get(inner::dualRay);
  }

  @Override
  public void close() {
    boolean free;
    synchronized (this) {
      free = !closed && !busy;
      closed = true;
    }
    if (free) {
      inner.close();
    }
  }

  private void run(Runnable call) {
    enter();
    try {
      call.run();
    } finally {
      leave();
    }
  }

  private <T> T get(Supplier<T> call) {
    enter();
    try {
      return call.get();
    } finally {
      leave();
    }
  }

  private synchronized void enter() {
    if (closed) {
      throw new IllegalStateException("this solver instance is closed");
    }
    if (busy) {
      throw new IllegalStateException(
          "this solver instance is in use by a call that has not returned; from a monitor or another thread, load an instance of its own");
    }
    busy = true;
  }

  /** A close that came during the call has left the freeing to it. */
  private void leave() {
    boolean free;
    synchronized (this) {
      busy = false;
      free = closed;
    }
    if (free) {
      inner.close();
    }
  }
}
