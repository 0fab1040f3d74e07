package org.gdp4j.solver.cplex;

import java.util.List;
import java.util.Locale;

/**
 * The names of CPLEX's parameters. Ours are those of the C API, dotted and in lower case. The Java
 * API has the same, except for the parameters that choose an algorithm: its RootAlgorithm stands
 * for whichever of three fits the problem.
 */
final class ParameterNames {
  static final String LP_METHOD = "lpmethod";

  private static final String QP_METHOD = "qpmethod";
  private static final String MIP_ROOT_METHOD = "mip.strategy.startalgorithm";
  private static final String MIP_NODE_METHOD = "mip.strategy.subalgorithm";
  private static final String JAVA_ROOT = "rootalgorithm";
  private static final String JAVA_NODE = "nodealgorithm";

  private ParameterNames() {}

  /** Turns CPXPARAM_MIP_Strategy_Search into mip.strategy.search. */
  static String dotted(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '.').replaceFirst("^cpxparam\\.", "");
  }

  /** Returns the parameters that a key sets, in the spelling of either API. */
  static List<String> of(String key) {
    String name = dotted(key);
    return switch (name) {
      case JAVA_ROOT -> List.of(LP_METHOD, MIP_ROOT_METHOD);
      case JAVA_NODE -> List.of(MIP_NODE_METHOD);
      default -> List.of(name);
    };
  }

  /** Returns the path of a parameter's constant below IloCplex.Param, in lower case. */
  static String inJava(String name) {
    return switch (name) {
      case LP_METHOD, QP_METHOD, MIP_ROOT_METHOD -> JAVA_ROOT;
      case MIP_NODE_METHOD -> JAVA_NODE;
      default -> name;
    };
  }

  /** Returns false for another kind of problem's method, which in Java would replace this one's. */
  static boolean applies(String name, boolean mixedInteger) {
    return !inJava(name).equals(JAVA_ROOT)
        || name.equals(mixedInteger ? MIP_ROOT_METHOD : LP_METHOD);
  }
}
