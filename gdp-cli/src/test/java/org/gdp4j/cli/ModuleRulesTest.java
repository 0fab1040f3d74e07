package org.gdp4j.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gdp4j.cli..")
        .and()
        .doNotHaveSimpleName("Benchmarks")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }
}
