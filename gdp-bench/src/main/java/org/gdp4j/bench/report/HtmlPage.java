package org.gdp4j.bench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes results as one self-contained HTML page. Users' text enters it only as escaped JSON. */
public final class HtmlPage {
  private static final List<String> UNUSED = List.of("cell", "modelHash", "finished");

  private HtmlPage() {}

  public static void write(ResultTable table, Path file) {
    Map<String, Object> columns = new LinkedHashMap<>();
    table.filled().stream()
        .filter(name -> !UNUSED.contains(name))
        .forEach(name -> columns.put(name, packed(table.column(name))));
    String data =
        Json.line(
            Json.object(
                "title",
                Text.shown(table.title),
                "size",
                table.size(),
                "missing",
                table.missing,
                "settings",
                ResultTable.SETTINGS,
                "columns",
                columns));
    String[] page = Resources.text("page.html").split("<!-- scripts -->", -1);
    TextFiles.write(
        file,
        out -> {
          out.write(page[0]);
          out.write(
              "<script id=\"data\" type=\"application/json\">"
                  + data.replace("<", "\\u003c")
                  + "</script>\n");
          out.write(
              "<!--\n"
                  + Resources.text("echarts/NOTICE")
                  + "\n"
                  + Resources.text("echarts/LICENSE")
                  + "\n"
                  + Resources.text("echarts/LICENSE-d3")
                  + "-->\n");
          for (String script :
              List.of(
                  "echarts/echarts.common.min.js",
                  "analysis.js",
                  "charts.js",
                  "table.js",
                  "page.js")) {
            out.write("<script>\n" + Resources.text(script) + "\n</script>\n");
          }
          out.write(page[1]);
        });
  }

  /**
   * Returns a column in dictionary encoding: its distinct values and, if there are several, the
   * index of each row's value.
   */
  private static Map<String, @Nullable Object> packed(List<@Nullable Object> column) {
    Map<@Nullable Object, Integer> places = new LinkedHashMap<>();
    List<Integer> rows = new ArrayList<>();
    column.forEach(value -> rows.add(places.computeIfAbsent(value, unused -> places.size())));
    List<@Nullable Object> values = new ArrayList<>();
    places
        .keySet()
        .forEach(value -> values.add(value instanceof String text ? Text.shown(text) : value));
    return Json.object("values", values, "rows", values.size() > 1 ? rows : null);
  }
}
