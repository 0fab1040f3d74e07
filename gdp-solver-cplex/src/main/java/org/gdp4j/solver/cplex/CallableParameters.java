package org.gdp4j.solver.cplex;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets the Callable Library's parameters by their dotted names. */
final class CallableParameters {
  /**
   * CPLEX cannot list its parameters, but gives a number's name, which is empty if it is private.
   */
  private static final int FIRST = 1000;

  private static final int LAST = 9999;

  private record Parameter(int number, int type) {}

  private static @Nullable Map<String, Parameter> known;

  private CallableParameters() {}

  static void set(Pointer env, String name, String value) {
    Parameter parameter = known(env).get(name);
    if (parameter == null) {
      throw Errors.unknown(name);
    }
    if (!isTaken(env, parameter, value)) {
      throw Errors.rejected(name, value);
    }
  }

  private static boolean isTaken(Pointer env, Parameter parameter, String value) {
    int number = parameter.number();
    try {
      int status =
          switch (parameter.type()) {
            case CallableApi.TYPE_INT ->
                CallableApi.CPXsetintparam(env, number, Integer.parseInt(value));
            case CallableApi.TYPE_LONG ->
                CallableApi.CPXsetlongparam(env, number, Long.parseLong(value));
            case CallableApi.TYPE_DOUBLE ->
                CallableApi.CPXsetdblparam(env, number, new BigDecimal(value).doubleValue());
            default -> CallableApi.CPXsetstrparam(env, number, value);
          };
      return status == 0;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  private static synchronized Map<String, Parameter> known(Pointer env) {
    if (known == null) {
      known = new HashMap<>();
      int[] type = new int[1];
      byte[] name = new byte[CallableApi.MESSAGE_BYTES];
      for (int number = FIRST; number <= LAST; number++) {
        if (CallableApi.CPXgetparamtype(env, number, type) == 0
            && type[0] != 0
            && CallableApi.CPXgetparamhiername(env, number, name) == 0
            && name[0] != 0) {
          known.put(ParameterNames.dotted(Native.toString(name)), new Parameter(number, type[0]));
        }
      }
    }
    return known;
  }
}
