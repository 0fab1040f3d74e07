package org.gdp4j.io.milp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a word such as {@code A-B} or {@code 2x} in an LP file is one name. It is where
 * the writer put a space round every sign, and it is a sum where a person left the spaces out. The
 * file is read both ways if need be, and refused if nothing tells the two apart.
 */
final class NameSplitting {
  /** Reads a whole file, with names that end only at spaces or, as usual, at signs too. */
  interface Reader {
    Reading read(Cursor in, boolean spaced);
  }

  /**
   * @param sawJoined whether a sign touched the name before it
   * @param writersLayout whether, spaces aside, the file looks like that of a writer of such names
   */
  record Reading(SolverModel model, boolean sawJoined, boolean writersLayout) {}

  private static final Pattern SEPARATORS =
      Pattern.compile("[-+−*^<>=()\\\\]|(?<![^-+−*^<>=(])[0-9.]++");

  private static final Pattern WORD = Pattern.compile("[\\p{L}_][^*^²³×·]*+");

  private final Cursor in;
  private final Dialect dialect;
  private final Reader reader;
  private @Nullable InvalidInputException error;
  private int reached = -1;

  NameSplitting(Cursor in, Dialect dialect, Reader reader) {
    this.in = in;
    this.dialect = dialect;
    this.reader = reader;
  }

  SolverModel read() {
    return dialect.spacesNames() ? signed() : unsigned();
  }

  /** The writer is known to space its names, but a person may have added to its file. */
  private SolverModel signed() {
    Reading reading = attempt(true);
    if (reading == null) {
      return required(attempt(false));
    }
    SolverModel spaced = reading.model;
    List<Column> odd = odd(spaced);
    if (odd.isEmpty()) {
      return spaced;
    }
    Predicate<Column> typed = column -> isMadeOfColumns(column, spaced);
    Reading usual = dialect == Dialect.GUROBI ? null : attempt(false);
    if (usual != null && (odd.stream().allMatch(typed) || !hasSum(spaced))) {
      return split(usual.model, odd);
    }
    Predicate<Column> unproved =
        dialect == Dialect.GUROBI ? column -> column.mentions == 1 : column -> !isProved(column);
    refuseAny(odd, usual == null ? typed.and(unproved) : typed);
    return whole(spaced, odd);
  }

  private SolverModel unsigned() {
    Reading usual = attempt(false);
    Reading reading = usual != null && !usual.sawJoined ? null : attempt(true);
    if (reading == null) {
      return required(usual);
    }
    SolverModel spaced = reading.model;
    List<Column> odd = odd(spaced);
    Predicate<Column> typed = column -> isMadeOfColumns(column, spaced);
    if (usual == null) {
      // The usual reading failed, which a slip or a nonlinear term would also explain. A keyword
      // in a list could always be a heading.
      Predicate<Column> name =
          typed
              .negate()
              .and(column -> !column.isDeclared() && WORD.matcher(column.name).matches())
              .or(NameSplitting::isProved);
      boolean plain = odd.stream().allMatch(name.and(column -> !LpWords.isHeading(column.name)));
      return plain ? whole(spaced, odd) : required(null);
    }
    // Whoever writes 2x, or puts a space round no sign, is not spacing names.
    if (!hasSum(spaced) || odd.stream().anyMatch(NameSplitting::startsLikeATerm)) {
      return usual.model;
    }
    refuseAny(odd, typed.negate().and(column -> reading.writersLayout));
    return split(usual.model, odd);
  }

  private @Nullable Reading attempt(boolean spaced) {
    in.moveTo(0);
    try {
      return reader.read(in, spaced);
    } catch (InvalidInputException e) {
      // The spaced reading's error explains more only where the writer is known to need it.
      boolean counts = !spaced || dialect.spacesNames();
      if (counts && in.lineStart(in.position()) >= reached) {
        error = e;
        reached = in.lineStart(in.position());
      }
      return null;
    }
  }

  private SolverModel required(@Nullable Reading reading) {
    if (reading == null) {
      throw Objects.requireNonNull(error);
    }
    return reading.model;
  }

  private static List<Column> odd(SolverModel model) {
    return model.columns.values().stream()
        .filter(column -> !LpWords.isUsualName(column.name))
        .toList();
  }

  /** A word that is in a sum and also has a bound or a type can only be a name. */
  private static boolean isProved(Column column) {
    return column.isDeclared() && column.mentions > 1;
  }

  private static boolean hasSum(SolverModel model) {
    return model.costs.size() > 1
        || model.rows.stream().anyMatch(row -> row.constraint().terms().size() > 1);
  }

  private static boolean startsLikeATerm(Column column) {
    return "+-−.0123456789".indexOf(column.name.charAt(0)) >= 0;
  }

  /** Returns whether the name, less its signs and numbers, consists of the names of others. */
  private static boolean isMadeOfColumns(Column column, SolverModel model) {
    return Arrays.stream(SEPARATORS.split(column.name, -1))
        .allMatch(
            part ->
                part.isEmpty() || (!part.equals(column.name) && model.columns.containsKey(part)));
  }

  private void refuseAny(List<Column> odd, Predicate<Column> doubtful) {
    for (Column column : odd) {
      if (doubtful.test(column)) {
        throw in.fault(
            column.at,
            Cursor.quote(column.name)
                + " could be one name or an expression, and solvers differ; put spaces between its parts, or rename the column");
      }
    }
  }

  private static SolverModel whole(SolverModel model, List<Column> odd) {
    return noted(model, odd, " is read as one name, as its writer meant; most solvers would not");
  }

  private static SolverModel split(SolverModel model, List<Column> odd) {
    return noted(model, odd, " is read as an expression; to Gurobi it would be one name");
  }

  private static SolverModel noted(SolverModel model, List<Column> odd, String remark) {
    odd.forEach(
        column -> model.notes.add(Notes.Kind.NAME, column.at, Cursor.quote(column.name) + remark));
    return model;
  }
}
