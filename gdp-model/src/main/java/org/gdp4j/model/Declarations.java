package org.gdp4j.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** A model's two namespaces. Making them checks that each name is declared once and used right. */
final class Declarations {
  private final List<String> names = new ArrayList<>();
  private final List<String> view = Collections.unmodifiableList(names);
  private final Map<String, Integer> index = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final List<Object> path = new ArrayList<>();
  private final int firstBoolean;
  private final int firstDisjunct;

  Declarations(
      List<Variable> variables,
      List<Bool> booleans,
      Objective objective,
      List<Constraint> constraints,
      List<Disjunction> disjunctions,
      List<Proposition> logic) {
    firstBoolean = variables.size();
    firstDisjunct = firstBoolean + booleans.size();
    each("variables", variables, variable -> declare(variable.name()));
    each("booleans", booleans, bool -> declare(bool.name()));
    each("constraints", constraints, row -> label(row.name(), "a global row"));
    declareIn(disjunctions, logic, 1);

    path.add("objective");
    checkTerms(objective.expression());
    path.clear();
    checkUses(constraints, disjunctions, logic);
  }

  List<String> names() {
    return view;
  }

  int indexOf(String name) {
    Integer position = index.get(name);
    if (position == null) {
      throw new InvalidInputException(
          "the model has no variable or Boolean " + Text.quote(name) + Text.suggest(name, names));
    }
    return position;
  }

  private void declareIn(List<Disjunction> disjunctions, List<Proposition> logic, int depth) {
    each(
        "disjunctions",
        disjunctions,
        disjunction -> {
          if (depth > Gdp.MAX_DISJUNCTION_DEPTH) {
            throw fault("disjunctions are nested more than " + Gdp.MAX_DISJUNCTION_DEPTH + " deep");
          }
          label(disjunction.name(), "a disjunction");
          each(
              "disjuncts",
              disjunction.disjuncts(),
              disjunct -> {
                declare(disjunct.name());
                declareIn(disjunct.disjunctions(), disjunct.logic(), depth + 1);
              });
        });
    each("logic", logic, proposition -> label(proposition.name(), "a proposition"));
  }

  private void declare(String name) {
    Integer earlier = index.putIfAbsent(name, names.size());
    if (earlier != null) {
      String kind = earlier < firstDisjunct ? "a Boolean" : "a disjunct";
      throw repeated(name, earlier < firstBoolean ? "a variable" : kind);
    }
    names.add(name);
  }

  private void label(@Nullable String name, String kind) {
    if (name != null) {
      String earlier = labels.putIfAbsent(name, kind);
      if (earlier != null) {
        throw repeated(name, earlier);
      }
    }
  }

  private InvalidModelException repeated(String name, String kind) {
    return fault(Text.quote(name) + " is already the name of " + kind + "; rename one of them");
  }

  private void checkUses(
      List<Constraint> rows, List<Disjunction> disjunctions, List<Proposition> logic) {
    each("constraints", rows, row -> checkTerms(row.terms()));
    each(
        "disjunctions",
        disjunctions,
        disjunction ->
            each(
                "disjuncts",
                disjunction.disjuncts(),
                d -> checkUses(d.constraints(), d.disjunctions(), d.logic())));
    each(
        "logic",
        logic,
        proposition -> {
          path.add("formula");
          checkFormula(proposition.formula(), 1);
          leave();
        });
  }

  private void checkTerms(Linear terms) {
    for (int i = 0; i < terms.size(); i++) {
      String name = terms.name(i);
      if (!index.containsKey(name)) {
        path.addAll(List.of("terms", name));
        throw undeclared(name, names, "\"variables\" or \"booleans\"");
      }
    }
  }

  private void checkFormula(Formula formula, int depth) {
    if (formula instanceof Bool bool) {
      Integer position = index.get(bool.name());
      if (position == null) {
        throw undeclared(bool.name(), names.subList(firstBoolean, names.size()), "\"booleans\"");
      }
      if (position < firstBoolean) {
        throw fault(
            Text.quote(bool.name())
                + " is a variable, and logic takes only Booleans and disjuncts;"
                + " declare it under \"booleans\" instead");
      }
    } else if (formula instanceof Formula.Compound compound) {
      checkOperands(compound.operands(), 1, depth);
    } else if (formula instanceof Formula.Count count) {
      checkOperands(count.operands(), 2, depth);
    }
  }

  /** In the model file the operands come after the operator and any count: at {@code first}. */
  private void checkOperands(List<Formula> operands, int first, int depth) {
    if (depth > Gdp.MAX_FORMULA_DEPTH) {
      throw fault("the formula is nested more than " + Gdp.MAX_FORMULA_DEPTH + " deep");
    }
    for (int i = 0; i < operands.size(); i++) {
      path.add(first + i);
      checkFormula(operands.get(i), depth + 1);
      leave();
    }
  }

  private InvalidModelException undeclared(String name, List<String> known, String where) {
    String kind = labels.get(name);
    if (kind != null) {
      return fault(
          Text.quote(name) + " is " + kind + ", which has no value; name a disjunct or a Boolean");
    }
    String hint = Text.suggest(name, known);
    return fault(
        Text.quote(name) + " is not declared" + (hint.isEmpty() ? "; add it to " + where : hint));
  }

  private <T> void each(String key, List<T> items, Consumer<T> visit) {
    path.add(key);
    for (int i = 0; i < items.size(); i++) {
      path.add(i);
      visit.accept(items.get(i));
      leave();
    }
    leave();
  }

  private void leave() {
    path.remove(path.size() - 1);
  }

  private InvalidModelException fault(String problem) {
    return new InvalidModelException(path, problem);
  }
}
