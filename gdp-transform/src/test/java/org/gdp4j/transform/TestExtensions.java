package org.gdp4j.transform;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Split;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.gdp4j.transform.spi.Suitability;

/** Extensions made of one function each. */
public final class TestExtensions {
  private TestExtensions() {}

  private abstract static class Named implements Extension {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String about() {
      return "For a test.";
    }
  }

  public static Formulation formulation(
      String name, boolean groups, BiConsumer<Conjunct, FormulationContext> write) {
    class Own extends Named implements Formulation {
      Own() {
        super(name);
      }

      @Override
      public Consumer<Conjunct> writer(FormulationContext context) {
        return conjunct -> write.accept(conjunct, context);
      }

      @Override
      public boolean takesGroups() {
        return groups;
      }
    }
    return new Own();
  }

  /** Returns big-M on the terms of groups. */
  public static Formulation bigMOnTerms(String name) {
    return formulation(
        name,
        true,
        (conjunct, context) -> {
          for (Conjunct.Term term : conjunct.terms()) {
            term.rows().stream()
                .flatMap(row -> row.sides().stream())
                .forEach(
                    side -> {
                      double m = Math.max(0, side.excess(context.bounds()));
                      side.row().addTerms(context.milp()).add(term.indicator(), side.sign() * m);
                      side.endRow(context.milp(), side.limit() + m);
                    });
          }
        });
  }

  public static Strengthening strengthening(
      String name, Strengthening.Keeps keeps, Consumer<StrengtheningContext> work) {
    class Own extends Named implements Strengthening {
      Own() {
        super(name);
      }

      @Override
      public Keeps keeps() {
        return keeps;
      }

      @Override
      public void strengthen(StrengtheningContext context) {
        work.accept(context);
      }
    }
    return new Own();
  }

  public static Search search(String name, Consumer<SearchContext> work) {
    return search(name, Suitability.MEDIUM, work);
  }

  public static Search search(String name, Suitability suitability, Consumer<SearchContext> work) {
    return search(name, false, suitability, work);
  }

  /** Returns a search that says it has a solver of its own. */
  public static Search engine(String name, Consumer<SearchContext> work) {
    return search(name, true, Suitability.HIGH, work);
  }

  private static Search search(
      String name, boolean ownSolver, Suitability suitability, Consumer<SearchContext> work) {
    class Own extends Named implements Search {
      Own() {
        super(name);
      }

      @Override
      public Optional<SearchRun> prepare(Context context) {
        return Optional.of(SearchRun.of(suitability, work::accept));
      }

      @Override
      public boolean usesOwnSolver() {
        return ownSolver;
      }
    }
    return new Own();
  }

  public static Search unavailable(String name) {
    class Own extends Named implements Search {
      Own() {
        super(name);
      }

      @Override
      public Optional<String> whyUnavailable() {
        return Optional.of("install its library");
      }

      @Override
      public Optional<SearchRun> prepare(Context context) {
        throw new AssertionError("an unavailable search was called");
      }
    }
    return new Own();
  }

  public static PrimalHeuristic heuristic(String name, BiConsumer<Node, SearchContext> work) {
    class Own extends Named implements PrimalHeuristic {
      Own() {
        super(name);
      }

      @Override
      public Consumer<Node> start(SearchContext context) {
        return node -> work.accept(node, context);
      }
    }
    return new Own();
  }

  public static BranchingRule rule(String name, BiFunction<Node, Context, Optional<Split>> select) {
    class Own extends Named implements BranchingRule {
      Own() {
        super(name);
      }

      @Override
      public Function<Node, Optional<Split>> start(Context context) {
        return node -> select.apply(node, context);
      }
    }
    return new Own();
  }
}
