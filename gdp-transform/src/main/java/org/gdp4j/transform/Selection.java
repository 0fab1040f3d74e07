package org.gdp4j.transform;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.formulation.BigM;
import org.gdp4j.transform.formulation.Hull;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.Strengthening;

/** The extensions that one call uses: the names in its options, looked up. */
final class Selection {
  static final String AUTO = "auto";
  static final String HYBRID = "hybrid";
  static final String ALL_STRENGTHENINGS = "strengthening";

  private final Extensions extensions;
  private final String method;
  private final Set<String> without;

  /** Refuses a name that is unknown, and a method that is unavailable. */
  Selection(Extensions extensions, String method, Set<String> without) {
    this.extensions = extensions;
    this.method = method;
    this.without = without;
    checkKnown(method, extensions.methods(), "method");
    extensions.find(Extension.class, method).ifPresent(ExtensionCalls::checkAvailable);
    without.forEach(name -> checkKnown(name, extensions.partsOfAuto(), "the part to leave out"));
    if (!allows(BigM.NAME) && !allows(Hull.NAME)) {
      throw new InvalidInputException(
          "auto needs bigm or hull; to solve without a MILP, leave out milp");
    }
  }

  private void checkKnown(String name, List<String> known, String what) {
    if (!known.contains(name)) {
      throw new InvalidInputException(
          what + " " + Text.notOneOf(name, known, extensions.problems()));
    }
  }

  /** Returns the method that was asked for. */
  String method() {
    return method;
  }

  /** Returns the search that the method names, if it names one. */
  Optional<Search> search() {
    return extensions.find(Search.class, method);
  }

  /** Returns whether a name is that of a formulation. */
  boolean isFormulation(String name) {
    return extensions.find(Formulation.class, name).isPresent();
  }

  Formulation formulation(String name) {
    checkKnown(
        name,
        extensions.all(Formulation.class).stream().map(Extension::name).toList(),
        "formulation");
    Formulation formulation = extensions.find(Formulation.class, name).orElseThrow();
    ExtensionCalls.checkAvailable(formulation);
    return formulation;
  }

  boolean allows(String name) {
    return !without.contains(name);
  }

  /**
   * Returns the wanted strengthenings that are not left out. Ours that keep only an optimum come
   * last: they heed all rows before them, while an added symmetry breaker may not expect theirs.
   */
  List<Strengthening> strengthenings(Predicate<Strengthening> wanted) {
    List<Strengthening> ours = Extensions.builtIn().all(Strengthening.class);
    return usable(extensions, Strengthening.class)
        .filter(one -> allows(ALL_STRENGTHENINGS))
        .filter(wanted)
        .sorted(
            Comparator.comparing(
                one -> ours.contains(one) && one.keeps() == Strengthening.Keeps.AN_OPTIMUM))
        .toList();
  }

  List<Search> searches() {
    return usable(extensions, Search.class).toList();
  }

  List<PrimalHeuristic> heuristics() {
    return usable(forBranching(), PrimalHeuristic.class).toList();
  }

  /** Returns the branching rules, the added ones first. */
  List<BranchingRule> rules() {
    List<BranchingRule> ours = Extensions.builtIn().all(BranchingRule.class);
    return usable(forBranching(), BranchingRule.class)
        .sorted(Comparator.comparing(ours::contains))
        .toList();
  }

  /** Under other methods, branching only checks and repairs, which no added extension may alter. */
  private Extensions forBranching() {
    return method.equals(AUTO) || method.equals(BranchingSearch.NAME)
        ? extensions
        : Extensions.builtIn();
  }

  private <T extends Extension> Stream<T> usable(Extensions from, Class<T> kind) {
    return from.all(kind).stream()
        .filter(one -> allows(one.name()))
        .filter(one -> ExtensionCalls.get(one, one::whyUnavailable).isEmpty());
  }

  /** Returns the constant for a method's name, or the nearest for a name that has none. */
  Method constant(String name) {
    return Arrays.stream(Method.values())
        .filter(constant -> Text.word(constant).equals(name))
        .findFirst()
        .orElse(extensions.find(Search.class, name).isPresent() ? Method.BRANCH : Method.HYBRID);
  }
}
