package org.gdp4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gdp4j.bench.families.Instance;
import org.gdp4j.bench.families.OrLibraryParser;
import org.gdp4j.bench.spec.CellCount;
import org.gdp4j.bench.spec.ModelSource;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.spec.SweepModel;
import org.gdp4j.bench.sweep.Shard;
import org.gdp4j.bench.sweep.SweepCoordinator;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Grouping;

/**
 * Jazzer's target, for the parser that {@code -Dgdp.format} names; {@code FuzzTest} runs it too.
 * Any input must get our input error, short and with its place, or a result that is sound.
 */
public final class Fuzz {
  private static final Gdp MODEL =
      ModelFiles.fromText(
          """
          var 0 <= x, f[a,2] <= 9
          floor: x >= 1
          "upper(x)": x <= 8
          disjunction d[1,2] { a { x <= 1 } or b { disjunction "e f" { c {} or e {} } } }
          disjunction d[2,2] { g {} or h {} }
          disjunction "a & b" inclusive { i {} or j {} }
          disjunction "t\\tq\\"" { k {} }
          rule: a implies g
          """);

  private static final Program PROGRAM = new Program(MODEL, Map.of());

  /** A folder that does not exist, so that a spec's patterns and files find nothing. */
  private static final Path SPEC = Path.of("fuzz", "spec");

  /** With these, a spec could name a file outside its folder. */
  private static final Pattern LEAVES_FOLDER = Pattern.compile("[/\\\\]");

  /** Larger sweeps are only slow to make. */
  private static final int FEW_CELLS = 400;

  private Fuzz() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    accepts(System.getProperty("gdp.format", ""), new String(bytes, UTF_8));
  }

  static boolean accepts(String parser, String text) {
    return switch (parser) {
      case "steps" -> steps(text);
      case "inequality" -> RowOracle.accepts(text);
      case "spec" -> spec(text);
      case "jobshop" -> jobShop(text);
      default -> throw new IllegalArgumentException(parser);
    };
  }

  static void require(boolean sound, Object otherwise) {
    if (!sound) {
      throw new AssertionError(otherwise);
    }
  }

  static boolean refused(InvalidInputException e, String place) {
    String message = e.getMessage();
    require(message.startsWith(place) && message.codePointCount(0, message.length()) <= 1500, e);
    return false;
  }

  /** The steps end in the same form as they are typed, as they print, and when spelled out. */
  private static boolean steps(String text) {
    String form;
    try {
      form = form(text);
    } catch (InvalidInputException e) {
      return refused(e, "steps, ");
    }
    Steps steps = Steps.parse(text);
    require(Steps.parse(steps.toString()).equals(steps), steps);
    require(form(steps.toString()).equals(form), steps);
    // A last chain of one operand has no prefix of its own, so a step that changes nothing follows.
    List<Steps> prefixes = steps.then(Steps.parse("floor & floor")).prefixes(MODEL);
    Steps spelledOut = prefixes.get(prefixes.size() - 1);
    require(form(spelledOut.toString()).equals(form), spelledOut);
    return true;
  }

  private static String form(String steps) {
    return Grouping.of(PROGRAM, steps).signature();
  }

  /** On a model of ours, the spec has as many cells as were counted before they were made. */
  private static boolean spec(String text) {
    boolean confined = !LEAVES_FOLDER.matcher(text).find();
    if (!confined && (text.contains("@") || text.contains("\\u"))) {
      return false;
    }
    Spec read;
    try {
      read = Spec.parse(text, SPEC);
    } catch (InvalidInputException e) {
      return refused(e, SPEC + ":");
    }
    SweepModel subject = new SweepModel(MODEL, Optional.of(Steps.parse("d[1,2] & floor")));
    List<ModelSource> ours = List.of(() -> List.of(new ModelSource.Entry("m", "m", () -> subject)));
    Spec spec =
        new Spec(
            SPEC.toString(),
            read.grids().stream()
                .map(
                    g -> new Spec.Grid(ours, g.sequences(), g.settings(), g.repeats(), g.seconds()))
                .toList(),
            read.names());
    double least = 0;
    int cells;
    try {
      for (Spec.Grid grid : read.grids()) {
        require(!confined || grid.models().stream().noneMatch(m -> m.list().isEmpty()), text);
        for (var sequences : grid.sequences()) {
          least = Math.max(least, sequences.search().isPresent() ? 0 : sequences.atLeast(subject));
        }
      }
      if (least > FEW_CELLS) {
        return true;
      }
      cells = CellCount.of(spec);
    } catch (InvalidInputException e) {
      require(e.getMessage().contains(Spec.tooMany()), e);
      return false;
    }
    require(cells >= least, cells + " cells, of at least " + least);
    require(cells > FEW_CELLS || SweepCoordinator.count(spec, Shard.WHOLE).cells() == cells, cells);
    return true;
  }

  /** A job shop has a row for each operation and all pairs on each machine, and its plan fits. */
  private static boolean jobShop(String text) {
    Instance problem;
    try {
      problem = OrLibraryParser.parse(text, "fuzz", text.length() % 4 == 0 ? "tiny" : null);
    } catch (InvalidInputException e) {
      return refused(e, "fuzz");
    }
    Gdp model = problem.model();
    int operations = model.variables().size() - 1;
    long jobs =
        model.constraints().stream().map(row -> row.name().split(",", -1)[0]).distinct().count();
    require(model.constraints().size() == operations && operations % jobs == 0, text);
    require(model.disjunctions().size() == operations * (jobs - 1) / 2, text);
    require(model.variables().stream().allMatch(x -> x.lower() <= x.upper()), text);
    require(problem.plan().prefixes(model).isEmpty() == (jobs == 1), text);
    require(ModelFiles.fromJson(ModelFiles.toJson(model)).equals(model), text);
    return true;
  }
}
