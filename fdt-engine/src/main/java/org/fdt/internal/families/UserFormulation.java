package org.fdt.internal.families;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.internal.Registry;
import org.fdt.internal.formats.text.Names;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/**
 * The formulation that an experiment names with the keys formulation or command, and over.
 *
 * @param rules hold beside the formulation's own
 */
record UserFormulation(Formulation named, List<String> rules) implements Formulation {
  static final String FORMULATION = "formulation";
  static final String COMMAND = "command";

  static final String LABELS = "labels";

  private static final String BUILT_IN = "org.fdt.internal.classes.formulations";

  static boolean isUsers(Parameters parameters) {
    return parameters.has(COMMAND)
        || (parameters.has(FORMULATION)
            && !registered(parameters).getClass().getPackageName().equals(BUILT_IN));
  }

  /**
   * A built-in formulation vouches for itself, unless a rule has a number and so may name a vertex.
   */
  static boolean mayDependOnLabels(Parameters parameters) {
    return isNamed(parameters)
        && parameters.choice(LABELS, "tested", "irrelevant").equals("tested")
        && (isUsers(parameters)
            || UserFiles.over(parameters).stream().anyMatch(rule -> rule.matches(".*\\d.*")));
  }

  static boolean isNamed(Parameters parameters) {
    return parameters.has(FORMULATION) || parameters.has(COMMAND);
  }

  static Formulation of(Parameters parameters, Storage storage) {
    return new UserFormulation(
        parameters.has(COMMAND)
            ? storage.program(parameters.texts(COMMAND))
            : registered(parameters),
        UserFiles.over(parameters));
  }

  private static Formulation registered(Parameters parameters) {
    String name = parameters.text(FORMULATION);
    try {
      return Names.lookUp("formulation", name, Registry.current().formulations());
    } catch (InvalidInputException e) {
      throw parameters.invalid(FORMULATION, "is wrong: " + e.getMessage());
    }
  }

  /** What the keys mean for stored rows. */
  static Map<String, String> meaning(Parameters parameters) {
    if (parameters.has(FORMULATION) == parameters.has(COMMAND)) {
      throw parameters.invalid(
          FORMULATION,
          isNamed(parameters)
              ? "and command cannot both be set"
              : "or command is needed, to turn a graph into a model");
    }
    Map<String, String> meaning = new HashMap<>();
    if (parameters.has(COMMAND)) {
      meaning.put(COMMAND, parameters.texts(COMMAND).toString());
    } else {
      meaning.put(FORMULATION, registered(parameters).name());
    }
    // These keys are only checked: the rules are the experiment's own, and labels change no row.
    mayDependOnLabels(parameters);
    UserFiles.over(parameters);
    return meaning;
  }

  @Override
  public String name() {
    return named.name();
  }

  @Override
  public Optional<MixedInstance> model(SimpleGraph graph) {
    return named.model(graph).map(own -> own.over(rules));
  }
}
