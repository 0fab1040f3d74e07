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
  /** A model, and the places of the grids that have it. */
  private record Use(Models.Entry model, List<Integer> grids) {}

  /** The grids that cross a text of steps, whose default method depends on whether it is blank. */
  private record Crossing(List<Integer> grids, boolean blank) {}

  private final Spec spec;
  private final Map<String, Use> uses = new LinkedHashMap<>();
  private final Map<Crossing, Double> crossings = new HashMap<>();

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

  private double total(ToDoubleFunction<Use> cellsOfModel) {
    double cells = 0;
    for (Use use : uses.values()) {
      try {
        cells += cellsOfModel.applyAsDouble(use);
      } catch (Sequences.TooMany e) {
        throw e.of(use.model.label());
      }
      check(cells);
    }
    return cells;
  }

  /** Opens no model, since each has at least one sequence. */
  private void listModels(int place) {
    Grid grid = spec.grids().get(place);
    double each = grid.leastCellsPerModel();
    Set<String> labels = new HashSet<>();
    for (Models entry : grid.models()) {
      for (Models.Entry model : entry.list()) {
        if (labels.add(model.label())) {
          uses.computeIfAbsent(model.label(), label -> new Use(model, new ArrayList<>(1)))
              .grids
              .add(place);
          check(Math.max(uses.size(), each * labels.size()));
        }
      }
    }
  }

  /** Opens one model of each shape, and generates no sequence. */
  private void checkFormulas() {
    Map<List<Object>, Double> byShape = new HashMap<>();
    total(
        use -> byShape.computeIfAbsent(List.of(use.model.shape(), use.grids), key -> atLeast(use)));
  }

  private double atLeast(Use use) {
    Optional<Subject> subject = open(use);
    double cells = 0;
    for (int place : use.grids) {
      Grid grid = spec.grids().get(place);
      cells = Math.max(cells, grid.leastCellsPerModel());
      for (Sequences sequences : grid.sequences()) {
        double least = subject.map(sequences::atLeast).orElse(1.0);
        cells = Math.max(cells, least * grid.cellsPerSequence());
      }
    }
    return cells;
  }

  private double exactly(Use use) {
    Optional<Subject> subject = open(use);
    Map<String, List<Integer>> gridsOfText = new HashMap<>();
    for (int place : use.grids) {
      Grid grid = spec.grids().get(place);
      double cells = 0;
      for (Sequences sequences : grid.sequences()) {
        for (String text : texts(sequences, subject)) {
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
        .map(text -> new Crossing(text.getValue(), text.getKey().isBlank()))
        .mapToDouble(crossing -> crossings.computeIfAbsent(crossing, this::cells))
        .sum();
  }

  /** A generator that does not fit a model leaves one sequence, whose cells say why. */
  private static List<String> texts(Sequences sequences, Optional<Subject> subject) {
    if (subject.isEmpty()) {
      return List.of(sequences.label());
    }
    try {
      return sequences.search().isPresent()
          ? List.of()
          : sequences.generator().generate(subject.get(), List.of());
    } catch (Sequences.TooMany e) {
      throw e;
    } catch (InvalidInputException e) {
      return List.of(sequences.label());
    }
  }

  /** Each setting has the most repeats that any of the grids gives it. */
  private double cells(Crossing crossing) {
    if (crossing.grids.size() == 1) {
      return spec.grids().get(crossing.grids.get(0)).cellsPerSequence();
    }
    Map<Setting, Integer> repeats = new HashMap<>();
    for (int place : crossing.grids) {
      Grid grid = spec.grids().get(place);
      for (Setting setting : grid.settings()) {
        repeats.merge(setting.withDefaultMethod(crossing.blank), grid.repeats(), Math::max);
      }
      check(repeats.size());
    }
    return repeats.values().stream().mapToDouble(Integer::doubleValue).sum();
  }

  /** Returns the model if it can be read and some generator needs it. */
  private Optional<Subject> open(Use use) {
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
