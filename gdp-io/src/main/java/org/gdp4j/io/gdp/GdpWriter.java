package org.gdp4j.io.gdp;

import java.util.List;
import org.gdp4j.io.text.Version;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Formula.Connective;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes a {@code .gdp} text that reads back as an equal model. */
public final class GdpWriter {
  private static final int WRAP = 100;

  private final StringBuilder out = new StringBuilder();
  private int depth;
  private int lineStart;

  private GdpWriter() {}

  /** Returns the file's text. */
  public static String write(Gdp model) {
    GdpWriter writer = new GdpWriter();
    writer.model(model);
    return writer.out.append('\n').toString();
  }

  private void model(Gdp model) {
    out.append("version ").append(Version.CURRENT);
    if (!model.name().isEmpty()) {
      line().append("model ").append(name(model.name()));
    }
    out.append('\n');
    for (Variable variable : model.variables()) {
      boolean continuous = variable.type() == Variable.Type.CONTINUOUS;
      line().append(continuous ? "var" : Text.word(variable.type())).append(' ');
      bounded(variable.linear(), variable.lower(), variable.upper(), "");
    }
    model.booleans().forEach(bool -> line().append("boolean ").append(name(bool.name())));
    out.append('\n');
    line().append(model.objective().sense() == Objective.Sense.MAX ? "maximize " : "minimize ");
    sum(model.objective().expression());
    block(model.constraints(), model.disjunctions(), model.logic());
  }

  private void block(
      List<Constraint> rows, List<Disjunction> disjunctions, List<Proposition> logic) {
    paragraph(!rows.isEmpty());
    for (Constraint row : rows) {
      label(row.name());
      bounded(row.terms(), row.lower(), row.upper(), " <= inf");
    }
    disjunctions.forEach(this::disjunction);
    paragraph(!logic.isEmpty());
    for (Proposition proposition : logic) {
      label(proposition.name());
      formula(proposition.formula(), false);
    }
  }

  private void disjunction(Disjunction disjunction) {
    paragraph(true);
    line().append("disjunction ").append(name(disjunction.name()));
    out.append(disjunction.exclusive() ? " {" : " inclusive {");
    depth++;
    for (Disjunct disjunct : disjunction.disjuncts()) {
      line().append(name(disjunct.name()));
      out.append(disjunct.cost() == 0 ? "" : " cost " + number(disjunct.cost())).append(" {");
      int empty = out.length();
      depth++;
      block(disjunct.constraints(), disjunct.disjunctions(), disjunct.logic());
      depth--;
      (out.length() == empty ? out : line()).append('}');
    }
    depth--;
    line().append('}');
  }

  private void bounded(Linear sum, double lower, double upper, String free) {
    boolean hasLower = Double.isFinite(lower);
    boolean hasUpper = Double.isFinite(upper);
    if (hasLower && hasUpper && lower != upper) {
      out.append(number(lower)).append(" <= ");
    }
    sum(sum);
    if (hasUpper) {
      out.append(lower == upper ? " = " : " <= ").append(number(upper));
    } else {
      out.append(hasLower ? " >= " + number(lower) : free);
    }
  }

  private void sum(Linear sum) {
    for (int i = 0; i < sum.size(); i++) {
      double size = Math.abs(sum.coefficient(i));
      term(i == 0, sum.coefficient(i), (size == 1 ? "" : number(size) + " ") + name(sum.name(i)));
    }
    if (sum.constant() != 0 || sum.size() == 0) {
      term(sum.size() == 0, sum.constant(), number(Math.abs(sum.constant())));
    }
  }

  private void term(boolean first, double sign, String term) {
    if (first) {
      out.append(sign < 0 ? "-" : "");
    } else {
      between(sign < 0 ? " -" : " +");
    }
    out.append(term);
  }

  /** Writes a sign after which the line may break. */
  private void between(String sign) {
    out.append(sign);
    if (out.length() - lineStart > WRAP + 2 * depth) {
      line().append("   ");
    }
    out.append(' ');
  }

  private void formula(Formula formula, boolean operand) {
    if (formula instanceof Bool bool) {
      out.append(name(bool.name()));
    } else if (formula instanceof Formula.Count count) {
      out.append(Text.word(count.comparison()).replace('_', ' ')).append(' ').append(count.k());
      joined(" of (", count.operands(), ",", ")");
    } else if (!(formula instanceof Formula.Compound compound)) {
      out.append(((Formula.Truth) formula).value());
    } else if (compound.connective() == Connective.NOT) {
      out.append("not ");
      formula(compound.operands().get(0), true);
    } else if (compound.operands().size() < 2) {
      String head = compound.connective() == Connective.AND ? "all of (" : "any of (";
      joined(head, compound.operands(), ",", ")");
    } else {
      String word = " " + Text.word(compound.connective());
      joined(operand ? "(" : "", compound.operands(), word, operand ? ")" : "");
    }
  }

  private void joined(String head, List<Formula> operands, String sign, String tail) {
    out.append(head);
    for (int i = 0; i < operands.size(); i++) {
      if (i > 0) {
        between(sign);
      }
      formula(operands.get(i), !sign.equals(","));
    }
    out.append(tail);
  }

  private void label(@Nullable String name) {
    line().append(name == null ? "" : name(name) + ": ");
  }

  private void paragraph(boolean starts) {
    out.append(starts && depth == 0 ? "\n" : "");
  }

  private StringBuilder line() {
    lineStart = out.append('\n').length();
    return out.append("  ".repeat(depth));
  }

  private static String name(String name) {
    return Tokens.isBare(name) ? name : Text.quote(name);
  }

  /** With a sign, an exponent cannot be taken for a name such as e20. */
  private static String number(double value) {
    String text = Text.number(value);
    return text.contains("e-") ? text : text.replace("e", "e+");
  }
}
