package org.gdp4j.bench.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.regular.Operand;
import org.gdp4j.transform.regular.OperandResolver;
import org.gdp4j.transform.regular.StepsParser;

/** A model of a sweep, which resolves steps against its names. It is not thread-safe. */
public final class SweepModel {
  /**
   * The regular form that some steps give, and their number of basic steps. Equal forms have equal
   * keys.
   */
  public record Form(String key, int basicSteps) {}

  private final Gdp model;
  private final Optional<Steps> plan;
  private final Program program;
  private final OperandResolver vocabulary;

  private final Map<String, Form> forms = new HashMap<>();

  /** The plan is that of its family, if it has one. */
  public SweepModel(Gdp model, Optional<Steps> plan) {
    this.model = model;
    this.plan = plan;
    program = new Program(model, Map.of());
    vocabulary = new OperandResolver(program);
  }

  public Gdp model() {
    return model;
  }

  Steps plan() {
    return plan.orElseThrow(
        () ->
            new InvalidInputException(
                "only the model of a family has a plan; move this entry of steps to an \"also\" with those models"));
  }

  /**
   * Returns the operands that a chain of names and patterns stands for; for none, all disjunctions.
   */
  List<String> operands(Optional<String> among) {
    return among
        .map(
            chain ->
                StepsParser.parse(chain).stream()
                    .flatMap(operands -> vocabulary.spelledOut(operands).stream())
                    .map(Operand::toString))
        .orElseGet(
            () ->
                program.disjunctions().stream()
                    .map(IndexedDisjunction::name)
                    .map(name -> Steps.join(name).toString()))
        .distinct()
        .toList();
  }

  /** Throws if the steps are wrong for the model. */
  void check(String steps) {
    Grouping.of(program, steps);
  }

  /**
   * Returns the form that the steps give. Invalid steps get a unique form, whose cells report the
   * error.
   */
  public Form form(String steps) {
    return forms.computeIfAbsent(
        steps,
        unused -> {
          try {
            return new Form(
                Digest.of(Grouping.of(program, steps).signature()),
                StepsParser.parse(steps).stream()
                    .mapToInt(chain -> vocabulary.spelledOut(chain).size() - 1)
                    .sum());
          } catch (InvalidInputException e) {
            return new Form(Digest.of("invalid", steps), 0);
          }
        });
  }
}
