package org.gdp4j.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.gdp4j.solver.Milp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterNamesTest {
  /** The pairs are those of IBM's Parameters Reference. */
  @ParameterizedTest
  @CsvSource({
    "CPXPARAM_LPMethod, RootAlgorithm",
    "CPXPARAM_QPMethod, RootAlgorithm",
    "CPXPARAM_MIP_Strategy_StartAlgorithm, RootAlgorithm",
    "mip.strategy.subalgorithm, NodeAlgorithm",
    "RootAlgorithm, RootAlgorithm",
    "NodeAlgorithm, NodeAlgorithm",
    "CPXPARAM_MIP_SubMIP_StartAlg, MIP.SubMIP.StartAlg"
  })
  void aKeyLeadsToItsConstantInTheJavaApi(String key, String constant) {
    assertThat(ParameterNames.of(key))
        .isNotEmpty()
        .allMatch(name -> ParameterNames.inJava(name).equalsIgnoreCase(constant));
  }

  @Test
  void eachKindOfProblemGetsItsOwnRootAlgorithm() {
    assertThat(constantsSet(false)).containsEntry("rootalgorithm", "1");
    assertThat(constantsSet(true)).containsEntry("rootalgorithm", "4");
  }

  private static Map<String, Object> constantsSet(boolean integer) {
    Map<String, Object> set = new HashMap<>();
    Session session =
        (Session)
            Proxy.newProxyInstance(
                Session.class.getClassLoader(),
                new Class<?>[] {Session.class},
                (proxy, method, arguments) ->
                    method.getName().equals("set")
                        ? set.put(ParameterNames.inJava((String) arguments[0]), arguments[1])
                        : null);
    Milp.Builder problem = Milp.builder("one");
    problem.addColumn(() -> "x", 0, 1, 1, integer);
    Map<String, String> options =
        Map.of("lpmethod", "1", "qpmethod", "2", "mip.strategy.startalgorithm", "4");
    new CplexInstance(session, problem.build(), options).close();
    return set;
  }
}
