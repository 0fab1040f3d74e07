package org.gdp4j.cuts.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gdp4j.cuts.parse.RowTokens.Kind;
import org.gdp4j.cuts.relaxation.DecimalFractions;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.parse.SumParser;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a linear inequality, equation or range as a {@code .gdp} text has it, but in exact
 * arithmetic. A row with a fraction such as 1/3 is multiplied by the least whole number that leaves
 * only decimals.
 */
public final class RowParser extends SumParser<BigFraction> {
  /**
   * A number may have this many digits on either side of the point, which is more than any double
   * needs.
   */
  private static final int MAX_PLACES = 700;

  /** No such number needs more bits in its numerator or its denominator. */
  private static final int MAX_BITS = 8 * MAX_PLACES;

  private static final String EXAMPLE = "write a row such as 2 x + y >= 3";

  /** One side of a relation. {@code infinity} is 1 for inf, -1 for -inf, and 0 for a sum. */
  private record Side(Sum<BigFraction> sum, int infinity, int at) {}

  /** The parts of a row that was read. A bound that it lacks is null. */
  public record Parsed(
      String label,
      Map<String, BigDecimal> terms,
      @Nullable BigDecimal lower,
      @Nullable BigDecimal upper) {}

  private final RowTokens tokens;
  private final Set<String> names;
  private @Nullable BigFraction lower;
  private @Nullable BigFraction upper;

  private RowParser(String text, Set<String> names, boolean literal) {
    super(BigFraction.ZERO, BigFraction.ONE);
    this.names = names;
    tokens = new RowTokens(text, names, literal);
  }

  public static Parsed parse(String text, List<String> names) {
    Set<String> known = new LinkedHashSet<>(names);
    try {
      return new RowParser(text, known, true).row();
    } catch (InvalidInputException first) {
      // A name such as "x <= 2" may have swallowed what was meant as a part of the row.
      try {
        return new RowParser(text, known, false).row();
      } catch (InvalidInputException second) {
        throw first;
      }
    }
  }

  /** Returns a name as it must be written to be read back. */
  public static String written(String name) {
    return RowTokens.WORD.matcher(name).matches() ? name : Text.quote(name);
  }

  private Parsed row() {
    String label = tokens.begin();
    Side left = side();
    int sense = relation();
    Side right = side();
    Sum<BigFraction> body;
    if (atRelation()) {
      int second = position();
      boolean alike = relation() == sense && sense != 0;
      Side last = side();
      if (!alike || !left.sum.terms.isEmpty() || !last.sum.terms.isEmpty() || atRelation()) {
        throw fault(
            second, "a range has a number at each end and two signs alike, as in 1 <= x + y <= 2");
      }
      body = bound(right, -sense, left);
      bound(right, sense, last);
    } else if (left.infinity != 0) {
      body = bound(right, -sense, left);
    } else {
      // A certificate proves the left side less the right, whichever side has the names.
      body = bound(left, sense, right);
      right.sum.terms.forEach((name, value) -> addTerm(left.sum, name, negate(value), right.at));
    }
    while (tokens.is(";")) {
      tokens.next();
    }
    if (tokens.kind != Kind.END) {
      throw unexpected("the end of the row");
    }
    return inDecimals(label, body.terms);
  }

  private Side side() {
    int at = position();
    int sign = infinity();
    return new Side(sign == 0 ? sum() : new Sum<>(BigFraction.ZERO), sign, at);
  }

  /** Bounds the terms of one side by the constant of another, and returns the former. */
  private Sum<BigFraction> bound(Side body, int sense, Side limit) {
    if (body.infinity != 0) {
      throw fault(body.at, "inf can only be the bound of a sum");
    }
    if (limit.infinity == 0) {
      BigFraction value = add(limit.sum.constant, negate(body.sum.constant), limit.at);
      lower = sense >= 0 ? value : lower;
      upper = sense <= 0 ? value : upper;
    } else if (limit.infinity != -sense) {
      throw fault(limit.at, "nothing reaches this bound; for none, write <= inf or >= -inf");
    }
    return body.sum;
  }

  private boolean atRelation() {
    return at("<=") || at(">=") || at("=");
  }

  /** Returns 1 for ≥, -1 for ≤ and 0 for =. */
  private int relation() {
    if (!atRelation()) {
      throw tokens.kind == Kind.END
          ? fault(position(), "<=, >= or = is missing; " + EXAMPLE)
          : unexpected("+, -, <=, >= or =");
    }
    int sense = at("=") ? 0 : at(">=") ? 1 : -1;
    tokens.next();
    return sense;
  }

  private InvalidInputException unexpected(String wanted) {
    return fault(
        position(),
        switch (tokens.kind == Kind.SIGN ? tokens.text : "") {
          case "<", ">" -> "a relaxation is closed, so no inequality is strict; write <= or >=";
          case "," -> "write numbers with a decimal point and no comma";
          default -> "expected " + wanted + " here";
        });
  }

  private Parsed inDecimals(String label, Map<String, BigFraction> terms) {
    List<BigFraction> all = new ArrayList<>(terms.values());
    Stream.of(lower, upper).filter(Objects::nonNull).forEach(all::add);
    BigFraction scale = BigFraction.ONE;
    for (BigFraction value : all) {
      scale =
          multiply(scale, BigFraction.of(DecimalFractions.multiplier(value.multiply(scale))), 0);
    }
    Map<String, BigDecimal> decimals = new LinkedHashMap<>();
    for (Map.Entry<String, BigFraction> term : terms.entrySet()) {
      decimals.put(term.getKey(), decimal(term.getValue(), scale));
    }
    return new Parsed(
        label,
        decimals,
        lower == null ? null : decimal(lower, scale),
        upper == null ? null : decimal(upper, scale));
  }

  private BigDecimal decimal(BigFraction value, BigFraction scale) {
    return checked(DecimalFractions.decimal(value.multiply(scale)), 0);
  }

  private BigDecimal checked(BigDecimal value, int at) {
    if (value.scale() > MAX_PLACES || value.precision() - (long) value.scale() > MAX_PLACES) {
      throw tooLong(at);
    }
    return value;
  }

  private BigFraction checked(BigFraction value, int at) {
    if (Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength()) > MAX_BITS) {
      throw tooLong(at);
    }
    return value;
  }

  private InvalidInputException tooLong(int at) {
    return fault(at, "a number may have " + MAX_PLACES + " digits on each side of its point");
  }

  @Override
  protected int position() {
    return tokens.start;
  }

  @Override
  protected void rewind(int position) {
    tokens.rewind(position);
  }

  @Override
  protected boolean at(String sign) {
    return tokens.is(sign);
  }

  @Override
  protected boolean take(String sign) {
    boolean found = at(sign);
    if (found) {
      tokens.next();
    }
    return found;
  }

  @Override
  protected boolean atNumber() {
    return tokens.kind == Kind.NUMBER;
  }

  @Override
  protected boolean atName() {
    return tokens.kind == Kind.NAME || tokens.kind == Kind.UNKNOWN;
  }

  @Override
  protected boolean afterBreak() {
    return false;
  }

  @Override
  protected BigFraction number() {
    // The time to read a number grows with the square of its length.
    if (tokens.text.length() > MAX_BITS) {
      throw tooLong(position());
    }
    try {
      BigFraction value = DecimalFractions.of(checked(new BigDecimal(tokens.text), position()));
      tokens.next();
      return value;
    } catch (NumberFormatException e) {
      throw fault(position(), "this number's exponent is out of range");
    }
  }

  @Override
  protected String name() {
    String name = tokens.text;
    if (tokens.kind != Kind.NAME) {
      throw fault(
          position(),
          tokens.kind == Kind.UNKNOWN
              ? "no variable or Boolean is named " + Text.quote(name) + Text.suggest(name, names)
              : "expected a number or a name here; " + EXAMPLE);
    }
    tokens.next();
    return name;
  }

  @Override
  protected void close(int opened) {
    if (!take(")")) {
      throw unexpected("the ) of the bracket at column " + (opened + 1));
    }
  }

  @Override
  protected InvalidInputException fault(int at, String problem) {
    return tokens.fault(at, problem);
  }

  @Override
  protected BigFraction negate(BigFraction a) {
    return a.negate();
  }

  @Override
  protected BigFraction add(BigFraction a, BigFraction b, int at) {
    return checked(a.add(b), at);
  }

  @Override
  protected BigFraction multiply(BigFraction a, BigFraction b, int at) {
    return checked(a.multiply(b), at);
  }

  @Override
  protected BigFraction divide(BigFraction a, BigFraction b, int at) {
    if (b.signum() == 0) {
      throw fault(at, "this divides by zero");
    }
    return multiply(a, b.reciprocal(), at);
  }
}
