package org.fdt.jobs.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigRenderOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.ProblemNames;
import org.fdt.jobs.text.RuleFiles;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Parameters;
import org.fdt.spi.Search;
import org.jspecify.annotations.Nullable;

/** Turns a config file into a {@link StudyConfig}, checking every key and name. */
public final class ConfigReader {
  private static final String TIME_LIMIT = "time-limit";
  private static final List<String> STUDY_KEYS =
      List.of("name", "seed", TIME_LIMIT, "buckets", "experiments");
  private static final List<String> EXPERIMENT_KEYS =
      List.of(
          "family",
          Experiment.PROBLEM,
          QuestionKeys.OVER,
          QuestionKeys.LIFT,
          "methods",
          TIME_LIMIT,
          "target",
          "optima",
          "published");
  private static final List<String> PAPERS_BUCKETS = List.of("1.08", "1.11", "1.14", "1.17", "1.2");

  private final HadoopStorage storage;
  private final Map<String, List<Block>> blocks = new HashMap<>();

  private ConfigReader(HadoopStorage storage) {
    this.storage = storage;
  }

  /**
   * Reads the file, and lists each experiment's blocks.
   *
   * @param overrides entries of the form {@code KEY=VALUE}
   */
  public static StudyConfig read(HadoopStorage storage, String file, List<String> overrides) {
    Config config = ConfigSource.load(storage, file, overrides);
    Section study = new Section(config.root());
    study.allowOnly(STUDY_KEYS);
    String name =
        study.has("name")
            ? study.text("name")
            : storage.resolve(file).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
    if (name.matches("(?s)\\.\\.?|.*[/\\\\\\p{Cc}].*")) {
      throw study.invalid("name", "must be fit to name a folder");
    }
    long seed = study.one("seed", "a whole number", Long::valueOf).orElse(1L);
    Duration timeLimit = timeLimit(study).orElse(Options.defaults().timeLimit());
    Section all = study.section("experiments");
    if (all.keys().isEmpty()) {
      throw study.invalid("experiments", "holds no experiment");
    }
    ConfigReader reader = new ConfigReader(storage);
    List<Experiment> experiments =
        all.keys().stream()
            .map(key -> reader.experiment(key, all.section(key), timeLimit))
            .toList();
    String resolved =
        config.root().render(ConfigRenderOptions.concise().setFormatted(true).setJson(false));
    return new StudyConfig(name, seed, buckets(study), experiments, reader.blocks, resolved);
  }

  private Experiment experiment(String name, Section section, Duration studyLimit) {
    for (String key : section.has("family") ? List.<String>of() : section.keys()) {
      // A misspelt "family" is the likeliest reason why there is none.
      if (key.toLowerCase(Locale.ROOT).startsWith("fa")) {
        throw new InvalidInputException(
            section.origin(key) + ": " + Names.unknown("key", key, EXPERIMENT_KEYS));
      }
    }

    Family family =
        section
            .one("family", "a name", Fdt::family)
            .orElseThrow(() -> section.invalid("family", "needs a value"));
    section.allowOnly(
        Stream.concat(EXPERIMENT_KEYS.stream(), family.parameters().stream()).distinct().toList());
    List<String> methods =
        section.all(
            "methods",
            "names",
            names -> names.stream().map(method -> Fdt.method(method).name()).distinct().toList());
    if (methods.isEmpty()) {
      throw section.invalid("methods", "needs at least one method");
    }
    Map<String, List<String>> values = new TreeMap<>();
    Map<String, String> origins = new HashMap<>(Map.of("", section.origin("")));
    for (String key :
        Stream.concat(family.parameters().stream(), Stream.of(QuestionKeys.OVER, QuestionKeys.LIFT))
            .toList()) {
      if (section.has(key)) {
        values.put(
            key,
            switch (key) {
              case QuestionKeys.OVER -> rules(section, key, CostRules::requireKnown);
              case QuestionKeys.CUTS, QuestionKeys.AGAINST_CUTS ->
                  rules(section, key, CutRules::requireKnown);
              case QuestionKeys.AGAINST ->
                  family.parameters().contains(QuestionKeys.FORMULATION)
                      ? section.texts(key)
                      : nameAndText(section, key);
              default -> section.texts(key);
            });
        origins.put(key, section.origin(key));
      }
    }
    Parameters parameters = new Parameters(values, origins);
    QuestionKeys.rounds(parameters);
    family.meaning(parameters);

    if (family.searches(parameters)) {
      requireProof(section, methods, family.search(parameters).isPresent());
    }
    List<Block> listed = family.blocks(parameters, storage);
    if (listed.stream().map(Block::key).distinct().count() < listed.size()) {
      throw section.invalid("family", "lists two blocks with one key");
    }
    blocks.put(name, listed);
    return new Experiment(
        name,
        family.name(),
        values,
        problem(section, family),
        methods,
        timeLimit(section).orElse(studyLimit).toMillis(),
        section.one("target", "a factor such as 6/5", ConfigReader::factor).orElse(null),
        section.one("optima", "a file", file -> Optima.parse(file, text(file))).orElse(Map.of()),
        section.has("published") ? published(section.section("published")) : null,
        new Inherited(family.snapshot(parameters, storage), null));
  }

  private static void requireProof(Section search, List<String> methods, boolean findsPoints) {
    String proving = findsPoints ? Search.PROVING_METHOD : Subject.WHOLE_MODEL_METHOD;
    if (!methods.contains(proving)) {
      throw search.invalid(
          "methods", "must include " + proving + ", which proves a search's records");
    }
    if (findsPoints && methods.contains(Subject.WHOLE_MODEL_METHOD)) {
      throw search.invalid(
          "methods", "cannot include gap, since this search finds points and not whole models");
    }
  }

  /** A family that has the key among its own gives it its own meaning. */
  private static @Nullable String problem(Section section, Family family) {
    return family.parameters().contains(Experiment.PROBLEM)
        ? null
        : section
            .one(Experiment.PROBLEM, "a name", name -> ProblemNames.onGraph(name).label())
            .orElse(null);
  }

  /** The study keeps the rules themselves, so that a file of them cannot change its meaning. */
  private List<String> rules(Section section, String key, Consumer<List<String>> check) {
    return section.all(
        key,
        "rules",
        given -> {
          List<String> rules = RuleFiles.expand(given, this::text);
          check.accept(rules);
          return rules;
        });
  }

  /** The study keeps a second model's text, for the same reason. */
  private List<String> nameAndText(Section section, String key) {
    return section
        .one(key, "a file", file -> List.of(storage.resolve(file).getName(), text(file)))
        .orElseThrow();
  }

  private String text(String file) {
    return storage.text(storage.resolve(file), file);
  }

  private static Optional<Duration> timeLimit(Section section) {
    return section.one(TIME_LIMIT, "a time", Durations::parse);
  }

  private static Rational factor(String text) {
    Rational factor = Rational.parse(text.replace(" ", ""));
    if (factor.signum() <= 0) {
      throw new NumberFormatException(text);
    }
    return factor;
  }

  private static List<String> buckets(Section study) {
    if (!study.has("buckets")) {
      return PAPERS_BUCKETS;
    }
    List<Rational> edges =
        study.all("buckets", "factors", texts -> texts.stream().map(ConfigReader::factor).toList());
    if (edges.size() < 2 || !edges.equals(edges.stream().sorted().distinct().toList())) {
      throw study.invalid("buckets", "must be two or more edges in rising order");
    }
    return study.texts("buckets").stream().map(edge -> edge.replace(" ", "")).toList();
  }

  private static Published published(Section section) {
    section.allowOnly(List.of("label", "method", "instances", "factors", "buckets", "largest"));
    List<List<Integer>> instances = new ArrayList<>();
    if (section.has("instances")) {
      Section sizes = section.section("instances");
      for (String size : sizes.keys()) {
        if (sizes.texts(size).size() != 3) {
          throw sizes.invalid(size, "must be [constraints, variables, count]");
        }
        instances.add(
            sizes.all(
                size,
                "whole numbers under a size",
                counts ->
                    Stream.concat(Stream.of(size), counts.stream())
                        .map(Integer::valueOf)
                        .toList()));
      }
    }
    return new Published(
        section.text("label"),
        section.text("method"),
        instances,
        entries(section, "factors", "a count, under a factor", ConfigReader::factor, Long::valueOf),
        entries(section, "buckets", "a count", label -> label, Long::valueOf),
        entries(
            section, "largest", "a factor, under a size", Integer::valueOf, ConfigReader::factor));
  }

  private static <K, V> Map<K, V> entries(
      Section parent,
      String key,
      String expected,
      Function<String, K> parseKey,
      Function<String, V> parseValue) {
    Map<K, V> entries = new LinkedHashMap<>();
    if (parent.has(key)) {
      Section section = parent.section(key);
      for (String entry : section.keys()) {
        entries.put(
            section.all(entry, expected, any -> parseKey.apply(entry)),
            section.one(entry, expected, parseValue).orElseThrow());
      }
    }
    return entries;
  }
}
