package org.gdp4j.cli.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.output.TextTable;
import org.gdp4j.cli.plugins.PluginLocator;
import org.gdp4j.hierarchy.NamedStrategy;
import org.gdp4j.io.json.Json;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.Strengthening;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "methods",
    sortOptions = false,
    description = "List the names for --method, --without and --strategy, those of plugins too.")
final class MethodsCommand implements Runnable {
  @Option(names = "--json", description = "Print one JSON document and nothing else.")
  boolean json;

  private record Entry(String name, String kind, String about, Optional<String> whyUnavailable) {
    static Entry of(Extension extension, String kind) {
      return new Entry(extension.name(), kind, extension.about(), extension.whyUnavailable());
    }
  }

  /** The methods that combine others, and so are no extensions. */
  private static final List<Entry> COMBINED =
      List.of(
          new Entry(
              "auto",
              "combination",
              "Chooses formulations, strengthenings and searches from the model's structure.",
              Optional.empty()),
          new Entry(
              "hybrid",
              "combination",
              "The hull for the groups that the steps name, and big-M for the rest.",
              Optional.empty()));

  private final Console console;
  private final Supplier<Solvers> solvers;
  private final Map<String, @Nullable Object> document = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();

  MethodsCommand(Console console, Supplier<Solvers> solvers) {
    this.console = console;
    this.solvers = solvers;
  }

  @Override
  public void run() {
    console.reserveOutput();
    Extensions found = PluginLocator.extensions();
    List<Entry> methods = new ArrayList<>(COMBINED);
    entries(found, Formulation.class, "formulation").map(this::withSolver).forEach(methods::add);
    entries(found, Search.class, "search").forEach(methods::add);
    section("methods", "methods, for --method", methods.stream());
    section(
        "strengthenings",
        "strengthenings, which --without leaves out of auto",
        entries(found, Strengthening.class, "strengthening"));
    section(
        "heuristics",
        "primal heuristics, likewise",
        entries(found, PrimalHeuristic.class, "heuristic"));
    section(
        "branchingRules",
        "branching rules, likewise",
        entries(found, BranchingRule.class, "branching rule"));
    section(
        "strategies",
        "strategies, for explore --strategy",
        entries(found, NamedStrategy.class, "strategy"));
    found.problems().forEach(problem -> console.log("gdp: " + problem + "\n"));
    document.put("problems", found.problems());
    console.answer(json ? Json.document(document) : text.toString());
  }

  private static Stream<Entry> entries(
      Extensions found, Class<? extends Extension> type, String kind) {
    return found.all(type).stream().map(extension -> Entry.of(extension, kind));
  }

  /** Whether indicator rows can be solved depends on the solvers that are installed. */
  private Entry withSolver(Entry entry) {
    boolean unsolvable =
        entry.name.equals(Text.word(Method.INDICATOR))
            && solvers.get().all().stream()
                .noneMatch(solver -> solver.capabilities().contains(Capability.INDICATORS));
    String why = "no installed solver takes indicator rows, but reformulate writes them";
    return unsolvable ? new Entry(entry.name, entry.kind, entry.about, Optional.of(why)) : entry;
  }

  private void section(String key, String heading, Stream<Entry> entries) {
    List<Map<String, @Nullable Object>> objects = new ArrayList<>();
    TextTable table = new TextTable("  ");
    entries.forEach(
        entry -> {
          objects.add(
              Json.object(
                  "name", entry.name,
                  "available", entry.whyUnavailable.isEmpty(),
                  "about", entry.about,
                  "kind", entry.kind,
                  "reason", entry.whyUnavailable.orElse(null)));
          table.add(
              entry.name, entry.whyUnavailable.map("unavailable: "::concat).orElse(entry.about));
        });
    document.put(key, objects);
    text.append(text.isEmpty() ? "" : "\n").append(heading).append('\n').append(table);
  }
}
