package org.gdp4j.bench.sweep;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gdp4j.bench.spec.Digest;
import org.gdp4j.bench.spec.ModelSource;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.spec.SweepModel;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** The models of a spec, each read once, so that an edit during a run cannot split its results. */
final class ModelCache {
  /** A model, or the reason that it cannot be read. */
  record Entry(Job.Model model, Optional<SweepModel> parsed, String fault) {}

  private final Map<String, Entry> byLabel = new HashMap<>();
  private final IdentityHashMap<Spec.Grid, List<Entry>> byGrid = new IdentityHashMap<>();

  /** Returns a grid's models, and keeps them for the run. */
  Stream<Entry> of(Spec.Grid grid) {
    return byGrid
        .computeIfAbsent(
            grid,
            unused ->
                listed(grid)
                    .map(found -> byLabel.computeIfAbsent(found.label(), label -> load(found)))
                    .toList())
        .stream();
  }

  /** Returns a grid's models one at a time and without their texts, which is enough to count. */
  static Stream<Entry> toCount(Spec.Grid grid) {
    return listed(grid)
        .map(ModelCache::load)
        .map(
            entry ->
                new Entry(
                    new Job.Model(entry.model.label(), "", entry.model.hash(), entry.model.sense()),
                    entry.parsed,
                    entry.fault));
  }

  private static Stream<ModelSource.Entry> listed(Spec.Grid grid) {
    Set<String> seen = new HashSet<>();
    return grid.models().stream()
        .flatMap(models -> models.list().stream())
        .filter(found -> seen.add(found.label()));
  }

  private static Entry load(ModelSource.Entry found) {
    try {
      SweepModel parsed = found.loader().get();
      // As gdp4j writes it, so that the layout and the encoding of its file do not count.
      String text = ModelFiles.toJson(parsed.model());
      return new Entry(
          new Job.Model(
              found.label(), text, Digest.of(text), Text.word(parsed.model().objective().sense())),
          Optional.of(parsed),
          "");
    } catch (InvalidInputException e) {
      return new Entry(
          new Job.Model(found.label(), "", null, null),
          Optional.empty(),
          String.valueOf(e.getMessage()));
    }
  }
}
