package org.gdp4j.transform.strengthening;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.gdp4j.transform.strengthening.BalanceChains.Inflow;
import org.gdp4j.transform.strengthening.BalanceChains.Literal;
import org.gdp4j.transform.strengthening.BalanceChains.Period;

/**
 * Cuts from the basic step that joins the disjunctions along one of the {@link BalanceChains}: the
 * (l, S) inequalities of Barany, Van Roy and Wolsey (1984), with the start-ups of van Hoesel,
 * Wagelmans and Wolsey (1994). For periods k to l, with D_t for the demand from t to l,
 *
 * <pre>  stock before k + Σ_t (inflow_t, or D_t on_t, or D_t start-up_t) ≥ D_k.</pre>
 *
 * A start-up may be chosen only where the period before has not chosen its inflow. The first period
 * that is on and has not chosen its inflow then covers all demand from there on, and the balances
 * cover the demand before it. Dynamic programming finds the most violated choice for each l.
 */
public final class BalanceChainCuts implements Strengthening {
  /** A cut spans at most this many periods. */
  private static final int MAX_PERIODS = 30;

  /** A cut must be violated by this share of its demand. */
  private static final double LEAST_VIOLATION = 1e-3;

  @Override
  public String name() {
    return "balance-chains";
  }

  @Override
  public String about() {
    return "Cuts from disjunctions that switch the inflows of a chain of balances, as in lot sizing.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    List<List<Period>> chains =
        new BalanceChains((Program) context.model(), context.bounds()).find();
    if (chains.stream().flatMap(List::stream).anyMatch(period -> period.demand() > 0)) {
      AtomicInteger cuts = new AtomicInteger();
      context.separateWith(
          point -> {
            for (List<Period> chain : chains) {
              for (int end = 1; end <= chain.size(); end++) {
                if (chain.get(end - 1).demand() > 0) {
                  new Window(chain.subList(Math.max(0, end - MAX_PERIODS), end), point)
                      .violated(() -> "chain" + cuts.incrementAndGet())
                      .forEach(context::addRow);
                }
              }
            }
          });
    }
  }

  /** The periods up to one l, and the cheapest choices from each of them on at an LP's point. */
  private static final class Window {
    /** What stands for a period's inflows. */
    private enum Choice {
      CHEAPEST,
      SWITCHES,
      START_UP
    }

    private final List<Period> periods;
    private final double[] point;

    /** The demand from each period on, rounded up and down. */
    private final double[] most;

    private final double[] least;

    /** By period, and by whether it may choose its start-up: the least sum from there on. */
    private final double[][] sums;

    private final Choice[][] choices;

    Window(List<Period> periods, double[] point) {
      this.periods = periods;
      this.point = point;
      int size = periods.size();
      most = new double[size + 1];
      least = new double[size + 1];
      sums = new double[size + 1][2];
      choices = new Choice[size][2];
      for (int t = size - 1; t >= 0; t--) {
        most[t] = DirectedRounding.addUp(most[t + 1], periods.get(t).demand());
        least[t] = DirectedRounding.addDown(least[t + 1], periods.get(t).demand());
        for (int may = 0; may <= 1; may++) {
          sums[t][may] = POSITIVE_INFINITY;
          for (Choice choice : Choice.values()) {
            double sum = value(t, choice, may) + sums[t + 1][choice == Choice.CHEAPEST ? 0 : 1];
            if (sum <= sums[t][may]) {
              sums[t][may] = sum;
              choices[t][may] = choice;
            }
          }
        }
      }
    }

    private double demand(int t) {
      return Math.max(0, most[t]);
    }

    private double value(int t, Choice choice, int mayStart) {
      Period period = periods.get(t);
      if (choice == Choice.START_UP) {
        return mayStart == 1 && period.startUp() != Program.NONE
            ? demand(t) * point[period.startUp()]
            : POSITIVE_INFINITY;
      }
      double sum = 0;
      for (Inflow inflow : period.inflows()) {
        sum +=
            choice == Choice.SWITCHES || isSwitchCheaper(t, inflow)
                ? switchValue(t, inflow)
                : inflow.at(point);
      }
      return sum;
    }

    private double switchValue(int t, Inflow inflow) {
      Literal on = inflow.on();
      return on == null ? POSITIVE_INFINITY : demand(t) * on.at(point);
    }

    private boolean isSwitchCheaper(int t, Inflow inflow) {
      return switchValue(t, inflow) < inflow.at(point);
    }

    /** Returns the cut that is violated by the largest share of its demand, if there is one. */
    List<Row> violated(Supplier<String> name) {
      int first = Program.NONE;
      double worst = LEAST_VIOLATION;
      for (int k = 0; k < periods.size(); k++) {
        Inflow stock = periods.get(k).stock();
        double violation = 1 - (sums[k][0] + (stock == null ? 0 : stock.at(point))) / least[k];
        if (least[k] > Tolerances.FEASIBILITY
            && violation > worst
            && most[k] <= Conditioning.MODERATE) {
          worst = violation;
          first = k;
        }
      }
      return first == Program.NONE ? List.of() : List.of(cut(first, name.get()));
    }

    private Row cut(int first, String name) {
      Cut cut = new Cut(least[first]);
      Optional.ofNullable(periods.get(first).stock()).ifPresent(cut::add);
      for (int t = first, may = 0; t < periods.size(); t++) {
        Period period = periods.get(t);
        Choice choice = choices[t][may];
        if (choice == Choice.START_UP) {
          cut.add(period.startUp(), demand(t), 0);
        }
        for (Inflow inflow : choice == Choice.START_UP ? List.<Inflow>of() : period.inflows()) {
          Literal on = inflow.on();
          if (on != null && (choice == Choice.SWITCHES || isSwitchCheaper(t, inflow))) {
            cut.add(on.column(), on.sign() * demand(t), on.constant() * demand(t));
          } else {
            cut.add(inflow);
          }
        }
        may = choice == Choice.CHEAPEST ? 0 : 1;
      }
      return Row.of(name, cut.terms, cut.lower, POSITIVE_INFINITY);
    }
  }

  /** A row with a lower side, as it is being summed. */
  private static final class Cut {
    final Map<Integer, Double> terms = new TreeMap<>();
    double lower;

    Cut(double lower) {
      this.lower = lower;
    }

    void add(Inflow inflow) {
      add(
          inflow.column(),
          inflow.factor(),
          DirectedRounding.timesUp(-inflow.factor(), inflow.lower()));
    }

    void add(int column, double value, double constant) {
      terms.merge(column, value, DirectedRounding::addUp);
      lower = DirectedRounding.addDown(lower, -constant);
    }
  }
}
