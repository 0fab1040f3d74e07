package org.gdp4j.transform.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;

/**
 * A MILP whose first columns are the program's.
 *
 * @param terms the number of terms in all its groups
 */
public record FormulatedMilp(Milp milp, long terms) {
  /** The constructor of the exported {@code Size}, which lies in a higher layer. */
  public interface SizeConstructor<T> {
    T of(int columns, int rows, int nonzeros, int binaries, long terms);
  }

  /** Returns a MILP without a solution, for a model that pruning has shown to have none. */
  public static FormulatedMilp infeasible(Program program) {
    Milp.Builder milp = start(program, program.declared(), program.statements());
    milp.endRow(() -> "contradiction", 1, POSITIVE_INFINITY);
    return new FormulatedMilp(milp.build(), 0);
  }

  /** Returns the MILP's size; pass {@code Size::new}. */
  public <T> T size(Program program, SizeConstructor<T> size) {
    long binaries =
        IntStream.range(0, milp.columns())
            .filter(j -> milp.isInteger(j) && (j >= program.columns() || program.isWithinUnit(j)))
            .count();
    return size.of(milp.columns(), milp.rows(), milp.nonzeros(), (int) binaries, terms);
  }

  /** Starts a MILP with what all formulations share: B x ≥ b, H y ≥ h and Σ y = 1. */
  static Milp.Builder start(Program program, Box box, List<Statement> statements) {
    Milp.Builder milp = program.startMilp(box);
    statements.forEach(statement -> statement.rows().forEach(row -> row.addTo(milp)));
    program.structure().forEach(row -> row.addTo(milp));
    return milp;
  }

  /** Returns the relaxation that has none of the disjuncts' rows. */
  public static FormulatedMilp bare(Program program, Box box, long terms) {
    return new FormulatedMilp(start(program, box, program.statements()).build(), terms);
  }
}
