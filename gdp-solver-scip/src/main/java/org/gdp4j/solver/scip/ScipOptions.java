package org.gdp4j.solver.scip;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;

/** The user's parameters, which go in after ours and so override them. */
record ScipOptions(Map<String, String> values) {
  static final ScipOptions NONE = new ScipOptions(Map.of());

  private static final Set<String> LIMITS = Set.of("limits/time", "limits/gap", "lp/threads");

  /** These take the process's signals, or need calls that the driver does not make. */
  private static final Set<String> UNSUPPORTED =
      Set.of("misc/catchctrlc", "exact/enable", "reoptimization/enable", "numerics/infinity");

  /** Tries the parameters on a SCIP of their own. */
  static ScipOptions checked(Map<String, String> values) {
    ScipOptions options = new ScipOptions(values);
    try (Scip scip = new Scip()) {
      options.apply(scip.pointer());
    }
    return options;
  }

  void apply(long scip) {
    values.forEach((key, value) -> set(scip, key, value));
  }

  /** Returns a numeric parameter that the user has set, or else ours. */
  double number(String key, double ours) {
    String value = values.get(key);
    return value == null ? ours : Double.parseDouble(value);
  }

  private static void set(long scip, String key, String value) {
    if (LIMITS.contains(key)) {
      throw new IllegalArgumentException(key + " is set by --time-limit, --gap or --threads");
    }
    if (UNSUPPORTED.contains(key)) {
      throw new IllegalArgumentException(key + " cannot be changed in an embedded SCIP");
    }
    long parameter = ScipApi.SCIPgetParam(scip, key);
    if (parameter == ScipApi.NULL) {
      throw new IllegalArgumentException(
          "SCIP has no parameter \"" + key + "\"; its names are like presolving/maxrounds");
    }
    if (!accepts(scip, key, ScipApi.SCIPparamGetType(parameter), value)) {
      throw new IllegalArgumentException("SCIP does not take \"" + value + "\" for " + key);
    }
  }

  /** Values are parsed here, since SCIP would read "5x" as 5. */
  private static boolean accepts(long scip, String key, int type, String value) {
    try {
      int code =
          switch (type) {
            case ScipApi.PARAM_BOOL -> ScipApi.SCIPsetBoolParam(scip, key, truth(value));
            case ScipApi.PARAM_INT -> ScipApi.SCIPsetIntParam(scip, key, Integer.parseInt(value));
            case ScipApi.PARAM_LONG ->
                ScipApi.SCIPsetLongintParam(scip, key, Long.parseLong(value));
            case ScipApi.PARAM_REAL ->
                ScipApi.SCIPsetRealParam(scip, key, new BigDecimal(value).doubleValue());
            case ScipApi.PARAM_CHAR -> ScipApi.SCIPsetCharParam(scip, key, letter(value));
            default -> ScipApi.SCIPsetStringParam(scip, key, value);
          };
      return code == ScipApi.OKAY;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static int truth(String value) {
    if (!value.matches("(?i)true|false|1|0")) {
      throw new IllegalArgumentException(value);
    }
    return value.matches("(?i)true|1") ? ScipApi.TRUE : ScipApi.FALSE;
  }

  private static byte letter(String value) {
    if (!value.matches("\\p{Graph}")) {
      throw new IllegalArgumentException(value);
    }
    return (byte) value.charAt(0);
  }
}
