package org.gdp4j.solver.cplex;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gdp4j.solver.Monitor;

/**
 * Asks a monitor about cancellation while CPLEX solves. The one callback that both drivers can have
 * is called neither in an LP nor in presolve, so a timer does the asking.
 *
 * <p>A monitor may be busy for long, even with another solve. So the one timer of all solves only
 * hands each question to a thread that can wait.
 */
final class Cancellation {
  private static final long MILLIS = 20;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private static final Executor ASKERS = Executors.newCachedThreadPool(Cancellation::daemon);

  private final Session session;
  private final AtomicBoolean asking = new AtomicBoolean();
  private boolean running = true;

  private Cancellation(Session session) {
    this.session = session;
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, Cancellation::daemon);
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "gdp-cplex-cancellation");
    thread.setDaemon(true);
    return thread;
  }

  static Session.Ending solve(Session session, Monitor monitor, Search search) {
    Cancellation run = new Cancellation(session);
    Future<?> ticks =
        TIMER.scheduleWithFixedDelay(() -> run.ask(monitor), MILLIS, MILLIS, TimeUnit.MILLISECONDS);
    try {
      return session.solve(search);
    } finally {
      ticks.cancel(false);
      run.end();
    }
  }

  private void ask(Monitor monitor) {
    if (asking.compareAndSet(false, true)) {
      ASKERS.execute(
          () -> {
            if (monitor.cancelled()) {
              abort();
            }
            asking.set(false);
          });
    }
  }

  /** A late answer must reach neither the next solve nor a closed session. */
  private synchronized void abort() {
    if (running) {
      session.abort(true);
    }
  }

  private synchronized void end() {
    running = false;
    session.abort(false);
  }
}
