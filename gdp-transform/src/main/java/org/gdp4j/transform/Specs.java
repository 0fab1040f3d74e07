package org.gdp4j.transform;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.formulation.BigM;
import org.gdp4j.transform.formulation.FormulationSpec;
import org.gdp4j.transform.formulation.GivenBigM;
import org.gdp4j.transform.formulation.Hull;
import org.gdp4j.transform.formulation.PSplit;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.search.MilpSearch;
import org.gdp4j.transform.spi.Formulation;

/** Reads the options against a model, and turns a method into what each disjunction gets. */
final class Specs {
  private final Program program;
  private final Grouping form;
  private final Options options;
  private final Options.Values values;
  private final Selection selection;
  private final Map<String, Formulation> configured = new HashMap<>();
  private final Set<String> disjunctions = new LinkedHashSet<>();

  /** Refuses unknown names, and the options that the method would have to ignore. */
  Specs(Program program, Grouping form, Options options, Selection selection) {
    this.program = program;
    this.form = form;
    this.options = options;
    this.selection = selection;
    values = options.values;
    program.disjunctions().forEach(disjunction -> disjunctions.add(disjunction.name()));
    values.methods.keySet().forEach(this::checkDisjunction);
    values.partitions.keySet().forEach(this::checkDisjunction);
    if (!values.bigMs.isEmpty()) {
      Set<String> known = new LinkedHashSet<>(disjunctions);
      program.disjuncts().forEach(j -> known.add(program.name(j)));
      values.bigMs.keySet().forEach(name -> checkKnown(name, known, "disjunct or disjunction"));
    }
    checkSteps(selection.method());
    checkGivenM(selection.method());
  }

  private void checkDisjunction(String name) {
    checkKnown(name, disjunctions, "disjunction");
  }

  private static void checkKnown(String name, Set<String> known, String what) {
    if (!known.contains(name)) {
      throw new InvalidInputException(
          "no " + what + " is named " + Text.quote(name) + Text.suggest(name, known));
    }
  }

  private void checkSteps(String method) {
    boolean takesSteps =
        selection.isFormulation(method)
            ? formulation(method).takesGroups()
            : List.of(Selection.AUTO, Selection.HYBRID, BranchingSearch.NAME, MilpSearch.NAME)
                .contains(method);
    if (form.isStepped() && !takesSteps) {
      throw new Refusal(
          "basic steps tighten hulls and do nothing for " + method,
          "use --method hull or hybrid, or leave out the steps");
    }
    String stepped = stepped(method).name();
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      if (form.isStepped(disjunction)
          && !values.methods.getOrDefault(disjunction.name(), stepped).equals(stepped)) {
        throw new Refusal(
            "a step names disjunction %s, so it gets %s"
                .formatted(
                    Text.quote(disjunction.name()), stepped.equals(Hull.NAME) ? "a hull" : stepped),
            "leave out the step or the disjunction's method");
      }
    }
  }

  private void checkGivenM(String method) {
    if (options.hasGivenM()
        && !method.equals(BigM.NAME)
        && !method.equals(Selection.HYBRID)
        && !values.methods.containsValue(BigM.NAME)) {
      throw new Refusal(
          "an M of your own does nothing for " + method,
          "use --method bigm or hybrid, or leave out the M");
    }
  }

  /** Returns the spec of a formulation's name, or of hybrid. */
  FormulationSpec of(String method) {
    Formulation rest = formulation(method.equals(Selection.HYBRID) ? BigM.NAME : method);
    Map<String, Formulation> own = new HashMap<>();
    values.methods.forEach((disjunction, name) -> own.put(disjunction, formulation(name)));
    return new FormulationSpec(
        disjunction -> own.getOrDefault(disjunction.name(), rest),
        stepped(method),
        PruningLevel.of(values.pruning),
        values.maxTerms,
        values.encoding == Encoding.TERMS,
        List.of());
  }

  private Formulation stepped(String method) {
    boolean own = selection.isFormulation(method) && formulation(method).takesGroups();
    return formulation(own ? method : Hull.NAME);
  }

  /** Returns a formulation, with the options that are meant for it. */
  Formulation formulation(String name) {
    return configured.computeIfAbsent(name, this::configure);
  }

  private Formulation configure(String name) {
    return switch (name) {
      case Hull.NAME -> new Hull(values.pruning == Pruning.FULL);
      case PSplit.NAME -> new PSplit(this::parts);
      case BigM.NAME ->
          options.hasGivenM() ? new GivenBigM(this::givenM) : selection.formulation(name);
      default -> selection.formulation(name);
    };
  }

  private double givenM(int disjunct) {
    return values.bigMs.getOrDefault(
        program.name(disjunct),
        values.bigMs.getOrDefault(program.disjunctionOf(disjunct).name(), values.bigM));
  }

  private IntUnaryOperator parts(Program within, IndexedDisjunction disjunction) {
    List<List<String>> listed = values.partitions.get(disjunction.name());
    if (listed == null) {
      return PSplit.evenParts(within, disjunction, values.parts);
    }
    Map<Integer, Integer> partOf = new HashMap<>();
    for (int s = 0; s < listed.size(); s++) {
      for (String name : listed.get(s)) {
        if (partOf.put(within.model().indexOf(name), s) != null) {
          throw new InvalidInputException(
              Text.quote(name)
                  + " is twice in the parts of disjunction "
                  + Text.quote(disjunction.name()));
        }
      }
    }
    return j -> partOf.getOrDefault(j, listed.size());
  }
}
