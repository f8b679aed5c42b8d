package org.fdt.jobs.store;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.Inherited;
import org.fdt.jobs.row.ResultRow;

/**
 * Brings a study of format 1 to the present format, as it is opened. Only the manifest changes, and
 * only a sweep stores that. Each experiment is given the settings that its rows were made with.
 */
final class Migration {
  private static final Set<String> OF_FILES = Set.of("files", "extreme-points");
  private static final Set<String> OF_GRAPHS = Set.of("graphs", "search");

  /** The instances of these families have always asked the same question. */
  private static final Set<String> UNCHANGED =
      Set.of("carr-vempala", "random-carr-vempala", "random-tap", "random-vc");

  private Migration() {}

  static Manifest ofFormat1(Manifest old) {
    return new Manifest(
        ResultRow.FORMAT_VERSION,
        old.name(),
        old.seed(),
        old.buckets(),
        old.experiments().stream().map(Migration::entry).toList());
  }

  private static Manifest.Entry entry(Manifest.Entry old) {
    Map<String, String> defaults = defaults(old);
    Experiment experiment = old.experiment().inheriting(new Inherited(defaults, null));
    if (experiment.explores()) {
      experiment = experiment.inheriting(new Inherited(defaults, old.meaning()));
    }
    List<String> rules = rules(experiment);
    Map<String, String> meaning = new TreeMap<>(old.meaning());
    meaning.compute(
        QuestionKeys.OVER, (key, former) -> rules.isEmpty() ? null : String.join("; ", rules));
    return new Manifest.Entry(
        experiment.over(rules), meaning, old.plan(), old.retired(), old.place(), null);
  }

  /** A key that the meaning lacks did not exist yet. */
  private static Map<String, String> defaults(Manifest.Entry old) {
    String family = old.experiment().family();
    Map<String, String> defaults = new TreeMap<>();
    if (OF_FILES.contains(family) && !old.meaning().containsKey("decimals")) {
      defaults.put("decimals", "literal");
    }
    if (family.equals("extreme-points") && !old.meaning().containsKey(QuestionKeys.OVER)) {
      defaults.put("binary-only", "true");
    }
    if (family.equals("search") && !old.meaning().containsKey("grow")) {
      defaults.put("grow", "false");
    }
    if (family.equals("search")
        && Stream.of("formulation", "command").anyMatch(old.meaning()::containsKey)) {
      defaults.put("moves", "costs");
    }
    return defaults;
  }

  private static List<String> rules(Experiment old) {
    String family = old.family();
    List<String> given = old.rules().equals(List.of("none")) ? List.of() : old.rules();
    boolean isUnchanged =
        OF_GRAPHS.contains(family)
            ? !old.asksUsersCode()
            : !OF_FILES.contains(family)
                && (UNCHANGED.contains(family) || old.familyTakes(QuestionKeys.OVER));
    List<String> usual = List.of(OF_GRAPHS.contains(family) ? "all" : CostRules.COMPLEMENTED);
    // No negation was undone, and indices were compared as they are spelt.
    return isUnchanged
        ? given
        : Stream.concat((given.isEmpty() ? usual : given).stream(), Stream.of(CostRules.LITERAL))
            .toList();
  }
}
