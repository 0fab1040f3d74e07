package org.gdp4j.bench.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gdp4j.bench.spec.Digest;
import org.gdp4j.bench.spec.Sequences;
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.spec.Subject;
import org.gdp4j.bench.worker.Task;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a spec, gathered into jobs. Shards must deal them alike, though they start at
 * different times and a frontier depends on the clock. So a job's turn depends on no other model,
 * and the jobs of a frontier are dealt last, to the shard that finds it.
 */
final class Schedule {
  /** A frontier that is still to be found. */
  record Search(String key, Task task, int turn) {}

  /** The keys take a third of the room that digests would as text. */
  private final Map<UUID, Job> jobs = new LinkedHashMap<>();

  private final Map<String, Job> byCell = new LinkedHashMap<>();
  private final Map<String, Search> searches = new LinkedHashMap<>();

  /** The last turn of each model, by its hash. */
  private final Map<String, Integer> turns = new HashMap<>();

  /** The digests of the settings in hand, which many sequences share. */
  private final Map<List<@Nullable Object>, String> hows = new HashMap<>();

  private final Spec spec;

  /** {@code frontiers} gives the outcome of a search by its key, if it has one. */
  Schedule(
      Spec spec,
      Function<Spec.Grid, Stream<Catalogue.Entry>> models,
      Function<String, Optional<JsonTree>> frontiers) {
    this.spec = spec;
    for (boolean explored : new boolean[] {false, true}) {
      for (Spec.Grid grid : spec.grids()) {
        List<Sequences> due =
            grid.sequences().stream()
                .filter(sequences -> sequences.search().isPresent() == explored)
                .toList();
        if (!due.isEmpty()) {
          models
              .apply(grid)
              .forEach(model -> due.forEach(sequences -> add(grid, model, sequences, frontiers)));
        }
      }
    }
  }

  private void add(
      Spec.Grid grid,
      Catalogue.Entry model,
      Sequences sequences,
      Function<String, Optional<JsonTree>> frontiers) {
    Optional<Integer> turn = Optional.empty();
    List<String> texts = List.of(sequences.label());
    Optional<String> fault = Optional.empty();
    try {
      Subject subject = model.subject().orElseThrow(() -> new InvalidInputException(model.fault()));
      List<String> frontier = List.of();
      if (sequences.search().isPresent()) {
        Setting first = grid.settings().get(0);
        Task task = Task.frontier(model.model().text(), first, sequences.search().get());
        String key =
            Digest.of(
                model.model().hash(),
                first.solver().name(),
                first.solver().options(),
                first.pruning().name(),
                first.maxTerms(),
                first.threads(),
                task.seconds(),
                sequences.search().get().maxColumns());
        turn = Optional.of(firstTurn(key));
        Optional<JsonTree> found = frontiers.apply(key);
        if (found.isEmpty()) {
          searches.putIfAbsent(key, new Search(key, task, firstTurn(key)));
          return;
        }
        frontier = Frontiers.steps(found.get());
      }
      texts = sequences.generator().generate(subject, frontier);
    } catch (Sequences.TooMany e) {
      throw e.of(model.model().label());
    } catch (InvalidInputException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
      turn = turn.or(() -> Optional.of(firstTurn(Digest.of(model.model().label()))));
    }
    if ((double) texts.size() * grid.settings().size() * grid.repeats() > Spec.MAX_CELLS) {
      throw tooMany();
    }
    List<Setting> settings = List.copyOf(grid.settings());
    for (int repeat = 1; repeat <= grid.repeats(); repeat++) {
      hows.clear();
      for (String steps : texts) {
        for (Setting setting : settings) {
          add(model, steps, setting, repeat, grid.seconds(), fault, turn);
        }
      }
    }
  }

  private void add(
      Catalogue.Entry model,
      String steps,
      Setting setting,
      int repeat,
      double seconds,
      Optional<String> fault,
      Optional<Integer> turn) {
    String how =
        hows.computeIfAbsent(
            Arrays.asList(model.model().hash(), setting.fields(steps), repeat, fault.isPresent()),
            parts -> Digest.of(parts.toArray()));
    String id = Digest.of(how, model.model().label(), steps);
    Job known = byCell.get(id);
    if (known != null) {
      known.allow(seconds);
      return;
    }
    if (byCell.size() == Spec.MAX_CELLS) {
      throw tooMany();
    }
    Subject.Form form =
        fault.isPresent() ? new Subject.Form(id, 0) : model.subject().orElseThrow().form(steps);
    Job job =
        jobs.computeIfAbsent(
            UUID.nameUUIDFromBytes((how + form.key()).getBytes(UTF_8)),
            unused ->
                new Job(
                    setting,
                    repeat,
                    turn.orElseGet(() -> nextTurn(Objects.requireNonNull(model.model().hash()))),
                    fault));
    job.allow(seconds);
    job.cells.add(new Job.Cell(id, model.model(), steps, form.basicSteps()));
    byCell.put(id, job);
  }

  private static int firstTurn(String digest) {
    return Integer.parseInt(digest.substring(0, 7), 16);
  }

  private int nextTurn(String hash) {
    return turns.merge(hash, firstTurn(hash), (last, first) -> last + 1);
  }

  private InvalidInputException tooMany() {
    return new InvalidInputException(spec.name() + ": " + Spec.tooMany());
  }

  List<Job> jobs(Shard shard) {
    return jobs.values().stream().filter(job -> shard.owns(job.turn)).toList();
  }

  List<Search> searches(Shard shard) {
    return searches.values().stream().filter(search -> shard.owns(search.turn)).toList();
  }

  /** Returns the ids of all cells, in the order of the results. */
  Collection<String> cells() {
    return byCell.keySet();
  }

  /** Returns whether a row answers one of the cells. */
  boolean accepts(Row row) {
    Job job = byCell.get(row.cell());
    return job != null && row.standsUnder(job.seconds());
  }
}
