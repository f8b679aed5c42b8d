package org.fdt;

import java.time.Duration;
import java.util.function.Consumer;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.gap.GapMethod;
import org.fdt.internal.gap.GapReport;
import org.fdt.internal.gap.GapRun;
import org.fdt.internal.gap.PointGap;
import org.fdt.internal.point.methods.ExactMethod;
import org.fdt.internal.question.BinaryModels;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.costs.CostRules;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.Rational;
import org.fdt.model.SolverUnavailableException;
import org.fdt.model.Status;
import org.fdt.spi.Family;
import org.fdt.spi.Formulation;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;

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

  /** Runs a method, which need not be registered. */
  public static Result solve(Instance instance, Method method, Options options) {
    MixedInstance written = instance.written().orElse(null);
    if (written != null) {
      return solve(written, method, options).withSolutionIn(instance::asWritten);
    }
    return method instanceof GapMethod
        ? ModelRun.of(instance, options)
        : new Run(instance, method, options).execute();
  }

  /**
   * Finds the gap at a point of a mixed-integer model, over the costs that its rules allow. Only
   * {@code exact} does that, unless the model is a 0/1 program that is minimised over all costs. On
   * any other 0/1 program, the other methods give a solution and no factor. The method {@code gap}
   * takes any model.
   *
   * @throws InvalidInputException if there is no such method
   */
  public static Result solve(MixedInstance instance, String method, Options options) {
    return solve(instance, method(method), options);
  }

  private static Result solve(MixedInstance instance, Method method, Options options) {
    return method instanceof GapMethod
        ? ModelRun.of(instance, options)
        : new MixedRun(instance, method, options).execute();
  }

  /** The gap of a whole binary program, with a time limit of ten minutes. */
  public static Gap gap(Instance model) {
    return gap(model, Options.defaults().withTimeLimit(Gap.DEFAULT_TIME_LIMIT));
  }

  /**
   * The largest ratio of a binary program's optimum to its relaxation's, over all non-negative
   * costs. It is exact if all extreme points are settled within the time limit, and otherwise a
   * lower bound. It uses all cores, and ignores the options' target and work limit, and the
   * instance's point.
   *
   * @throws InvalidInputException if the instance is not a binary program
   * @throws SolverUnavailableException if the native solver cannot be loaded
   */
  public static Gap gap(Instance model, Options options) {
    return gap(model, options, soFar -> {});
  }

  /** The same, and tells the calling thread what is known several times a second. */
  public static Gap gap(Instance model, Options options, Consumer<Gap> progress) {
    MixedInstance written = model.written().orElse(null);
    return written != null
        ? gap(written, options, progress)
        : gap(GapDefinition.of(BinaryModels.of(model).over()), model, options, progress);
  }

  /**
   * The gap of a whole model over the costs that its rules allow, with a time limit of ten minutes.
   */
  public static Gap gap(MixedInstance model) {
    return gap(model, Options.defaults().withTimeLimit(Gap.DEFAULT_TIME_LIMIT));
  }

  /**
   * The largest ratio of a model's two optima, over the costs that its rules allow. That is IP/LP
   * for a minimum, and LP/IP for a maximum. The work is as for {@link #gap(Instance, Options)}.
   *
   * @throws InvalidInputException if a rule is wrong, or the gap is not defined
   */
  public static Gap gap(MixedInstance model, Options options) {
    return gap(model, options, soFar -> {});
  }

  /** The same, and tells the calling thread what is known several times a second. */
  public static Gap gap(MixedInstance model, Options options, Consumer<Gap> progress) {
    CostRules.places(model);
    GapDefinition definition = GapDefinition.of(model);
    return gap(definition, definition.complemented().orElse(null), options, progress);
  }

  private static Gap gap(
      GapDefinition definition,
      @Nullable Instance written,
      Options options,
      Consumer<Gap> progress) {
    GapReport report =
        gapRun(definition, written == null, options)
            .run(
                soFar -> {
                  progress.accept(new Gap(definition, written, soFar));
                  return true;
                });
    return new Gap(definition, written, report);
  }

  static GapRun gapRun(GapDefinition definition, boolean withOwnRatio, Options options) {
    GapRun.Settings settings =
        new GapRun.Settings(
            options.seed(),
            Runtime.getRuntime().availableProcessors(),
            options.usesSymmetry(),
            withOwnRatio);
    return new GapRun(definition, Fdt::exactly, settings, Budget.of(options.timeLimit()));
  }

  /** Strengthens a model until its gap is 1, with a time limit of ten minutes. */
  public static Ladder strengthen(MixedInstance model) {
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
   *     4,000 variables, or the number of rounds is negative
   */
  public static Ladder strengthen(
      MixedInstance model, int rounds, Options options, Consumer<Ladder> progress) {
    CostRules.places(model);
    GapDefinition.of(model).requireStrengthenable(rounds);
    return new LadderRun(model, options, progress).run(rounds);
  }

  /**
   * The costs that a model's rules allow.
   *
   * @throws InvalidInputException if a rule is wrong, or the gap is not defined
   */
  public static CostCone cone(MixedInstance model) {
    return GapDefinition.of(model).cone();
  }

  static PointGap exactly(Instance atPoint, @Nullable Rational target, Duration limit) {
    Result result =
        solve(
            atPoint, new ExactMethod(), Options.defaults().withTarget(target).withTimeLimit(limit));
    return PointGap.of(
        atPoint,
        result.certificate().orElse(null),
        result.witness().orElse(null),
        result.status() == Status.INFEASIBLE,
        result.message());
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
