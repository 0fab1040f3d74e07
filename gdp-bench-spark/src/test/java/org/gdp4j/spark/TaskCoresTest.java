package org.gdp4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskCoresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spark://head:7077       |                      | 4 |
          spark://head:7077       | spark.executor.cores | 3 |
          spark://head:7077       | spark.cores.max      | 3 |
          local                   |                      | 1 |
          local[2]                |                      | 2 |
          local[8, 3]             |                      | 4 |
          local-cluster[9,2,1024] |                      | 2 |
          yarn                    |                      | 4 | 4
          k8s://head              |                      | 4 | 4
          yarn                    | spark.executor.cores | 3 | 3
          """)
  void aTaskGetsFourThreadsCoresIfAnExecutorHasThem(
      String master, String setToThree, String task, String executor) {
    Map<String, String> given = new HashMap<>(Map.of("spark.master", master));
    if (setToThree != null) {
      given.put(setToThree, "3");
    }
    Map<String, String> defaults = TaskCores.defaults(given, 4);
    assertThat(defaults.get("spark.task.cpus")).isEqualTo(task);
    assertThat(defaults.get("spark.executor.cores")).isEqualTo(executor);
  }
}
