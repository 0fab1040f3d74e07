package org.gdp4j.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gdp4j.bench.Family;
import org.gdp4j.bench.Problem;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.transform.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkSuiteTest {
  private static final Path STORED = Path.of(System.getProperty("gdp.root", ".."), "benchmarks");

  @TempDir Path scratch;

  @Test
  void everyModelIsReadableAndItsPlanFitsIt() {
    assertThat(BenchmarkSuite.of(STORED, List.of(), scratch))
        .isNotEmpty()
        .allSatisfy(
            entry ->
                assertThat(
                        Steps.parse(entry.plan().orElseThrow())
                            .prefixes(ModelFiles.read(entry.file())))
                    .isNotEmpty());
  }

  @Test
  void ofTheUsersModelsOnlyAJobShopGetsAPlan() {
    Problem jobShop = Family.JOBSHOP.generate("5x3", 1);
    Path shopFile = scratch.resolve("shop.json");
    Path stripFile = scratch.resolve("packing.json");
    ModelFiles.write(jobShop.model(), shopFile);
    ModelFiles.write(Family.STRIP.generate("3", 1).model(), stripFile);

    assertThat(BenchmarkSuite.of(STORED, List.of(shopFile, stripFile), scratch))
        .contains(
            new BenchmarkSuite.Entry("shop", shopFile, Optional.of(jobShop.plan().toString())),
            new BenchmarkSuite.Entry("packing", stripFile, Optional.empty()));
  }
}
