package org.gdp4j.cli.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.output.TextTable;
import org.gdp4j.cli.plugins.PluginLocator;
import org.gdp4j.io.json.Json;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solvers",
    sortOptions = false,
    description = "List the solvers, and what any lacks to run.")
final class SolversCommand implements Runnable {
  @Option(names = "--json", description = "Print one JSON document and nothing else.")
  boolean json;

  private final Console console;
  private final Supplier<Solvers> solvers;
  private final List<Map<String, @Nullable Object>> entries = new ArrayList<>();
  private final TextTable table = new TextTable("");

  SolversCommand(Console console, Supplier<Solvers> solvers) {
    this.console = console;
    this.solvers = solvers;
  }

  @Override
  public void run() {
    console.reserveOutput();
    Solvers found = solvers.get();
    for (Solver solver : found.all()) {
      try {
        String version = solver.version();
        add(solver.name(), version, null, solver.capabilities());
        table.add(solver.name(), version);
      } catch (SolverException e) {
        unavailable(solver.name(), e, solver.capabilities());
      }
    }
    PluginLocator.absent(found).forEach((name, why) -> unavailable(name, why, Set.of()));
    found.problems().forEach(problem -> console.log("gdp: " + problem + "\n"));
    Map<String, @Nullable Object> document = new LinkedHashMap<>();
    document.put("solvers", entries);
    document.put("problems", found.problems());
    console.answer(json ? Json.document(document) : table.toString());
  }

  private void unavailable(String name, SolverException why, Set<Capability> capabilities) {
    add(name, null, why, capabilities);
    String state = why.missing().map(what -> "no " + Text.word(what)).orElse("failed");
    table.add(name, state + ": " + why.getMessage());
  }

  private void add(
      String name,
      @Nullable String version,
      @Nullable SolverException why,
      Set<Capability> capabilities) {
    Map<String, @Nullable Object> entry = new LinkedHashMap<>();
    entry.put("name", name);
    entry.put("available", why == null);
    entry.put("version", version);
    entry.put("reason", why == null ? null : why.getMessage());
    entry.put("missing", why == null ? null : why.missing().map(Text::word).orElse(null));
    entry.put("capabilities", capabilities.stream().map(Text::word).toList());
    entries.add(entry);
  }
}
