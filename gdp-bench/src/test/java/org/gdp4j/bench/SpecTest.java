package org.gdp4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gdp4j.bench.spec.CellCount;
import org.gdp4j.bench.spec.ModelSource;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.spec.SweepModel;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a spec stands for, before anything runs. */
class SpecTest {
  private final SweepModel network =
      new SweepModel(
          ModelFiles.read(Sweeps.EXAMPLES.resolve("process-network.json")), Optional.empty());

  @TempDir Path folder;

  private Spec.Grid grid(String keys) {
    return Spec.parse(("{" + keys + "}").replace('\'', '"'), folder.resolve("spec.json"))
        .grids()
        .get(0);
  }

  private List<String> sequences(String entry, SweepModel subject) {
    return grid("'models': 'a', 'steps': " + entry)
        .sequences()
        .get(0)
        .generator()
        .generate(subject, List.of());
  }

  @Test
  void generatorsListTheirSequences() throws IOException {
    assertThat(sequences("{'prefixes': 'unit* & mix'}", network))
        .containsExactly(
            "", "unit1 & unit2", "unit1 & unit2 & unit3", "unit1 & unit2 & unit3 & mix");
    assertThat(sequences("{'prefixes': 'base(); unit1 & mix'}", network))
        .containsExactly("base()", "base(); unit1 & mix");
    assertThat(sequences("{'pairs': {}}", network))
        .containsExactly("unit1 & unit2", "unit1 & unit3", "unit2 & unit3");
    assertThat(
            sequences(
                "{'groups': {'size': 9, 'among': 'unit3 & unit1', 'with': 'globals'}}", network))
        .containsExactly("unit3 & unit1 & globals");
    assertThat(sequences("{'groupings': {'size': 3}}", network))
        .containsExactlyInAnyOrder(
            "", "unit1 & unit2", "unit1 & unit3", "unit2 & unit3", "unit1 & unit2 & unit3");
    Files.writeString(folder.resolve("steps.txt"), "unit1 & unit2\r\nunit3 & mix\r\n");
    assertThat(sequences("'@steps.txt'", network)).containsExactly("unit1 & unit2; unit3 & mix");
  }

  /** Six things have 203 partitions, of which 76 have no part above two. */
  @ParameterizedTest
  @CsvSource({"2, 76", "3, 166", "6, 203"})
  void groupingsAreThePartitions(int size, int count) {
    SweepModel six = new SweepModel(Family.JOBSHOP.generate("3x2", 1).model(), Optional.empty());
    assertThat(sequences("{'groupings': {'size': " + size + "}}", six))
        .map(six::form)
        .hasSize(count)
        .doesNotHaveDuplicates();
  }

  @Test
  void randomSequencesDependOnTheSeedAloneAndEndWhenTheyRunOut() {
    SweepModel strip = new SweepModel(Family.STRIP.generate("5", 1).model(), Optional.empty());
    String entry = "{'random': {'count': 40, 'length': 4, 'seed': 7}}";
    List<String> drawn = sequences(entry, strip);
    assertThat(drawn)
        .hasSize(40)
        .doesNotHaveDuplicates()
        .isEqualTo(sequences(entry, strip))
        .isNotEqualTo(sequences(entry.replace('7', '8'), strip))
        .allMatch(steps -> strip.form(steps).basicSteps() == 4);
    assertThat(sequences(entry, network)).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({
    "unit1 & unit2 & unit3, unit3 & unit2; unit1 & unit3, true",
    "unit1 & mix; unit2 & unit1, mix & unit2 & unit1, true",
    "mix & each, unit3 & mix; unit1 & mix; unit2 & mix, true",
    "unit1 & sum(unit2) & sum(unit3), unit1 & sum(unit3) & sum(unit2), true",
    "unit1 & unit2, unit1 & unit3, false",
    "unit1 & unit2, unit1 & copy(unit2), false",
    "unit1 & copy(unit2), unit2 & copy(unit1), false",
    "unit1 & unit2, base(); unit1 & unit2, false",
    "unit1 & mix; unit2 & mix, unit1 & unit2 & mix, false",
    "unit1 & sum(unit2), unit1 & sum(unit3), false",
    "base(); unit1 & upper(x1), base(); unit1 & lower(x1), false",
    "'', unit1, false",
    "nothing, naught, false"
  })
  void stepsShareAKeyJustIfTheyEndInOneForm(String first, String second, boolean same) {
    assertThat(network.form(first).key().equals(network.form(second).key())).isEqualTo(same);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*.json | a.json b[1].json",
        "./?.json | a.json",
        "b[1].json | b[1].json",
        "*[1].json | b[1].json",
        "*.{json,gdp} | *.{json,gdp}",
        "*.JSON | *.JSON",
        "**/*.json | a.json b[1].json more/c.json more/deep/d.json",
        "more/** | more/c.json more/deep/d.json",
        "more\\\\*.json | more/c.json",
        "*/deep/*.json | more/deep/d.json",
        "none/*.json | none/*.json"
      })
  void patternsMatchFilesButNotTheSpec(String pattern, String expected) throws IOException {
    Files.createDirectories(folder.resolve("more/deep"));
    for (String name :
        List.of(
            "spec.json",
            "a.json",
            "b[1].json",
            ".hidden.json",
            "more/c.json",
            "more/deep/d.json")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(grid("'models': '" + pattern + "'").models().get(0).list())
        .map(ModelSource.Entry::label)
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void aCountCrossesEveryAxisAndWritesNothing() throws IOException {
    Tally tally =
        Sweeps.inFolder(
                folder,
                """
        {'models': ['net.json', '*.json'], 'steps': ['unit1 & unit2', 'unit2 & unit1', ''], 'methods': ['hull', 'Hybrid'],
         'solvers': ['highs', {'name': 'highs', 'options': {'random_seed': 3}}], 'prune': ['none', 'full'],
         'encodings': ['disjuncts', 'terms'], 'cuts': [false, 2], 'repeats': 3,
         'also': [{'steps': {'explore': {}}}, {'steps': '', 'methods': ['hull', 'bigm']}]}
        """)
            .count(folder.resolve("out"));
    assertThat(List.of(tally.cells(), tally.left(), tally.unexplored()))
        .containsExactly((3 * 2 + 1) * 48, (2 * 2 + 1) * 48, 1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** Each would be above the limit if a repeated or a failed sequence counted more than once. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'models': ['a', './a'], 'repeats': 500000",
        "'models': {'family': 'strip', 'sizes': [3, '03'], 'seeds': [1, 2, 1]}, 'repeats': 250000",
        "'models': {'family': 'strip', 'sizes': 3}, 'repeats': 500000,"
            + " 'steps': {'prefixes': {'pairs': {'with': 'typo'}}}",
        "'models': 'a', 'repeats': 400000, 'also': {'methods': 'hull', 'repeats': 500000}",
        "'models': {'family': 'strip', 'sizes': 3}, 'repeats': 125000,"
            + " 'steps': [{'pairs': {}}, {'groups': {'size': 3}}, 'apart[1,2] & apart[1,3]']"
      })
  void theLimitIsOnDifferentCells(String keys) {
    Spec spec = Spec.parse(("{" + keys + "}").replace('\'', '"'), folder.resolve("spec.json"));
    assertThat(CellCount.of(spec)).isEqualTo(Spec.MAX_CELLS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}                                               | :1:1: expected the key "models"
      {'models': 'a', 'method': 'hull'}                | :1:27: unknown key "method"; did you mean "methods"?
      {'models': 'a', 'methods': ['hul']}              | did you mean "hull"?
      {'models': 'a', 'steps': []}                     | an empty list
      {'models': 'a', 'steps': 'a & & b'}              | :1:26: steps
      {'models': 'a', 'steps': '@gone.txt'}            | no such file
      {'models': 'a', 'steps': {'pairs': {'size': 3}}} | unknown key "size"
      {'models': 'a', 'steps': {}}                     | just one of the keys
      {'models': 'a', 'repeats': 1.5}                  | a whole number from 1
      {'models': 'a', 'timeLimit': 0}                  | seconds above 0
      {'models': 'a', 'cuts': 'yes'}                   | true or false
      {'models': 'a', 'version': 2, 'new': 1}          | later version
      {'models': {'family': 'strip', 'sizes': '3x3'}}  | the size of strip is RECTANGLES
      {'variables': []}                                | this is a model
      {'models': {'family': 'strip', 'sizes': 12}, 'steps': {'groupings': {'size': 2}}} | too many sequences
      {'models': {'family': 'strip', 'sizes': 12}, 'steps': {'groups': {'size': 40}}}   | too many sequences
      {'models': 'net.json', 'steps': {'pairs': {}}, 'repeats': 200000}                 | at most 500000 cells
      """)
  void aFaultIsNamedWithItsPlace(String spec, String message) {
    assertThatThrownBy(() -> Sweeps.inFolder(folder, spec).count())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
