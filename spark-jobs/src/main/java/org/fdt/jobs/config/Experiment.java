package org.fdt.jobs.config;

import static java.util.Objects.requireNonNullElseGet;
import static org.fdt.internal.question.rules.QuestionKeys.AGAINST;
import static org.fdt.internal.question.rules.QuestionKeys.AGAINST_COMMAND;
import static org.fdt.internal.question.rules.QuestionKeys.AGAINST_CUTS;
import static org.fdt.internal.question.rules.QuestionKeys.COMMAND;
import static org.fdt.internal.question.rules.QuestionKeys.CUTS;
import static org.fdt.internal.question.rules.QuestionKeys.FORMULATION;
import static org.fdt.internal.question.rules.QuestionKeys.LIFT;
import static org.fdt.internal.question.rules.QuestionKeys.OVER;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.subject.Subjects;
import org.fdt.jobs.text.ProblemNames;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Search;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * One family's instances, and the methods to run on each.
 *
 * @param parameters the family's own settings
 * @param problem the label of the problem that the family's graphs are put under, if one is named
 * @param optima known optimal costs, by the names in the user's file
 */
public record Experiment(
    String name,
    String family,
    Map<String, List<String>> parameters,
    @Nullable String problem,
    List<String> methods,
    long timeLimitMillis,
    @Nullable Rational target,
    Map<String, Double> optima,
    @Nullable Published published,
    Inherited inherited)
    implements Serializable {

  static final String PROBLEM = "problem";

  public Options options(long seed) {
    return Options.defaults()
        .withSeed(seed)
        .withTimeLimit(Duration.ofMillis(timeLimitMillis))
        .withTarget(target);
  }

  /** The rules for costs that the config gives. */
  public List<String> rules() {
    return parameters.getOrDefault(OVER, List.of());
  }

  /** The rounds of Sherali-Adams that its models get. */
  public int rounds() {
    return QuestionKeys.rounds(familyParameters());
  }

  /** What the second model of a comparison is called, if it makes any. */
  public Optional<String> against() {
    return Optional.ofNullable(parameters.get(AGAINST))
        .map(values -> values.get(0))
        .or(
            () ->
                Optional.ofNullable(parameters.get(AGAINST_COMMAND))
                    .map(words -> String.join(" ", words)));
  }

  public Parameters familyParameters() {
    Map<String, List<String>> all = new HashMap<>(parameters);
    inherited.defaults().forEach((key, value) -> all.putIfAbsent(key, List.of(value)));
    return new Parameters(all, Map.of());
  }

  /** The same without what only the tables need, which is all that executors are sent. */
  public Experiment forSolving() {
    return new Experiment(
        name,
        family,
        parameters,
        problem,
        methods,
        timeLimitMillis,
        target,
        Map.of(),
        null,
        inherited);
  }

  /** The settings that may not change once the experiment has rows. */
  public Map<String, String> meaning() {
    Map<String, String> meaning = new TreeMap<>(Fdt.family(family).meaning(familyParameters()));
    meaning.put("family", family);
    for (String key : List.of(OVER, CUTS, AGAINST_CUTS)) {
      if (!parameters.getOrDefault(key, List.of()).isEmpty()) {
        meaning.put(key, String.join("; ", parameters.get(key)));
      }
    }
    if (rounds() > 0) {
      meaning.put(LIFT, Integer.toString(rounds()));
    }
    meaning.put("target", Objects.toString(target, "none"));
    if (problem != null && !problem.equals(unset(PROBLEM))) {
      meaning.put(PROBLEM, problem);
    }
    return meaning;
  }

  /** What a key that {@link #meaning} lacks stands for. */
  public static String unset(String key) {
    return key.equals(PROBLEM) ? ProblemNames.onGraphs().get(0) : "none";
  }

  /** The problem that is searched, if the family is one that searches and can be loaded here. */
  public Optional<Search> search() {
    return ask(loaded -> loaded.search(familyParameters()));
  }

  /** Whether each instance is what a long search finds. */
  public boolean searches() {
    return ask(loaded -> Optional.of(loaded.searches(familyParameters()))).orElse(false);
  }

  /** Whether one of its methods gives the gaps of whole models. */
  public boolean settlesModels() {
    return methods.contains(Subject.WHOLE_MODEL_METHOD);
  }

  /** The user's programs, each with its arguments. */
  public List<List<String>> commands() {
    return Stream.of(COMMAND, AGAINST_COMMAND)
        .filter(parameters::containsKey)
        .map(parameters::get)
        .toList();
  }

  /** The model's points that a block has a share of, if it has any. */
  public Optional<Family.ModelPoints> pointsOf(Block block) {
    return ask(loaded -> loaded.pointsOf(FoundBlock.of(block).map(FoundBlock::root).orElse(block)));
  }

  /** Whether its blocks that have no instance stand for instances that a sweep must find. */
  public boolean explores() {
    return ask(loaded -> Optional.of(loaded.explores(familyParameters()))).orElse(false);
  }

  /** Whether its models come from the user's code, which may have changed since the last sweep. */
  public boolean asksUsersCode() {
    return ask(loaded -> Optional.of(loaded.asksUsersCode(familyParameters())))
        .orElse(parameters.containsKey(FORMULATION));
  }

  /** Whether its models must be tested for depending on how a graph's vertices are numbered. */
  public boolean mayDependOnLabels() {
    return ask(loaded -> Optional.of(loaded.mayDependOnLabels(familyParameters()))).orElse(false);
  }

  /** Whether the family has a key of this name. */
  public boolean familyTakes(String key) {
    return ask(loaded -> Optional.of(loaded.parameters().contains(key))).orElse(false);
  }

  /** The same with other rules for the costs. */
  public Experiment over(List<String> rules) {
    Map<String, List<String>> changed = new TreeMap<>(parameters);
    changed.compute(OVER, (key, former) -> rules.isEmpty() ? null : rules);
    return with(changed, inherited);
  }

  public Experiment inheriting(Inherited kept) {
    return with(parameters, kept);
  }

  private Experiment with(Map<String, List<String>> settings, Inherited kept) {
    return new Experiment(
        name, family, settings, problem, methods, timeLimitMillis, target, optima, published, kept);
  }

  /** What its explorations are filed under. */
  public Map<String, String> firstMeaning() {
    return requireNonNullElseGet(inherited.firstMeaning(), this::meaning);
  }

  /** What a block is read from: the model whose points it has a share of, or else just its key. */
  public String inputOf(Block block) {
    return pointsOf(block).map(Family.ModelPoints::file).orElse(block.key());
  }

  private <T> Optional<T> ask(Function<Family, Optional<T>> question) {
    try {
      return question.apply(Fdt.family(family));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** What one of the family's blocks holds. */
  public Subjects open(Block block, long seed, Storage storage) {
    Optional<FoundBlock> found = FoundBlock.of(block);
    Instances listed =
        Fdt.family(family)
            .open(familyParameters(), found.map(FoundBlock::root).orElse(block), seed, storage);
    Instances instances = found.map(one -> one.open(listed, storage)).orElse(listed);
    return new Subjects(
        instances,
        Optional.ofNullable(problem).map(ProblemNames::onGraph),
        searches(),
        search(),
        rules(),
        familyTakes(OVER),
        familyTakes(LIFT) ? 0 : rounds());
  }
}
