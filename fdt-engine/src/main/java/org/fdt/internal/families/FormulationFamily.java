package org.fdt.internal.families;

import static org.fdt.internal.question.rules.QuestionKeys.AGAINST;
import static org.fdt.internal.question.rules.QuestionKeys.AGAINST_COMMAND;
import static org.fdt.internal.question.rules.QuestionKeys.AGAINST_CUTS;
import static org.fdt.internal.question.rules.QuestionKeys.COMMAND;
import static org.fdt.internal.question.rules.QuestionKeys.CUTS;
import static org.fdt.internal.question.rules.QuestionKeys.FORMULATION;
import static org.fdt.internal.question.rules.QuestionKeys.OVER;
import static org.fdt.internal.question.rules.QuestionKeys.given;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.internal.Registry;
import org.fdt.internal.classes.GraphClass;
import org.fdt.internal.classes.formulations.VertexCover;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.question.lift.SheraliAdams;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.model.GraphKind;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Family;
import org.fdt.spi.Formulation;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/** A family whose instances may be a formulation's models of graphs. */
abstract class FormulationFamily implements Family {

  static final String LABELS = "labels";

  private static final String BUILT_IN = VertexCover.class.getPackageName();

  /**
   * A formulation under rules that hold beside its own, lifted by some rounds, and compared with
   * any second one. A graph that either skips is skipped.
   */
  private record Asked(
      Formulation named,
      List<String> over,
      List<String> cuts,
      int rounds,
      @Nullable Formulation second)
      implements Formulation {
    @Override
    public String name() {
      return named.name();
    }

    @Override
    public Optional<MixedInstance> model(SimpleGraph graph) {
      return named
          .model(graph)
          .map(own -> own.over(over).withCuts(cuts))
          .flatMap(
              own ->
                  second == null
                      ? Optional.of(own)
                      : second
                          .model(graph)
                          .map(other -> own.against(other.withName(second.name()))))
          .map(asked -> rounds == 0 ? asked : SheraliAdams.of(asked, rounds));
    }
  }

  /** Its keys beside those of a formulation. */
  abstract Stream<String> ownParameters();

  @Override
  public final Set<String> parameters() {
    return QuestionKeys.with(
        Stream.concat(
            ownParameters(),
            Stream.of(
                FORMULATION, COMMAND, AGAINST_COMMAND, LABELS, GraphClass.KIND, GraphClass.MARKS)));
  }

  @Override
  public final boolean asksUsersCode(Parameters parameters) {
    return asksProgram(parameters)
        || Stream.of(FORMULATION, AGAINST)
            .filter(parameters::has)
            .anyMatch(
                key -> !registered(parameters, key).getClass().getPackageName().equals(BUILT_IN));
  }

  static boolean asksProgram(Parameters parameters) {
    return parameters.has(COMMAND) || parameters.has(AGAINST_COMMAND);
  }

  /**
   * A built-in formulation vouches for itself, unless a rule may name a vertex, as one for cuts or
   * with a number can.
   */
  @Override
  public final boolean mayDependOnLabels(Parameters parameters) {
    return hasFormulation(parameters)
        && parameters.choice(LABELS, "tested", "irrelevant").equals("tested")
        && (asksUsersCode(parameters)
            || given(parameters, OVER).stream().anyMatch(rule -> rule.matches(".*\\d.*"))
            || parameters.has(CUTS)
            || parameters.has(AGAINST_CUTS));
  }

  static boolean hasFormulation(Parameters parameters) {
    return parameters.has(FORMULATION) || parameters.has(COMMAND);
  }

  /** The formulation that an experiment names, under all its {@link QuestionKeys}. */
  static Formulation formulation(Parameters parameters, Storage storage) {
    Formulation second =
        hasSecond(parameters)
            ? new Asked(
                named(parameters, AGAINST, AGAINST_COMMAND, storage),
                List.of(),
                given(parameters, AGAINST_CUTS),
                0,
                null)
            : null;
    return new Asked(
        named(parameters, FORMULATION, COMMAND, storage),
        given(parameters, OVER),
        given(parameters, CUTS),
        QuestionKeys.rounds(parameters),
        second);
  }

  private static boolean hasSecond(Parameters parameters) {
    return parameters.has(AGAINST) || parameters.has(AGAINST_COMMAND);
  }

  private static Formulation named(
      Parameters parameters, String key, String commandKey, Storage storage) {
    return parameters.has(commandKey)
        ? storage.program(parameters.texts(commandKey))
        : registered(parameters, key);
  }

  private static Formulation registered(Parameters parameters, String key) {
    if (parameters.texts(key).size() > 1 && key.equals(AGAINST)) {
      throw parameters.invalid(
          key, "takes the name of a formulation; a program goes under " + AGAINST_COMMAND);
    }
    String name = parameters.text(key);
    try {
      return Names.lookUp(FORMULATION, name, Registry.current().formulations());
    } catch (InvalidInputException e) {
      throw parameters.invalid(key, "is wrong: " + e.getMessage());
    }
  }

  /** What those keys mean for stored rows. */
  final Map<String, String> meaningOfFormulation(Parameters parameters) {
    if (parameters.has(FORMULATION) == parameters.has(COMMAND)) {
      throw parameters.invalid(
          FORMULATION,
          hasFormulation(parameters)
              ? "and command cannot both be set"
              : "or command is needed, to turn a graph into a model");
    }
    if (parameters.has(AGAINST) && parameters.has(AGAINST_COMMAND)) {
      throw parameters.invalid(AGAINST, "and " + AGAINST_COMMAND + " cannot both be set");
    }
    QuestionKeys.requireSecond(parameters, hasSecond(parameters));
    // The key labels is only checked, since it changes no row.
    mayDependOnLabels(parameters);
    Map<String, String> meaning = new HashMap<>();
    GraphClass graphs = GraphClass.of(parameters);
    Stream.of(COMMAND, AGAINST_COMMAND)
        .filter(parameters::has)
        .forEach(key -> meaning.put(key, parameters.texts(key).toString()));
    Stream.of(FORMULATION, AGAINST)
        .filter(parameters::has)
        .forEach(key -> meaning.put(key, fitting(parameters, key, graphs).name()));
    if (graphs.kind() != GraphKind.GRAPH) {
      meaning.put(GraphClass.KIND, graphs.kind().label());
    }
    if (!graphs.marks().isEmpty()) {
      meaning.put(GraphClass.MARKS, graphs.marks().toString());
    }
    return meaning;
  }

  private static Formulation fitting(Parameters parameters, String key, GraphClass graphs) {
    Formulation named = registered(parameters, key);
    if (!named.kinds().contains(graphs.kind())) {
      throw parameters.invalid(
          key,
          "%s needs kind = %s"
              .formatted(
                  named.name(),
                  named.kinds().stream()
                      .sorted()
                      .map(GraphKind::label)
                      .collect(Collectors.joining(" or "))));
    }
    if (graphs.marked() < named.leastMarked()) {
      throw parameters.invalid(
          key,
          "%s needs marks for at least %s vertices".formatted(named.name(), named.leastMarked()));
    }
    return named;
  }

  /** The sizes under a key, each once. */
  static Stream<Integer> sizes(Parameters parameters, String key, int least, int most) {
    if (least > most) {
      throw parameters.invalid(
          GraphClass.MARKS, "are for more vertices than these graphs can have");
    }
    return parameters.integers(key, least, most).stream().distinct();
  }
}
