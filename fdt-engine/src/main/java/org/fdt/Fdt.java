package org.fdt;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.internal.Registry;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.gap.GapReport;
import org.fdt.internal.gap.GapRun;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.Run;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.lift.SheraliAdams;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.model.CostCone;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.SolverUnavailableException;
import org.fdt.model.Status;
import org.fdt.spi.Family;
import org.fdt.spi.Formulation;
import org.fdt.spi.Method;

/**
 * Runs methods on instances. All of it is safe to call from several threads.
 *
 * <p>The algorithm is that of Carr, Haddadan and Phillips, "Fractional Decomposition Tree
 * Algorithm: A tool for studying the integrality gap of Integer Programs".
 */
public final class Fdt {
  private Fdt() {}

  /** Runs the named method with the default options. */
  public static Result solve(Instance instance, String method) {
    return solve(instance, method, Options.defaults());
  }

  /**
   * Runs the named method and checks its answer. A time-out or a failure is a result.
   *
   * @throws InvalidInputException if there is no such method
   * @throws SolverUnavailableException if the native solver is needed and cannot be loaded
   */
  public static Result solve(Instance instance, String method, Options options) {
    return solve(instance, method(method), options);
  }

  /**
   * Runs a method, which need not be registered. Only {@code exact} and {@code gap} bound the gap
   * of a model that is not a 0/1 program minimised over all costs. On any other 0/1 program, the
   * other methods give a solution and no factor.
   */
  public static Result solve(Instance instance, Method method, Options options) {
    Question asked = Question.of(instance);
    Optional<Question> standIn =
        asked.isMixed() && !method.takesAnyModel() ? asked.forHeuristics() : Optional.empty();
    Question question = standIn.orElse(asked);
    Run run = new Run(question, Domains.of(question), method, options.run);
    PointBound bound = run.execute();
    return new Result(
        run, standIn.isEmpty() || bound.proofs().isEmpty() ? bound : solutionAlone(bound));
  }

  private static PointBound solutionAlone(PointBound bound) {
    String why =
        "the method has worked on a complemented model, so it proves nothing of this model's gap;"
            + " use the method exact";
    return new PointBound(Status.OK, List.of(why), List.of(), bound.solution());
  }

  /** The gap of a whole model, with a time limit of ten minutes. */
  public static Gap gap(Instance model) {
    return gap(model, Options.defaults().withTimeLimit(Gap.DEFAULT_TIME_LIMIT));
  }

  /**
   * The largest ratio of a model's two optima, over the costs that its rules allow. That is IP/LP
   * for a minimum, and LP/IP for a maximum. If the model is compared {@linkplain
   * Instance#against(Instance) against} another, that one's LP takes the place of the IP. It is
   * exact if all extreme points are settled within the time limit, and otherwise a lower bound. It
   * uses all cores, and ignores the options' target and work limit, and the instance's point.
   *
   * @throws InvalidInputException if the model has no rows, a rule is wrong, or the gap is not
   *     defined
   * @throws SolverUnavailableException if the native solver cannot be loaded
   */
  public static Gap gap(Instance model, Options options) {
    return gap(model, options, soFar -> {});
  }

  /** The same, and tells the calling thread what is known several times a second. */
  public static Gap gap(Instance model, Options options, Consumer<Gap> progress) {
    Question question = single(model);
    GapReport report =
        GapRun.onAllCores(
            question,
            options.run,
            soFar -> {
              progress.accept(new Gap(question, soFar));
              return true;
            });
    return new Gap(question, report);
  }

  /** The question of a model that stands alone, whose metrics must have places. */
  private static Question single(Instance model) {
    if (!(model instanceof Question)) {
      CostRules.places(model);
    }
    return Question.ofSingle(model);
  }

  /**
   * The model after some rounds of Sherali-Adams, with the same rules for its costs. Round K
   * multiplies each row, cut and bound by each product of K factors x or 1 - x, on the 0/1
   * variables. The model's own variables come first, and then an auxiliary one for each product.
   *
   * @throws InvalidInputException if the model has a general integer or a point, or if the lift
   *     would have over 100,000 variables or 10,000,000 coefficients
   */
  public static MixedInstance lift(Instance model, int rounds) {
    CostRules.places(model);
    return SheraliAdams.of(model, rounds);
  }

  /** Strengthens a model until its gap is 1, with a time limit of ten minutes. */
  public static Ladder strengthen(Instance model) {
    return strengthen(
        model,
        Integer.MAX_VALUE,
        Options.defaults().withTimeLimit(Gap.DEFAULT_TIME_LIMIT),
        soFar -> {});
  }

  /**
   * Adds a model's {@linkplain Gap#missingInequality missing inequality} with all its symmetric
   * images, and repeats that until the gap is 1 or the rounds or the time run out. An interrupt
   * counts as the latter. The options' time limit is for all rounds together.
   *
   * @param progress is told on the calling thread what is known, several times a second
   * @throws InvalidInputException if a rule is wrong, the gap is not defined, the model has over
   *     100,000 variables, or the number of rounds is negative
   */
  public static Ladder strengthen(
      Instance model, int rounds, Options options, Consumer<Ladder> progress) {
    Question question = single(model);
    question.requireStrengthenable(rounds);
    return new LadderRun(question, options, progress).run(rounds);
  }

  /**
   * The costs that a model's rules allow.
   *
   * @throws InvalidInputException if a rule is wrong, or the gap is not defined
   */
  public static CostCone cone(Instance model) {
    return Question.of(model).definition().cone();
  }

  /**
   * The registered method of this name.
   *
   * @throws InvalidInputException naming the nearest one, if there is none
   */
  public static Method method(String name) {
    return Names.lookUp("method", name, Registry.current().methods());
  }

  /**
   * The registered family of this name.
   *
   * @throws InvalidInputException naming the nearest one, if there is none
   */
  public static Family family(String name) {
    return Names.lookUp("family", name, Registry.current().families());
  }

  /**
   * The registered formulation of this name.
   *
   * @throws InvalidInputException naming the nearest one, if there is none
   */
  public static Formulation formulation(String name) {
    return Names.lookUp("formulation", name, Registry.current().formulations());
  }

  /** The engine's version, such as {@code 1.1.0}. */
  public static String version() {
    return Build.VERSION;
  }

  /** The commit that the engine was built from, or {@code unknown}. */
  public static String commit() {
    return Build.COMMIT;
  }
}
