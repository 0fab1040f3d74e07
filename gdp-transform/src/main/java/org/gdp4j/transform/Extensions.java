package org.gdp4j.transform;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.discovery.PluginDiscovery;
import org.gdp4j.transform.cdcl.CdclSearch;
import org.gdp4j.transform.formulation.BigM;
import org.gdp4j.transform.formulation.Hull;
import org.gdp4j.transform.formulation.Indicators;
import org.gdp4j.transform.formulation.MultipleBigM;
import org.gdp4j.transform.formulation.PSplit;
import org.gdp4j.transform.formulation.Reaggregated;
import org.gdp4j.transform.scheduling.EnergyBounds;
import org.gdp4j.transform.scheduling.JacksonBound;
import org.gdp4j.transform.scheduling.UnaryResourceCuts;
import org.gdp4j.transform.scheduling.UnaryResourceRows;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.search.IdealPointSearch;
import org.gdp4j.transform.search.LargeNeighbourhoodSearch;
import org.gdp4j.transform.search.MilpSearch;
import org.gdp4j.transform.search.MostFractionalBranching;
import org.gdp4j.transform.search.MostViolatedBranching;
import org.gdp4j.transform.search.RoundingHeuristic;
import org.gdp4j.transform.search.SecondMilpSearch;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.strengthening.BalanceChainCuts;
import org.gdp4j.transform.strengthening.BinaryDominance;
import org.gdp4j.transform.strengthening.ConflictCuts;
import org.gdp4j.transform.strengthening.CountBounds;
import org.gdp4j.transform.strengthening.ImpliedBoundCuts;
import org.gdp4j.transform.strengthening.ImproperSteps;
import org.gdp4j.transform.strengthening.OptimalityBounds;
import org.gdp4j.transform.symmetry.SymmetryBreaking;

/**
 * The formulations, strengthenings, searches, heuristics and branching rules that can be used, by
 * name. Immutable.
 */
public final class Extensions {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  /** These words mean something else wherever an extension's name may stand. */
  private static final Set<String> RESERVED =
      Set.of(
          Selection.AUTO,
          Selection.HYBRID,
          Selection.ALL_STRENGTHENINGS,
          SecondMilpSearch.NAME,
          IdealPointSearch.NAME);

  /**
   * Ours are handed over like anyone's. They are not listed as services, since a jar that merges
   * several keeps only one such list unless it is told otherwise.
   */
  private static final Extensions BUILT_IN =
      new Extensions(Map.of(), List.of())
          .with(
              new BigM(),
              new Hull(true),
              new Reaggregated(),
              new MultipleBigM(),
              new PSplit(),
              new Indicators(),
              new UnaryResourceRows(),
              new JacksonBound(),
              new CountBounds(),
              new EnergyBounds(),
              new ImproperSteps(),
              new BalanceChainCuts(),
              new ImpliedBoundCuts(),
              new BinaryDominance(),
              new SymmetryBreaking(),
              new OptimalityBounds(),
              new UnaryResourceCuts(),
              new ConflictCuts(),
              new MilpSearch(),
              new CdclSearch(),
              new BranchingSearch(),
              new LargeNeighbourhoodSearch(),
              new RoundingHeuristic(),
              new MostViolatedBranching(),
              new MostFractionalBranching());

  private final Map<String, Extension> byName;
  private final List<String> problems;

  private Extensions(Map<String, Extension> byName, List<String> problems) {
    this.byName = byName;
    this.problems = List.copyOf(problems);
  }

  /** Returns those of this library alone. */
  public static Extensions builtIn() {
    return BUILT_IN;
  }

  /** Returns the built-in ones and those on the class path or the module path. */
  public static Extensions discover() {
    return discover(List.of());
  }

  /**
   * Returns those, and the ones in the jars of these folders. Of two with one name, the first is
   * kept. What cannot be loaded is listed in {@link #problems} and stops no other.
   */
  public static Extensions discover(List<Path> folders) {
    Map<String, Extension> found = new LinkedHashMap<>(BUILT_IN.byName);
    List<String> problems =
        PluginDiscovery.forEach(
            folders,
            "an extension",
            loader -> ServiceLoader.load(Extension.class, loader),
            extension -> found.putIfAbsent(checkedName(extension, found), extension));
    return new Extensions(found, problems);
  }

  /**
   * Returns these extensions and some more. One takes the place of another of the same name and
   * class, so an instance that you have configured replaces the one that was discovered.
   *
   * @throws InvalidInputException if a name is malformed, or belongs to another class
   */
  public Extensions with(Extension... more) {
    Map<String, Extension> all = new LinkedHashMap<>(byName);
    for (Extension extension : more) {
      all.put(checkedName(extension, all), extension);
    }
    return new Extensions(all, problems);
  }

  private static String checkedName(Extension extension, Map<String, Extension> taken) {
    String name = extension.name();
    String subject = "the name %s of %s";
    if (!NAME.matcher(name).matches() || RESERVED.contains(name)) {
      throw new InvalidInputException(
          subject.formatted(Text.quote(name), extension.getClass().getName())
              + " must be lower-case letters, digits and hyphens, and not auto, hybrid, ideal-point, scip or strengthening");
    }
    Extension other = taken.getOrDefault(name, extension);
    if (!other.getClass().getName().equals(extension.getClass().getName())) {
      throw new InvalidInputException(
          subject.formatted(Text.quote(name), extension.getClass().getName())
              + " is taken by "
              + other.getClass().getName());
    }
    return name;
  }

  /** Returns those of one kind, such as {@code Formulation.class}, in the order they were added. */
  public <T extends Extension> List<T> all(Class<T> kind) {
    return byName.values().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Returns the one of a kind that has a name, in any case. */
  public <T extends Extension> Optional<T> find(Class<T> kind, String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)))
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  /** Returns every name that {@link Options#withMethod(String)} takes. */
  public List<String> methods() {
    return Stream.concat(
            Stream.of(Selection.AUTO, Selection.HYBRID),
            byName.values().stream()
                .filter(one -> one instanceof Formulation || one instanceof Search)
                .map(Extension::name))
        .toList();
  }

  /** Returns every name that {@link Options#without} takes. */
  public List<String> partsOfAuto() {
    return Stream.concat(
            Stream.of(
                Selection.ALL_STRENGTHENINGS,
                BigM.NAME,
                Hull.NAME,
                Reaggregated.NAME,
                SecondMilpSearch.NAME,
                IdealPointSearch.NAME),
            Stream.of(Strengthening.class, Search.class, PrimalHeuristic.class, BranchingRule.class)
                .flatMap(kind -> all(kind).stream().map(Extension::name)))
        .toList();
  }

  /** Returns a line for each folder, jar or extension that could not be loaded. */
  public List<String> problems() {
    return problems;
  }
}
