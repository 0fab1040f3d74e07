package org.gdp4j.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import org.gdp4j.cli.cyclic.Upper;
import org.gdp4j.cli.cyclic.lower.Lower;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The arrows between the modules, and what each may take from outside. */
class ModuleRulesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gdp4j");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.gdp4j.model..      | org.gdp4j.model..
          org.gdp4j.solver       | org.gdp4j.solver
          org.gdp4j.solver.highs | org.gdp4j.solver com.sun.jna
          org.gdp4j.transform..  | org.gdp4j.model.. org.gdp4j.solver
          org.gdp4j.cuts..       | org.gdp4j.model org.gdp4j.model.text org.gdp4j.solver org.gdp4j.transform..
          org.gdp4j.hierarchy..  | org.gdp4j.model org.gdp4j.model.text org.gdp4j.solver org.gdp4j.transform..
          org.gdp4j.bench..      | org.gdp4j.model org.gdp4j.*.text org.gdp4j.solver org.gdp4j.transform.. org.gdp4j.cuts org.gdp4j.hierarchy org.gdp4j.io org.gdp4j.io.json org.apache.commons.csv
          org.gdp4j.io..         | org.gdp4j.model.. org.gdp4j.solver com.fasterxml.jackson.core..
          org.gdp4j.cli..        | org.gdp4j.model org.gdp4j.solver org.gdp4j.transform org.gdp4j.cuts org.gdp4j.hierarchy org.gdp4j.bench org.gdp4j.bench.worker org.gdp4j.io org.gdp4j.io.json org.gdp4j.*.text picocli com.sun.jna
          """)
  void aModuleUsesOnlyWhatItMay(String module, String allowed) {
    String all = "java.. org.jspecify.. " + module + " " + allowed;
    classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(all.split(" ", -1))
        .check(CLASSES);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"org.gdp4j.bench", "org.gdp4j.cli"})
  void aModuleHasNoPackageCycle(String module) {
    noPackageCycles(module).check(CLASSES);
  }

  @Test
  void aCycleThroughAModulesRootPackageIsFound() {
    JavaClasses cyclic = new ClassFileImporter().importClasses(Upper.class, Lower.class);
    assertThatThrownBy(() -> noPackageCycles(Upper.class.getPackageName()).check(cyclic))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("Cycle detected");
  }

  /** Each package of the module is a slice of its own, and so is the module's root package. */
  private static ArchRule noPackageCycles(String module) {
    return slices()
        .matching("(**)")
        .that(
            describe(
                "are in " + module, slice -> (slice.getNamePart(1) + ".").startsWith(module + ".")))
        .should()
        .beFreeOfCycles();
  }

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gdp4j.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
