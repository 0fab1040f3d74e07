package org.gdp4j.transform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.io.MilpFiles;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HiGHS's own reader and CBC find our optimum in the LP and MPS files that we write. */
class OtherReadersTest {
  private static final Pattern CBC_OPTIMUM = Pattern.compile("Optimal - objective value (\\S+)");

  @TempDir Path folder;

  private record Case(Gdp model, Options options, double optimum) {}

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Options options :
        List.of(
            Fixtures.PAPER.withMethod(Method.BIGM),
            Fixtures.PAPER,
            Fixtures.EXACT.withSteps("dnf"))) {
      cases.add(new Case(Fixtures.processNetwork(), options, -21.6));
      cases.add(awkward(options));
    }
    cases.add(new Case(Gdp.builder("").maximize(Linear.of(7)).build(), Options.DEFAULT, 7));
    for (long seed = 0; seed < 90; seed++) {
      Gdp model = RandomModels.model(seed, Shape.BOUNDED);
      BruteForce.Answer answer = BruteForce.solve(model);
      Options options = seed % 2 == 0 ? Fixtures.PAPER : Fixtures.EXACT;
      options = seed % 3 == 0 ? options.withMethod(Method.BIGM) : options;
      options = seed % 3 == 1 ? options.withSteps(RandomModels.steps(seed, model)) : options;
      if (answer.status() == Status.OPTIMAL) {
        cases.add(new Case(model, options, answer.optimum()));
      }
    }
    assertThat(cases)
        .anyMatch(c -> maximizes(c) && c.model.objective().expression().constant() < 0);
    return cases;
  }

  /** Each name is a variable, a row and part of a disjunct, and each changes the optimum. */
  private static Case awkward(Options options) {
    List<String> names =
        new ArrayList<>(
            List.of(
                "x y",
                "x_y",
                "a[1]",
                "a(1)",
                "1st",
                ".5",
                "e1",
                "E",
                "inf",
                "inflow",
                "nan",
                "free",
                "End",
                "st",
                "s.t.",
                "bounds",
                "RHS",
                "RANGES",
                "BND",
                "MARKER",
                "NAME",
                "'MARKER'",
                "constant",
                "objective",
                "a:b",
                "x>=1",
                "-x",
                "\\x",
                "*x",
                "$x",
                "a\nEnd",
                "流量",
                "温度",
                "x",
                "X",
                "max",
                "bin",
                "sos",
                "S1"));
    names.add("long".repeat(200) + 1);
    names.add("long".repeat(200) + 2);
    Gdp.Builder model = Gdp.builder("two\nlines");
    List<Expression> parts = new ArrayList<>();
    for (String name : names) {
      Variable v = model.integer(name, -5, 50);
      model.require(v.times(2).between(-7, 2 * parts.size() + 1).named(name));
      parts.add(v);
    }
    model.exactlyOne(
        "d 1", Disjunct.of("é", parts.get(3).le(1)), Disjunct.of("è", parts.get(4).le(-2)));
    Variable free = model.continuous("loose", -Fixtures.INF, Fixtures.INF);
    Variable count = model.integer("count", 0, Fixtures.INF);
    Variable debt = model.integer("debt", -Fixtures.INF, -3);
    model.require(free.le(-1.5)).require(count.le(7.5));
    model.maximize(Linear.sum(parts).plus(free).plus(count).plus(debt).plus(100));
    return new Case(
        model.build(), options, names.size() * (names.size() - 1) / 2.0 - 2 - 1.5 + 7 - 3 + 100);
  }

  private static boolean maximizes(Case c) {
    return c.model.objective().sense() == Objective.Sense.MAX;
  }

  private Path write(Case c, String format) {
    Path file = folder.resolve("model." + format);
    MilpFiles.write(Reformulation.of(c.model, c.options).milp(), file);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void highs(String format) throws IOException {
    Path bundled = folder.resolve("highs-library");
    String name =
        Platform.isWindows()
            ? "highs.dll"
            : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    try (InputStream in =
        getClass()
            .getResourceAsStream("/gdp4j-highs/ortools-" + Platform.RESOURCE_PREFIX + "/" + name)) {
      Files.copy(in, bundled);
    }
    NativeLibrary library = NativeLibrary.getInstance(bundled.toString());
    for (Case c : cases()) {
      Path file = write(c, format);
      Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
      call(library, "Highs_setBoolOptionValue", highs, "output_flag", 0);
      call(library, "Highs_setStringOptionValue", highs, "presolve", "off");
      call(library, "Highs_setDoubleOptionValue", highs, "mip_rel_gap", 0.0);
      call(library, "Highs_setIntOptionValue", highs, "threads", 1);
      assertThat(call(library, "Highs_readModel", highs, file.toString()))
          .as(Files.readString(file))
          .isZero();
      call(library, "Highs_run", highs);
      Function objective = library.getFunction("Highs_getObjectiveValue");
      assertThat(call(library, "Highs_getModelStatus", highs))
          .as(Files.readString(file))
          .isEqualTo(7);
      assertThat(objective.invokeDouble(new Object[] {highs}))
          .as(Files.readString(file))
          .isCloseTo(c.optimum, within(1e-4));
      library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }
  }

  private static int call(NativeLibrary library, String function, Object... arguments) {
    return library.getFunction(function).invokeInt(arguments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void cbc(String format) throws IOException, InterruptedException {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(dir -> new File(dir, "cbc").canExecute());
    assumeTrue(
        installed || Boolean.getBoolean("gdp.strict"),
        "cbc (Debian's coinor-cbc) is not installed");
    for (Case c : cases()) {
      Path file = write(c, format);
      Path solution = folder.resolve("solution.txt");
      Files.deleteIfExists(solution);
      List<String> command = new ArrayList<>(List.of("cbc", file.toString()));
      if (format.equals("mps") && maximizes(c)) {
        command.add("max");
      }
      command.addAll(List.of("solve", "solution", solution.toString()));
      Process cbc = new ProcessBuilder(command).redirectErrorStream(true).start();
      String log = new String(cbc.getInputStream().readAllBytes(), UTF_8) + Files.readString(file);
      assertThat(cbc.waitFor()).as(log).isZero();
      assertThat(log).doesNotContain("###", "Bad image", "No match");
      Matcher optimum = CBC_OPTIMUM.matcher(Files.readString(solution));
      assertThat(optimum.lookingAt()).as(log).isTrue();
      assertThat(Double.parseDouble(optimum.group(1))).as(log).isCloseTo(c.optimum, within(1e-4));
    }
  }
}
