package org.gdp4j.io.gdp;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.jspecify.annotations.Nullable;

/** Reads linear expressions, and the comparisons between them. */
final class Rows {
  static final int MAX_DEPTH = 100;

  /** An expression so far. Only one without terms may be infinite. */
  private static final class Sum {
    final Map<String, Double> terms = new LinkedHashMap<>();
    double constant;
  }

  private final Tokens tokens;
  private final Cursor in;
  private final Names names;

  Rows(Tokens tokens, Names names) {
    this.tokens = tokens;
    this.in = tokens.in;
    this.names = names;
  }

  Linear expression() {
    Sum sum = sum(0);
    return Linear.of(sum.terms, sum.constant);
  }

  /** Reads a finite number, which may be a calculation. */
  double constant(String what) {
    int at = tokens.start;
    return constant(sum(0), at, what);
  }

  /** Reads a number that may be infinite. */
  double bound() {
    int at = tokens.start;
    return constant(side(), at, "a bound");
  }

  private double constant(Sum sum, int at, String what) {
    if (!sum.terms.isEmpty()) {
      throw in.fault(at, what + " must be a number; what depends on variables needs its own row");
    }
    return sum.constant;
  }

  /** Reads {@code a <= b}, or a range. */
  Constraint row(@Nullable String name) {
    int at = tokens.start;
    Sum left = side();
    String relation = relation();
    int rightAt = tokens.start;
    Sum right = side();
    Bounds bounds = new Bounds(in);
    if (tokens.atRelation()) {
      if (relation.equals("=") || !tokens.take(relation)) {
        throw tokens.fault("a range has two <= or two >=; write other rows one by one");
      }
      int lastAt = tokens.start;
      double first = constant(left, at, "each end of a range");
      double last = constant(side(), lastAt, "each end of a range");
      bounds.add(Bounds.flip(relation), less(first, right, at), at);
      bounds.add(relation, less(last, right, lastAt), lastAt);
      return bounds.row(name, right.terms);
    }
    if (left.terms.isEmpty() && !right.terms.isEmpty()) {
      bounds.add(Bounds.flip(relation), less(left.constant, right, at), at);
      return bounds.row(name, right.terms);
    }
    bounds.add(relation, less(right.constant, left, at), rightAt);
    right.terms.forEach((term, coefficient) -> add(left, term, -coefficient, at));
    return bounds.row(name, left.terms);
  }

  private double less(double bound, Sum body, int at) {
    if (Double.isInfinite(body.constant)) {
      throw in.fault(at, "inf can only be the bound of a variable or a sum");
    }
    return in.add(bound, -body.constant, at);
  }

  String relation() {
    String relation = tokens.text;
    if (!tokens.atRelation()) {
      throw unexpected("<=, >= or =");
    }
    tokens.next();
    return relation;
  }

  /** Returns the error for what stands after a sum. */
  InvalidInputException unexpected(String wanted) {
    return Logic.atConnective(tokens)
        ? tokens.fault(
            "logic joins only Booleans and disjuncts; put the row in a disjunct, and use its name")
        : tokens.expected(wanted);
  }

  private Sum side() {
    int at = tokens.start;
    double sign = signs();
    if (tokens.take("inf")) {
      Sum infinite = new Sum();
      infinite.constant = sign * Double.POSITIVE_INFINITY;
      return infinite;
    }
    tokens.rewind(at);
    return sum(0);
  }

  private double signs() {
    double sign = 1;
    while (tokens.is("+") || tokens.is("-")) {
      sign = tokens.is("-") ? -sign : sign;
      tokens.next();
    }
    return sign;
  }

  private Sum sum(int depth) {
    Sum sum = new Sum();
    do {
      product(sum, depth);
    } while (tokens.is("+") || tokens.is("-"));
    return sum;
  }

  /** Adds a product, of whose factors only one may hold variables. */
  private void product(Sum total, int depth) {
    int at = tokens.start;
    double scale = 1;
    Sum variable = null;
    boolean divides = false;
    do {
      scale *= signs();
      int factorAt = tokens.start;
      Sum factor = factor(depth);
      if (factor.terms.isEmpty()) {
        scale =
            divides
                ? in.divide(scale, factor.constant, factorAt)
                : in.multiply(scale, factor.constant, factorAt);
      } else if (divides || variable != null) {
        throw nonlinear(factorAt, divides ? "division by a variable" : "a product of variables");
      } else {
        variable = factor;
      }
      divides = tokens.take("/");
    } while (divides || tokens.take("*") || juxtaposed());
    if (variable != null) {
      for (Map.Entry<String, Double> term : variable.terms.entrySet()) {
        add(total, term.getKey(), in.multiply(scale, term.getValue(), at), at);
      }
      scale = variable.constant == 0 ? 0 : in.multiply(scale, variable.constant, at);
    }
    total.constant = in.add(total.constant, scale, at);
  }

  private boolean juxtaposed() {
    if (tokens.is("^")) {
      throw nonlinear(tokens.start, "a power");
    }
    if (tokens.kind == Tokens.Kind.NUMBER && !tokens.afterBreak) {
      throw tokens.fault(
          "a sign is missing before this number; write 1000 without spaces, and 2 x or x * 2");
    }
    return !tokens.afterBreak && (tokens.kind == Tokens.Kind.NAME || tokens.is("("));
  }

  private Sum factor(int depth) {
    int at = tokens.start;
    if (tokens.take("(")) {
      if (depth >= MAX_DEPTH) {
        throw in.fault(at, "nested too deep; brackets in a sum may go " + MAX_DEPTH + " deep");
      }
      Sum inner = sum(depth + 1);
      tokens.close(")", at);
      return inner;
    }
    Sum single = new Sum();
    if (tokens.kind == Tokens.Kind.NUMBER) {
      single.constant = tokens.number;
      tokens.next();
    } else if (tokens.is("inf")) {
      throw tokens.fault("inf can only stand alone, as a bound");
    } else {
      String name = tokens.name("a number or a name");
      if (tokens.is("(") && !names.isDeclared(name)) {
        throw nonlinear(at, "a function such as " + Cursor.quote(name));
      }
      names.usedInSum(name, at);
      single.terms.put(name, 1.0);
    }
    return single;
  }

  private void add(Sum sum, String name, double coefficient, int at) {
    sum.terms.merge(name, coefficient, (a, b) -> in.add(a, b, at));
  }

  private InvalidInputException nonlinear(int at, String what) {
    return in.fault(at, what + " is nonlinear, and gdp4j takes only linear models");
  }
}
