package org.gdp4j.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gdp4j.model.text.Text;

/** Lines of a name and a value, with the values aligned. */
public final class TextTable {
  /** A longer name pushes only its own value along. */
  private static final int MAX_WIDTH = 40;

  private final String indent;
  private final List<Map.Entry<String, String>> lines = new ArrayList<>();

  public TextTable(String indent) {
    this.indent = indent;
  }

  public void add(String name, String value) {
    lines.add(Map.entry(Text.shown(name), Text.shown(value)));
  }

  /**
   * Returns lines of cells in columns, the first aligned to the left and the others to the right.
   */
  public static String grid(List<List<String>> lines) {
    List<List<String>> cells =
        lines.stream().map(line -> line.stream().map(Text::shown).toList()).toList();
    int[] widths = new int[cells.get(0).size()];
    cells.forEach(line -> Arrays.setAll(widths, k -> Math.max(widths[k], width(line.get(k)))));
    StringBuilder text = new StringBuilder();
    for (List<String> line : cells) {
      for (int k = 0; k < widths.length; k++) {
        String padding = " ".repeat(widths[k] - width(line.get(k)));
        text.append(k == 0 ? line.get(k) + padding : "  " + padding + line.get(k));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  @Override
  public String toString() {
    int width =
        Math.min(MAX_WIDTH, lines.stream().mapToInt(line -> width(line.getKey())).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> line : lines) {
      String padding = " ".repeat(2 + Math.max(0, width - width(line.getKey())));
      text.append(indent)
          .append(line.getKey())
          .append(padding)
          .append(line.getValue())
          .append('\n');
    }
    return text.toString();
  }
}
