package org.gdp4j.transform.terms;

import java.util.List;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;

/** Estimates the heap that written terms take, so that too many are refused before it runs out. */
final class MemoryEstimate {
  /** Each of these counts the builder's spare room, the copies made for a solver, and a name. */
  private static final long ROW_BYTES = 250;

  private static final long ENTRY_BYTES = 50;

  /** A copy is a column, the rows of its two bounds, and their entries. */
  private static final long COPY_BYTES = 3 * ROW_BYTES + 5 * ENTRY_BYTES;

  private static final double SHARE_OF_HEAP = 0.6;

  private final Program program;
  private long left = (long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory());

  MemoryEstimate(Program program) {
    this.program = program;
  }

  /** Returns what each term of a group takes whichever disjuncts it has. */
  long common(Group group) {
    return COPY_BYTES * group.foreignColumns(program).length + bytes(group.sharedRows(program));
  }

  /** Returns what a term's disjuncts add. */
  long own(Term term) {
    long bytes = 0;
    for (int disjunct : term.chosen()) {
      bytes += ENTRY_BYTES + bytes(program.rowsOf(disjunct));
    }
    return bytes;
  }

  private static long bytes(List<Row> rows) {
    long bytes = 0;
    for (Row row : rows) {
      boolean range = row.lower() != row.upper() && Double.isFinite(row.upper() - row.lower());
      bytes += (range ? 2 : 1) * (ROW_BYTES + ENTRY_BYTES * (row.size() + 1));
    }
    return bytes;
  }

  boolean fits(long bytes) {
    return bytes <= left;
  }

  void reserve(long bytes) {
    left -= bytes;
  }
}
