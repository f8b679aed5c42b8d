package org.fdt.internal.families;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.internal.Registry;
import org.fdt.internal.classes.formulations.VertexCover;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.question.files.UserRules;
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
            Stream.of(FORMULATION, COMMAND, LABELS, UserFiles.OVER, UserFiles.CUTS))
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
    return new HashMap<>(
        parameters.has(COMMAND)
            ? Map.of(COMMAND, parameters.texts(COMMAND).toString())
            : Map.of(FORMULATION, registered(parameters).name()));
  }
}
