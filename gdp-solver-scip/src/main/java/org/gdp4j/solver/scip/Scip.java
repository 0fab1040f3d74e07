package org.gdp4j.solver.scip;

import static org.gdp4j.solver.scip.ScipApi.check;

/** One native SCIP object with the default plugins. It prints nothing and leaves Ctrl-C alone. */
final class Scip implements AutoCloseable {
  private final long[] handle = {ScipApi.NULL};

  Scip() {
    check(ScipApi.SCIPcreate(handle), "its start");
    try {
      ScipApi.SCIPsetMessagehdlrQuiet(pointer(), ScipApi.TRUE);
      check(ScipApi.SCIPincludeDefaultPlugins(pointer()), "its plugins");
      check(ScipApi.SCIPsetIntParam(pointer(), "display/verblevel", 0), "its parameters");
      switchOff("misc/catchctrlc");
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  long pointer() {
    return handle[0];
  }

  void set(String parameter, double value) {
    check(ScipApi.SCIPsetRealParam(pointer(), parameter, value), parameter);
  }

  void switchOff(String parameter) {
    check(ScipApi.SCIPsetBoolParam(pointer(), parameter, ScipApi.FALSE), parameter);
  }

  @Override
  public void close() {
    ScipApi.SCIPfree(handle);
  }
}
