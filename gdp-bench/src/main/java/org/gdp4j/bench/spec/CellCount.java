package org.gdp4j.bench.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.gdp4j.bench.spec.Spec.Grid;
import org.gdp4j.model.InvalidInputException;

/**
 * Counts a spec's cells before any is made, so that a sweep that is too large is refused at once
 * and in little memory. It goes from cheap lower bounds to the exact number, in which a cell that
 * is asked for twice counts once, and it holds one model at a time. Counts are doubles, which
 * cannot overflow.
 */
public final class CellCount {
  /** A model, and the indices of the grids that list it. */
  private record ModelUse(ModelSource.Entry model, List<Integer> grids) {}

  /**
   * The grids that list the same steps, and whether those are blank, on which the default method
   * depends.
   */
  private record GridOverlap(List<Integer> grids, boolean blank) {}

  private final Spec spec;
  private final Map<String, ModelUse> uses = new LinkedHashMap<>();
  private final Map<GridOverlap, Double> cellsByOverlap = new HashMap<>();

  private CellCount(Spec spec) {
    this.spec = spec;
  }

  /**
   * Returns the number of cells, without those of frontiers.
   *
   * @throws InvalidInputException if it is above {@link Spec#MAX_CELLS}
   */
  public static int of(Spec spec) {
    CellCount count = new CellCount(spec);
    for (int grid = 0; grid < spec.grids().size(); grid++) {
      count.listModels(grid);
    }
    count.checkFormulas();
    return (int) count.total(count::exactly);
  }

  private double total(ToDoubleFunction<ModelUse> cellsOfModel) {
    double cells = 0;
    for (ModelUse use : uses.values()) {
      try {
        cells += cellsOfModel.applyAsDouble(use);
      } catch (StepSequences.TooMany e) {
        throw e.of(use.model.label());
      }
      check(cells);
    }
    return cells;
  }

  /** Checks a first lower bound without reading any model, since each has at least one sequence. */
  private void listModels(int place) {
    Grid grid = spec.grids().get(place);
    double each = grid.leastCellsPerModel();
    Set<String> labels = new HashSet<>();
    for (ModelSource entry : grid.models()) {
      for (ModelSource.Entry model : entry.list()) {
        if (labels.add(model.label())) {
          uses.computeIfAbsent(model.label(), label -> new ModelUse(model, new ArrayList<>(1)))
              .grids
              .add(place);
          check(Math.max(uses.size(), each * labels.size()));
        }
      }
    }
  }

  /**
   * Checks a second lower bound from counting formulas. It reads one model of each shape and
   * generates no sequence.
   */
  private void checkFormulas() {
    Map<List<Object>, Double> byShape = new HashMap<>();
    total(
        use -> byShape.computeIfAbsent(List.of(use.model.shape(), use.grids), key -> atLeast(use)));
  }

  private double atLeast(ModelUse use) {
    Optional<SweepModel> parsed = open(use);
    double cells = 0;
    for (int place : use.grids) {
      Grid grid = spec.grids().get(place);
      cells = Math.max(cells, grid.leastCellsPerModel());
      for (StepSequences sequences : grid.sequences()) {
        double least = parsed.map(sequences::atLeast).orElse(1.0);
        cells = Math.max(cells, least * grid.cellsPerSequence());
      }
    }
    return cells;
  }

  private double exactly(ModelUse use) {
    Optional<SweepModel> parsed = open(use);
    Map<String, List<Integer>> gridsOfText = new HashMap<>();
    for (int place : use.grids) {
      Grid grid = spec.grids().get(place);
      double cells = 0;
      for (StepSequences sequences : grid.sequences()) {
        for (String text : texts(sequences, parsed)) {
          List<Integer> grids = gridsOfText.computeIfAbsent(text, unused -> new ArrayList<>(1));
          if (grids.isEmpty() || grids.get(grids.size() - 1) != place) {
            grids.add(place);
            cells += grid.cellsPerSequence();
          }
        }
        check(Math.max(cells, gridsOfText.size()));
      }
    }
    return gridsOfText.entrySet().stream()
        .map(text -> new GridOverlap(text.getValue(), text.getKey().isBlank()))
        .mapToDouble(overlap -> cellsByOverlap.computeIfAbsent(overlap, this::cells))
        .sum();
  }

  /** A generator that does not fit a model counts as one sequence, whose cells report the error. */
  private static List<String> texts(StepSequences sequences, Optional<SweepModel> parsed) {
    if (parsed.isEmpty()) {
      return List.of(sequences.label());
    }
    try {
      return sequences.search().isPresent()
          ? List.of()
          : sequences.generator().generate(parsed.get(), List.of());
    } catch (StepSequences.TooMany e) {
      throw e;
    } catch (InvalidInputException e) {
      return List.of(sequences.label());
    }
  }

  /** Each setting has the most repeats that any of the grids gives it. */
  private double cells(GridOverlap overlap) {
    if (overlap.grids.size() == 1) {
      return spec.grids().get(overlap.grids.get(0)).cellsPerSequence();
    }
    Map<Setting, Integer> repeats = new HashMap<>();
    for (int place : overlap.grids) {
      Grid grid = spec.grids().get(place);
      for (Setting setting : grid.settings()) {
        repeats.merge(setting.withDefaultMethod(overlap.blank), grid.repeats(), Math::max);
      }
      check(repeats.size());
    }
    return repeats.values().stream().mapToDouble(Integer::doubleValue).sum();
  }

  /** Returns the model if it can be read and some generator needs it. */
  private Optional<SweepModel> open(ModelUse use) {
    boolean needed =
        use.grids.stream()
            .flatMap(place -> spec.grids().get(place).sequences().stream())
            .anyMatch(sequences -> !sequences.written());
    try {
      return needed ? Optional.of(use.model.loader().get()) : Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  private void check(double cells) {
    if (cells > Spec.MAX_CELLS) {
      throw new InvalidInputException(spec.name() + ": " + Spec.tooMany());
    }
  }
}
