package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Parses job shops in the text format of Beasley's OR-Library. */
public final class OrLibraryParser {
  private static final Pattern TITLE = Pattern.compile("(?i)instance (\\S+)");

  private record Line(int number, String text) {
    boolean isData() {
      return text.matches("[-+]?\\d[^\\p{L}]*");
    }
  }

  private final String file;

  private OrLibraryParser(String file) {
    this.file = file;
  }

  /**
   * Reads the job shop under the line {@code instance NAME}, or the only one if no name is given.
   *
   * @param source names the text in messages
   * @throws InvalidInputException with the line and the cause
   */
  public static Instance parse(String text, String source, @Nullable String instance) {
    return new OrLibraryParser(source).choose(text.lines().toList(), instance);
  }

  private Instance choose(List<String> texts, @Nullable String wanted) {
    Map<String, List<Line>> sections = new LinkedHashMap<>();
    List<Line> untitled = new ArrayList<>();
    List<Line> current = untitled;
    for (int n = 0; n < texts.size(); n++) {
      String text = texts.get(n).replaceAll("[\\s\\p{Z}\\p{Cf}\\x1A]+", " ").strip();
      Matcher title = TITLE.matcher(text.replaceFirst("^# ?", ""));
      if (title.matches()) {
        current = sections.computeIfAbsent(title.group(1), name -> new ArrayList<>());
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        current.add(new Line(n + 1, text.replaceFirst(" ?#.*", "")));
      }
    }
    if (wanted == null && sections.size() > 1) {
      throw new InvalidInputException(
          "%s: it has %d instances, from %s on; choose one with --instance"
              .formatted(file, sections.size(), Text.quote(sections.keySet().iterator().next())));
    }
    if (wanted != null && !sections.containsKey(wanted)) {
      throw new InvalidInputException(
          file
              + ": no instance is named "
              + Text.quote(wanted)
              + Text.suggest(wanted, sections.keySet()));
    }
    String name = wanted != null ? wanted : sections.keySet().stream().findFirst().orElse("");
    return JobShop.of(operations(sections.getOrDefault(name, untitled)))
        .build(name.isEmpty() ? "jobshop" : name);
  }

  private List<JobShop.Operation> operations(List<Line> section) {
    List<Line> lines = section.stream().dropWhile(line -> !line.isData()).toList();
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          file + ": no line gives the numbers of jobs and machines, as in \"10 5\"");
    }
    Line header = lines.get(0);
    int[] size = numbers(header, 2, "the numbers of jobs and of machines");
    if (size[0] == 0 || size[1] == 0) {
      throw fault(header, "a job shop needs a job and a machine");
    }
    InstanceFamily.checkCount(0.5 * size[0] * size[0] * size[1], file);
    if (lines.size() <= size[0]) {
      throw fault(
          header, "it announces %d jobs, and %d follow".formatted(size[0], lines.size() - 1));
    }
    List<JobShop.Operation> operations = new ArrayList<>();
    Set<Integer> machines = new HashSet<>();
    for (int job = 1; job <= size[0]; job++) {
      Line line = lines.get(job);
      int[] pairs =
          numbers(line, 2 * size[1], "a machine and a time for each of " + size[1] + " operations");
      Set<Integer> route = new HashSet<>();
      for (int k = 0; k < pairs.length; k += 2) {
        machines.add(pairs[k]);
        if (pairs[k] > size[1] || machines.size() > size[1]) {
          throw fault(
              line,
              "there are %d machines, and %d is not one of them".formatted(size[1], pairs[k]));
        }
        if (!route.add(pairs[k])) {
          throw fault(line, "the job uses machine " + pairs[k] + " twice");
        }
        operations.add(new JobShop.Operation(job, pairs[k], pairs[k + 1]));
      }
    }
    for (Line extra : lines.subList(size[0] + 1, lines.size())) {
      if (extra.isData()) {
        throw fault(
            extra,
            "this is beyond the %d jobs that line %d announces".formatted(size[0], header.number));
      }
    }
    return operations;
  }

  private int[] numbers(Line line, int count, String meaning) {
    String[] words = line.text.split(" ", -1);
    for (String word : words) {
      if (!word.matches("\\d{1,9}")) {
        throw fault(
            line,
            Text.quote(word)
                + " is not a whole number from 0 to 999999999; separate numbers by spaces or tabs");
      }
    }
    if (words.length != count) {
      throw fault(
          line, "it needs %d numbers, %s, and has %d".formatted(count, meaning, words.length));
    }
    return Arrays.stream(words).mapToInt(Integer::parseInt).toArray();
  }

  private InvalidInputException fault(Line line, String problem) {
    return new InvalidInputException(file + ", line " + line.number + ": " + problem);
  }
}
