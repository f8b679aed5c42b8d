package org.fdt.internal.families;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.internal.Registry;
import org.fdt.internal.classes.GraphClass;
import org.fdt.internal.classes.formulations.VertexCover;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.question.files.UserRules;
import org.fdt.model.GraphKind;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Family;
import org.fdt.spi.Formulation;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/** A family whose instances may be a formulation's models of graphs. */
abstract class FormulationFamily implements Family {
  static final String FORMULATION = "formulation";
  static final String COMMAND = "command";
  static final String LABELS = "labels";

  private static final String BUILT_IN = VertexCover.class.getPackageName();

  /** A formulation under rules that hold beside its own. */
  private record UnderRules(Formulation named, UserRules rules) implements Formulation {
    @Override
    public String name() {
      return named.name();
    }

    @Override
    public Optional<MixedInstance> model(SimpleGraph graph) {
      return named.model(graph).map(own -> own.over(rules.over()).withCuts(rules.cuts()));
    }
  }

  /** Its keys beside those of a formulation. */
  abstract Stream<String> ownParameters();

  @Override
  public final Set<String> parameters() {
    return Stream.concat(
            ownParameters(),
            Stream.of(
                FORMULATION,
                COMMAND,
                LABELS,
                GraphClass.KIND,
                GraphClass.MARKS,
                UserFiles.OVER,
                UserFiles.CUTS))
        .collect(Collectors.toSet());
  }

  @Override
  public final boolean asksUsersCode(Parameters parameters) {
    return parameters.has(COMMAND)
        || (parameters.has(FORMULATION)
            && !registered(parameters).getClass().getPackageName().equals(BUILT_IN));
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
            || UserFiles.rules(parameters).over().stream().anyMatch(rule -> rule.matches(".*\\d.*"))
            || parameters.has(UserFiles.CUTS));
  }

  static boolean hasFormulation(Parameters parameters) {
    return parameters.has(FORMULATION) || parameters.has(COMMAND);
  }

  /**
   * The formulation that an experiment names with the keys formulation or command, over and cuts.
   */
  static Formulation formulation(Parameters parameters, Storage storage) {
    return new UnderRules(
        parameters.has(COMMAND)
            ? storage.program(parameters.texts(COMMAND))
            : registered(parameters),
        UserFiles.rules(parameters));
  }

  private static Formulation registered(Parameters parameters) {
    String name = parameters.text(FORMULATION);
    try {
      return Names.lookUp(FORMULATION, name, Registry.current().formulations());
    } catch (InvalidInputException e) {
      throw parameters.invalid(FORMULATION, "is wrong: " + e.getMessage());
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
    // The key labels is only checked, since it changes no row.
    mayDependOnLabels(parameters);
    Map<String, String> meaning = new HashMap<>();
    GraphClass graphs = GraphClass.of(parameters);
    if (parameters.has(COMMAND)) {
      meaning.put(COMMAND, parameters.texts(COMMAND).toString());
    } else {
      meaning.put(FORMULATION, fitting(parameters, graphs).name());
    }
    if (graphs.kind() != GraphKind.GRAPH) {
      meaning.put(GraphClass.KIND, graphs.kind().label());
    }
    if (!graphs.marks().isEmpty()) {
      meaning.put(GraphClass.MARKS, graphs.marks().toString());
    }
    return meaning;
  }

  private static Formulation fitting(Parameters parameters, GraphClass graphs) {
    Formulation named = registered(parameters);
    if (!named.kinds().contains(graphs.kind())) {
      throw parameters.invalid(
          FORMULATION,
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
          FORMULATION,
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
