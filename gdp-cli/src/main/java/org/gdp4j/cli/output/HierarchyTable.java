package org.gdp4j.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gdp4j.hierarchy.Hierarchy;
import org.gdp4j.hierarchy.Level;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.Size;
import org.jspecify.annotations.Nullable;

/** A hierarchy as a table for people, or as JSON. */
public final class HierarchyTable {
  private static final List<String> HEADINGS =
      List.of("level", "bound", "closed", "columns", "rows", "nonzeros", "terms", "seconds");

  private final Hierarchy hierarchy;
  private final Optional<Limit> limit;

  public HierarchyTable(Hierarchy hierarchy, Optional<Limit> abandoned) {
    this.hierarchy = hierarchy;
    limit =
        abandoned.or(
            () ->
                hierarchy.levels().stream()
                    .flatMap(level -> level.result().flatMap(Result::limit).stream())
                    .filter(why -> why != Limit.NUMERICS)
                    .findFirst());
  }

  public static String progress(Hierarchy soFar) {
    List<Level> done = soFar.levels();
    return done.size()
        + " of "
        + (done.size() + soFar.unreached())
        + " levels"
        + (done.isEmpty() ? "" : "  bound " + Report.rounded(done.get(done.size() - 1).bound()));
  }

  public String json(String solver, double seconds, List<String> fileNotes) {
    Report report = new Report();
    report.field("levels", hierarchy.levels().stream().map(this::fields).toList());
    report.number("optimum", hierarchy.optimum());
    report.field("limit", limit.map(Text::word).orElse(null));
    report.word("solver", solver);
    report.seconds(seconds);
    report.fileNotes(fileNotes);
    return report.text(true);
  }

  private Map<String, @Nullable Object> fields(Level level) {
    Report report = new Report();
    Optional<Result> result = level.result();
    report.word("name", level.name());
    report.word("steps", level.steps().toString());
    report.status(result.map(Result::status).orElse(Status.UNKNOWN), result.flatMap(Result::limit));
    report.number("bound", level.bound());
    report.number("gapClosed", hierarchy.gapClosed(level));
    report.size(result.flatMap(Result::size));
    report.seconds(result.map(Result::seconds).orElse(0.0));
    report.notes(
        level.note().isEmpty()
            ? result.map(Result::notes).orElse(List.of())
            : List.of(level.note()));
    return report.fields();
  }

  @Override
  public String toString() {
    List<List<String>> lines = new ArrayList<>(List.of(HEADINGS));
    TextTable footer = new TextTable("");
    String previous = "";

    for (Level level : hierarchy.levels()) {

      // A step that continues a chain shows only what it adds.
      boolean continues = previous.contains(" & ") && level.name().startsWith(previous + " & ");
      lines.add(
          cells(continues ? " " + level.name().substring(previous.length()) : level.name(), level));
      previous = level.name();
      if (!level.note().isEmpty()) {
        footer.add("note", Text.abridged(level.note()));
      }
    }
    footer.add(
        "optimum",
        hierarchy.optimum().isPresent()
            ? Report.rounded(hierarchy.optimum())
            : "not known; give it with --optimum to see the share of the gap closed");
    if (limit.isPresent()) {
      footer.add(
          "stopped",
          Report.explain(limit.get()) + ", with " + hierarchy.unreached() + " more to go");
    }
    return TextTable.grid(lines) + "\n" + footer;
  }

  private List<String> cells(String name, Level level) {
    Optional<Result> result = level.result();
    Optional<Size> size = result.flatMap(Result::size);
    OptionalDouble closed = hierarchy.gapClosed(level);
    String bound =
        level.bound().isPresent()
            ? Report.rounded(level.bound())
            : result.map(r -> Report.ofRelaxation(r.status())).orElse("none");
    boolean partial = level.bound().isPresent() && result.flatMap(Result::limit).isPresent();
    return List.of(
        name,
        bound + (partial ? " so far" : ""),
        closed.isPresent() ? String.format(Locale.ROOT, "%.1f%%", 100 * closed.getAsDouble()) : "-",
        count(size, Size::columns),
        count(size, Size::rows),
        count(size, Size::nonzeros),
        size.isEmpty() && level.bound().isPresent() && !partial
            ? "priced"
            : count(size, Size::terms),
        result.map(r -> String.format(Locale.ROOT, "%.2f", r.seconds())).orElse("-"));
  }

  private static String count(Optional<Size> size, Function<Size, Number> part) {
    return size.map(part).map(Number::toString).orElse("-");
  }
}
