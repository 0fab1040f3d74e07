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
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.spec.StepSequences;
import org.gdp4j.bench.spec.SweepModel;
import org.gdp4j.bench.worker.Task;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a spec, gathered into jobs. All shards must divide the jobs in the same way, though
 * they start at different times and a frontier depends on timing. So a job's shard key depends on
 * no other model, and the jobs of a frontier are added last and go to the shard that finds it.
 */
final class Schedule {
  /** A frontier that is still to be found. */
  record Search(String key, Task task, int shardKey) {}

  /** The keys are UUIDs, which take a third of the memory of digests as text. */
  private final Map<UUID, Job> jobs = new LinkedHashMap<>();

  private final Map<String, Job> byCell = new LinkedHashMap<>();
  private final Map<String, Search> searches = new LinkedHashMap<>();

  /** The last shard key given to a job of each model, by the model's hash. */
  private final Map<String, Integer> shardKeys = new HashMap<>();

  /** A cache of the digests of the current settings, which many sequences share. */
  private final Map<List<@Nullable Object>, String> settingDigests = new HashMap<>();

  private final Spec spec;

  /** {@code frontiers} gives the outcome of a search by its key, if it has one. */
  Schedule(
      Spec spec,
      Function<Spec.Grid, Stream<ModelCache.Entry>> models,
      Function<String, Optional<JsonTree>> frontiers) {
    this.spec = spec;
    for (boolean explored : new boolean[] {false, true}) {
      for (Spec.Grid grid : spec.grids()) {
        List<StepSequences> due =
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
      ModelCache.Entry model,
      StepSequences sequences,
      Function<String, Optional<JsonTree>> frontiers) {
    Optional<Integer> shardKey = Optional.empty();
    List<String> texts = List.of(sequences.label());
    Optional<String> fault = Optional.empty();
    try {
      SweepModel parsed =
          model.parsed().orElseThrow(() -> new InvalidInputException(model.fault()));
      List<String> frontier = List.of();
      if (sequences.search().isPresent()) {
        Setting first = grid.settings().get(0);
        Task task = Task.frontier(model.model().text(), first, sequences.search().get());
        String budget =
            Digest.of(
                model.model().hash(),
                first.solver().name(),
                first.solver().options(),
                first.pruning().name(),
                first.maxTerms(),
                first.threads(),
                task.seconds(),
                sequences.search().get().maxColumns());
        // The key of a stored frontier without a strategy must stay as it is.
        String key =
            sequences
                .search()
                .get()
                .strategy()
                .map(s -> Digest.of(budget, s.name()))
                .orElse(budget);
        shardKey = Optional.of(firstShardKey(key));
        Optional<JsonTree> found = frontiers.apply(key);
        if (found.isEmpty()) {
          searches.putIfAbsent(key, new Search(key, task, firstShardKey(key)));
          return;
        }
        frontier = FrontierStore.steps(found.get());
      }
      texts = sequences.generator().generate(parsed, frontier);
    } catch (StepSequences.TooMany e) {
      throw e.of(model.model().label());
    } catch (InvalidInputException e) {
      fault = Optional.of(String.valueOf(e.getMessage()));
      shardKey = shardKey.or(() -> Optional.of(firstShardKey(Digest.of(model.model().label()))));
    }
    if ((double) texts.size() * grid.settings().size() * grid.repeats() > Spec.MAX_CELLS) {
      throw tooMany();
    }
    List<Setting> settings = List.copyOf(grid.settings());
    for (int repeat = 1; repeat <= grid.repeats(); repeat++) {
      settingDigests.clear();
      for (String steps : texts) {
        for (Setting setting : settings) {
          add(model, steps, setting, repeat, grid.seconds(), fault, shardKey);
        }
      }
    }
  }

  private void add(
      ModelCache.Entry model,
      String steps,
      Setting setting,
      int repeat,
      double seconds,
      Optional<String> fault,
      Optional<Integer> shardKey) {
    String settingDigest =
        settingDigests.computeIfAbsent(
            Arrays.asList(model.model().hash(), setting.fields(steps), repeat, fault.isPresent()),
            parts -> Digest.of(parts.toArray()));
    String id = Digest.of(settingDigest, model.model().label(), steps);
    Job known = byCell.get(id);
    if (known != null) {
      known.allow(seconds);
      return;
    }
    if (byCell.size() == Spec.MAX_CELLS) {
      throw tooMany();
    }
    SweepModel.Form form =
        fault.isPresent() ? new SweepModel.Form(id, 0) : model.parsed().orElseThrow().form(steps);
    Job job =
        jobs.computeIfAbsent(
            UUID.nameUUIDFromBytes((settingDigest + form.key()).getBytes(UTF_8)),
            unused ->
                new Job(
                    setting,
                    repeat,
                    shardKey.orElseGet(
                        () -> nextShardKey(Objects.requireNonNull(model.model().hash()))),
                    fault));
    job.allow(seconds);
    job.cells.add(new Job.Cell(id, model.model(), steps, form.basicSteps()));
    byCell.put(id, job);
  }

  private static int firstShardKey(String digest) {
    return Integer.parseInt(digest.substring(0, 7), 16);
  }

  private int nextShardKey(String hash) {
    return shardKeys.merge(hash, firstShardKey(hash), (last, first) -> last + 1);
  }

  private InvalidInputException tooMany() {
    return new InvalidInputException(spec.name() + ": " + Spec.tooMany());
  }

  List<Job> jobs(Shard shard) {
    return jobs.values().stream().filter(job -> shard.owns(job.shardKey)).toList();
  }

  List<Search> searches(Shard shard) {
    return searches.values().stream().filter(search -> shard.owns(search.shardKey)).toList();
  }

  /** Returns the ids of all cells, in the order of the results. */
  Collection<String> cells() {
    return byCell.keySet();
  }

  /** Returns whether a row answers one of the cells. */
  boolean accepts(ResultRow row) {
    Job job = byCell.get(row.cell());
    return job != null && row.isValidUnder(job.seconds());
  }
}
