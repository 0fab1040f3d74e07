package org.gdp4j.transform.indexed;

import java.util.List;

/**
 * The disjunctive program (2.5): a model with numbers for names and rows for logic. Only gdp4j
 * implements this interface, and it may gain methods.
 *
 * <p>The columns are the variables, the free Booleans and the disjuncts, in the model's order, and
 * then some columns that stand for subformulas of the logic. Every MILP starts with these columns.
 */
public interface IndexedModel {
  /** No column, such as the parent of a top-level disjunction. */
  int NONE = -1;

  /** Solvers take a number of this size as infinite, so no coefficient may reach it. */
  double INFINITE = 1e20;

  /** Returns the number of columns. */
  int columns();

  /** Returns the number of numeric variables, which are the first columns. The rest are 0 or 1. */
  int variables();

  /** Returns a column's name. */
  String name(int column);

  /** Returns that name as it should stand in a message: in quotes, and with escapes. */
  String quotedName(int column);

  /** Returns whether a MILP must declare the column integer. */
  boolean isInteger(int column);

  /** Returns whether a column is the Boolean of a disjunct. */
  boolean isDisjunct(int column);

  /**
   * Returns what must be added to a column to get its variable's value. It is 0 unless a solve has
   * shifted a variable that lies far from 0. All rows, bounds and points here are of the columns.
   */
  double origin(int column);

  /** Returns 1 if the objective is minimised, and -1 if it is maximised. */
  int sign();

  /** Returns a column's cost in the model's own sense; a disjunct's includes its fixed charge. */
  double cost(int column);

  /** Returns the objective's constant. */
  double constant();

  /** Returns the best objective of any point within some bounds, in the model's own sense. */
  double objectiveBound(Bounds bounds);

  /** Returns the rows that always hold: the global rows, the logic, and each disjunction's sums. */
  List<Row> globalRows();

  /** Returns every disjunction, each before those nested in it. */
  List<IndexedDisjunction> disjunctions();

  /** Returns the disjunction that a disjunct belongs to. */
  IndexedDisjunction disjunctionOf(int disjunct);

  /** Returns the rows that a disjunct enforces while it is true. */
  List<Row> rowsOf(int disjunct);
}
