package org.gdp4j.solver.highs;

import com.sun.jna.Pointer;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;

/** The user's options, which go in after ours and so override them. */
record HighsOptions(Map<String, String> values) {
  static final HighsOptions NONE = new HighsOptions(Map.of());

  private static final Set<String> LIMITS = Set.of("time_limit", "mip_rel_gap", "threads");

  /** Tries the options on a Highs object of their own. */
  static HighsOptions checked(Map<String, String> values) {
    HighsOptions options = new HighsOptions(values);
    Pointer highs = HighsApi.Highs_create();
    try {
      HighsApi.Highs_setBoolOptionValue(highs, "output_flag", 0);
      options.apply(highs);
    } finally {
      HighsScheduler.current().destroy(highs);
    }
    return options;
  }

  void apply(Pointer highs) {
    values.forEach((key, value) -> set(highs, key, value));
  }

  private static void set(Pointer highs, String key, String value) {
    if (LIMITS.contains(key)) {
      throw new IllegalArgumentException(key + " is set by --time-limit, --gap or --threads");
    }
    int[] type = new int[1];
    if (HighsApi.Highs_getOptionType(highs, key, type) == HighsApi.ERROR) {
      throw new IllegalArgumentException(
          "HiGHS has no option \"" + key + "\"; its names are like mip_heuristic_effort");
    }
    if (status(highs, key, type[0], value) == HighsApi.ERROR) {
      throw new IllegalArgumentException("HiGHS does not take \"" + value + "\" for " + key);
    }
  }

  /** Numbers are parsed here, as HiGHS reads any other text as 0. */
  private static int status(Pointer highs, String key, int type, String value) {
    try {
      return switch (type) {
        case HighsApi.OPTION_INT ->
            HighsApi.Highs_setIntOptionValue(highs, key, Integer.parseInt(value));
        case HighsApi.OPTION_DOUBLE ->
            HighsApi.Highs_setDoubleOptionValue(highs, key, new BigDecimal(value).doubleValue());
        default -> HighsApi.Highs_setStringOptionValue(highs, key, value);
      };
    } catch (NumberFormatException e) {
      return HighsApi.ERROR;
    }
  }

  /** Returns whether a run ended at a limit among these options. We set a node limit too. */
  boolean isLimit(int status) {
    return switch (status) {
      case HighsApi.MODEL_OBJECTIVE_BOUND -> values.containsKey("objective_bound");
      case HighsApi.MODEL_OBJECTIVE_TARGET -> values.containsKey("objective_target");
      case HighsApi.MODEL_ITERATION_LIMIT ->
          values.keySet().stream().anyMatch(key -> key.endsWith("iteration_limit"));
      case HighsApi.MODEL_SOLUTION_LIMIT ->
          values.keySet().stream().anyMatch(key -> key.startsWith("mip_max_"));
      default -> false;
    };
  }
}
