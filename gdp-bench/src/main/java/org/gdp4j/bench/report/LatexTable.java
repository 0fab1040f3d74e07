package org.gdp4j.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Writes results as a LaTeX {@code longtable} with booktabs rules, showing only the settings that
 * vary.
 */
public final class LatexTable {
  private static final MathContext DIGITS = new MathContext(7);
  private static final List<String> NUMBERS =
      List.of("objective", "bound", "columns", "rows", "seconds");

  private LatexTable() {}

  public static void write(ResultTable table, Path file) {
    List<String> names = new ArrayList<>(List.of("model", "steps"));
    Stream.concat(ResultTable.SETTINGS.stream(), Stream.of("repeat"))
        .filter(table::varies)
        .forEach(names::add);
    names.add("status");
    NUMBERS.stream().filter(table.filled()::contains).forEach(names::add);
    String layout =
        names.stream()
            .map(
                name ->
                    name.equals("steps")
                        ? "p{0.25\\linewidth}"
                        : NUMBERS.contains(name) ? "r" : "l")
            .collect(Collectors.joining());
    TextFiles.write(
        file,
        out -> {
          out.write(
              "% Needs \\usepackage{booktabs,longtable}\n\\begin{longtable}{"
                  + layout
                  + "}\n\\toprule\n");
          out.write(line(names, name -> name) + "\\midrule\n\\endhead\n");
          for (int n = 0; n < table.size(); n++) {
            int row = n;
            out.write(line(names, name -> field(name, table.column(name).get(row))));
          }
          out.write("\\bottomrule\n\\end{longtable}\n");
        });
  }

  private static String line(List<String> names, Function<String, String> field) {
    return names.stream().map(field).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String field(String name, @Nullable Object value) {
    if (value instanceof Number number) {
      BigDecimal exact = new BigDecimal(number.toString());
      String digits =
          name.equals("seconds")
              ? String.format(Locale.ROOT, "%.3f", exact)
              : Text.number(exact.scale() <= 0 ? exact : exact.round(DIGITS));
      return "$" + Text.latexNumber(digits) + "$";
    }
    String text = value == null ? "" : Text.latex(value.toString());
    // In braces, a leading [ or * is no argument of the line break before it.
    return text.isEmpty()
        ? "--"
        : "{" + (name.equals("steps") ? "\\raggedright " + text + "\\par" : text) + "}";
  }
}
