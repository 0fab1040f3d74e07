package org.gdp4j.bench.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.model.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares each family with a reference model of its kind that was generated elsewhere. */
class SampleShapeTest {
  private static final Path SAMPLES =
      Path.of(System.getProperty("gdp.root", ".."), "../shared/cases/league");

  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 13",
    "FLEXIBLE, 7x5",
    "LAYOUT, 7",
    "CHANCE, 20x200",
    "LOTS, 5x24",
    "CLASSIFIER, 70x4",
    "RELU, 8x16x3",
    "TRANSPORT, 7x7x6"
  })
  void seedsHaveTheSamplesPartsWithNumbersOfTheSameSize(InstanceFamily family, String size) {
    assumeTrue(Files.isDirectory(SAMPLES), "the samples are not in ../shared/cases/league");
    Shape sample =
        new Shape(ModelFiles.read(SAMPLES.resolve(Text.word(family) + "-" + size + "-s1.json")));
    List<Shape> seeds =
        LongStream.rangeClosed(1, 10)
            .mapToObj(seed -> new Shape(family.generate(size, seed).model()))
            .toList();
    seeds.forEach(seed -> assertThat(seed.parts.keySet()).isEqualTo(sample.parts.keySet()));
    sample.parts.forEach(
        (part, expected) -> {
          List<DoubleSummaryStatistics> found =
              seeds.stream().map(seed -> Objects.requireNonNull(seed.parts.get(part))).toList();
          DoubleSummaryStatistics counts =
              found.stream().mapToDouble(DoubleSummaryStatistics::getCount).summaryStatistics();
          DoubleSummaryStatistics means =
              found.stream().mapToDouble(DoubleSummaryStatistics::getAverage).summaryStatistics();
          assertThat((double) expected.getCount())
              .as("count of " + part)
              .isBetween(counts.getMin(), counts.getMax());
          // What is the same for all seeds must be the sample's too; the rest gets some leeway.
          double leeway = (means.getMax() - means.getMin()) / 2;
          assertThat(expected.getAverage())
              .as("mean of " + part)
              .isBetween(means.getMin() - leeway, means.getMax() + leeway);
        });
  }

  /** The magnitudes of a model's numbers, by their place with the indices left out. */
  private static final class Shape {
    final Map<String, DoubleSummaryStatistics> parts = new HashMap<>();

    Shape(Gdp model) {
      addTerms(model.objective().sense().name(), model.objective().expression());
      for (Variable variable : model.variables()) {
        addSides(stem(variable.name()) + " " + variable.type(), variable.lower(), variable.upper());
      }
      model.constraints().forEach(row -> addRow(stem(Objects.requireNonNull(row.name())), row));
      for (Disjunction disjunction : model.disjunctions()) {
        for (Disjunct disjunct : disjunction.disjuncts()) {
          String place = stem(disjunction.name()) + " " + stem(disjunct.name());
          add(place + " cost", disjunct.cost());
          disjunct.constraints().forEach(row -> addRow(place, row));
        }
      }
    }

    private void addRow(String place, Constraint row) {
      addTerms(place, row.terms());
      addSides(place, row.lower(), row.upper());
    }

    private void addTerms(String place, Linear terms) {
      for (int i = 0; i < terms.size(); i++) {
        add(place + " term " + stem(terms.name(i)), terms.coefficient(i));
      }
    }

    private void addSides(String place, double lower, double upper) {
      add(place + " lower", lower);
      add(place + " upper", upper);
    }

    private void add(String part, double number) {
      if (Double.isFinite(number)) {
        parts.computeIfAbsent(part, key -> new DoubleSummaryStatistics()).accept(Math.abs(number));
      }
    }

    private static String stem(String name) {
      int bracket = name.indexOf('[');
      return bracket < 0 ? name : name.substring(0, bracket);
    }
  }
}
