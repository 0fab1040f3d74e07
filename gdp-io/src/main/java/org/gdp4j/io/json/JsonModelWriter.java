package org.gdp4j.io.json;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.gdp4j.io.text.Version;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes the JSON model file with one variable, row or proposition a line, and no defaults. */
public final class JsonModelWriter {
  private final StringBuilder out = new StringBuilder();
  private int depth = 1;

  /** Whether the next key is the first of its object. */
  private boolean first;

  private JsonModelWriter() {}

  /** Returns the file's text. */
  public static String write(Gdp model) {
    JsonModelWriter writer = new JsonModelWriter();
    writer.model(model);
    return writer.out.toString();
  }

  private void model(Gdp model) {
    out.append("{\n  \"format\": \"gdp\", \"version\": ").append(Version.CURRENT);
    name(model.name().isEmpty() ? null : model.name());
    list("variables", model.variables(), object(this::variable));
    list("booleans", model.booleans(), bool -> out.append(Text.quote(bool.name())));
    key("objective");
    object(this::objective).accept(model.objective());
    block(model.constraints(), model.disjunctions(), model.logic());
    out.append("\n}\n");
  }

  private void block(
      List<Constraint> rows, List<Disjunction> disjunctions, List<Proposition> logic) {
    list("constraints", rows, object(this::row));
    list("disjunctions", disjunctions, object(this::disjunction));
    list("logic", logic, object(this::proposition));
  }

  private void variable(Variable variable) {
    name(variable.name());
    bounds(variable.lower(), variable.upper());
    if (variable.type() != Variable.Type.CONTINUOUS) {
      key("type").append(Text.quote(variable.type().name().toLowerCase(Locale.ROOT)));
    }
  }

  private void objective(Objective objective) {
    key("sense").append(Text.quote(objective.sense().name().toLowerCase(Locale.ROOT)));
    terms(objective.expression());
    number("constant", objective.expression().constant(), 0);
  }

  private void row(Constraint row) {
    name(row.name());
    terms(row.terms());
    bounds(row.lower(), row.upper());
  }

  private void disjunction(Disjunction disjunction) {
    name(disjunction.name());
    if (!disjunction.exclusive()) {
      key("exclusive").append(false);
    }
    list("disjuncts", disjunction.disjuncts(), object(this::disjunct));
  }

  private void disjunct(Disjunct disjunct) {
    name(disjunct.name());
    number("cost", disjunct.cost(), 0);
    block(disjunct.constraints(), disjunct.disjunctions(), disjunct.logic());
  }

  private void proposition(Proposition proposition) {
    name(proposition.name());
    JsonFormulas.write(proposition.formula(), key("formula"));
  }

  private void terms(Linear terms) {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < terms.size(); i++) {
      text.add(Text.quote(terms.name(i)) + ": " + Text.number(terms.coefficient(i)));
    }
    key("terms").append(text);
  }

  private void name(@Nullable String name) {
    if (name != null) {
      key("name").append(Text.quote(name));
    }
  }

  private void bounds(double lower, double upper) {
    number("lower", lower, NEGATIVE_INFINITY);
    number("upper", upper, POSITIVE_INFINITY);
  }

  private void number(String key, double value, double missing) {
    if (value != missing) {
      key(key).append(Text.number(value));
    }
  }

  private <T> Consumer<T> object(Consumer<T> fields) {
    return item -> {
      out.append('{');
      first = true;
      depth++;
      fields.accept(item);
      depth--;
      out.append('}');
    };
  }

  private <T> void list(String key, List<T> items, Consumer<T> item) {
    if (!items.isEmpty()) {
      key(key).append('[');
      for (int i = 0; i < items.size(); i++) {
        out.append(i == 0 ? "\n" : ",\n").append("  ".repeat(depth + 1));
        item.accept(items.get(i));
      }
      out.append('\n').append("  ".repeat(depth)).append(']');
    }
  }

  private StringBuilder key(String key) {
    if (!first) {
      out.append(depth == 1 ? ",\n  " : ", ");
    }
    first = false;
    return out.append('"').append(key).append("\": ");
  }
}
