package org.gdp4j.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Sets Gurobi's parameters from text. Errors do not repeat the value, which may be a password. */
final class Parameters {
  private static final Set<String> LIMITS = Set.of("timelimit", "mipgap", "threads");

  /** Gurobi reads a number as far as it can, so that "0,5" is 0, and takes "nan" for infinity. */
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[+-]?((\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?|inf|infinity)");

  private Parameters() {}

  static void set(GRBEnv env, String key, String value) {
    String name = plain(key);
    if (LIMITS.contains(name)) {
      throw new IllegalArgumentException(key + " is set by --time-limit, --gap or --threads");
    }
    boolean wellFormed = NUMBER.matcher(value.strip()).matches() || takesText(env, key);
    try {
      env.set(key, value);
    } catch (GRBException e) {
      throw new IllegalArgumentException(
          e.getErrorCode() == GRB.Error.UNKNOWN_PARAMETER
              ? "Gurobi has no parameter \"" + key + "\"; its names are like MIPFocus"
              : refusal(key),
          e);
    }
    if (!wellFormed) {
      throw new IllegalArgumentException(refusal(key) + "; write a number such as 2, 0.5 or 1e-6");
    }
  }

  /** Undocumented parameters are in none of Gurobi's lists, so those are offered a word. */
  private static boolean takesText(GRBEnv env, String key) {
    if (Arrays.stream(GRB.StringParam.values())
        .anyMatch(parameter -> plain(parameter.name()).equals(plain(key)))) {
      return true;
    }
    try {
      env.set(key, "word");
      return true;
    } catch (GRBException e) {
      return false;
    }
  }

  private static String refusal(String key) {
    return "Gurobi does not take that value for " + key;
  }

  /** Gurobi ignores case and underscores in a name. */
  private static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replace("_", "");
  }
}
