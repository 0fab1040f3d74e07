package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Strengthening;

/**
 * What is left of a model after some strengthenings.
 *
 * @param program the model with the rows and bounds that keep only an optimum, as global rows
 * @param box bounds that hold an optimal solution; do not change them
 * @param allSolutions bounds that hold every solution
 * @param rows the other rows that were added, which only a MILP needs
 * @param lowerBound a bound on the objective as a minimisation, and infinity if nothing is left
 * @param lpValue the least value of the LP with these rows, or minus infinity if it was not solved
 * @param cutGain how much of that value all cuts so far have brought
 * @param unfinished the strengthenings whose cuts were ended by lack of work
 * @param notes what each strengthening says that it did, or else what it was seen to do
 */
public record Reductions(
    Program program,
    Box box,
    Box allSolutions,
    List<Row> rows,
    double lowerBound,
    double lpValue,
    double cutGain,
    List<Strengthening> unfinished,
    List<String> notes) {

  /** Returns a model before any strengthening, within bounds that hold every solution. */
  public static Reductions none(Program program, Box box) {
    return new Reductions(
        program,
        box,
        box,
        List.of(),
        NEGATIVE_INFINITY,
        NEGATIVE_INFINITY,
        0,
        List.of(),
        List.of());
  }

  /** Returns whether the model has turned out to have no solution. */
  public boolean infeasible() {
    return lowerBound == POSITIVE_INFINITY;
  }
}
