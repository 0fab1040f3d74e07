package org.gdp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** The short way to read a line gives what picocli gives, or leaves the line to it. */
class PlainLineTest {
  private static final Console CONSOLE = new Console(System.in, System.out, System.err);
  private static final List<String> VALUES =
      List.of(
          "2", "010", "0.5", "1e3", "NaN", "hull", "NONE", "terms", "a b", "k=v", "\"q\"", "-",
          "--", "-1", "", "--json", "solve");

  @Test
  void agreesWithPicocliOnRandomLines() {
    Random random = new Random(1);
    for (String command : PlainLine.COMMANDS) {
      List<String> flags =
          new CommandLine(Commands.named(command, CONSOLE))
              .getCommandSpec().optionsMap().keySet().stream().sorted().toList();
      int plain = 0;
      for (int i = 0; i < 1500; i++) {
        List<String> words = new ArrayList<>(List.of(command, "m.gdp"));
        words.addAll(
            command.equals("reformulate") && i % 4 > 0 ? List.of("-o", "x.lp") : List.of());
        for (int n = random.nextInt(4); n > 0; n--) {
          String flag = flags.get(random.nextInt(flags.size()));
          String value = VALUES.get(random.nextInt(VALUES.size()));
          words.addAll(
              List.of(
                      List.of(flag, value),
                      List.of(flag + "=" + value),
                      List.of(flag),
                      List.of(value))
                  .get(random.nextInt(4)));
        }
        String[] args = words.toArray(String[]::new);
        Runnable quick = PlainLine.parse(CONSOLE, args);
        if (quick != null && plain++ < 100) {
          assertThat(quick)
              .as("%s", words)
              .usingRecursiveComparison()
              .ignoringFieldsMatchingRegexes(".*(console|solvers)")
              .withEqualsForType(Object::equals, Path.class)
              .withEqualsForType(Object::equals, Double.class)
              .isEqualTo(Parser.parse(CONSOLE, args));
        }
      }
      assertThat(plain).as(command).isBetween(100, 1400);
    }
  }
}
