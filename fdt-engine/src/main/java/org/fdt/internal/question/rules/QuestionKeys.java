package org.fdt.internal.question.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.spi.Parameters;

/**
 * The keys of an experiment that say which gap of a model is meant. In a family of files, the
 * values of {@code against} are a file's name and its text, so that a study holds its second model.
 */
public final class QuestionKeys {
  public static final String OVER = "over";
  public static final String CUTS = "cuts";
  public static final String LIFT = "lift";
  public static final String AGAINST = "against";
  public static final String AGAINST_CUTS = "against-cuts";
  public static final String FORMULATION = "formulation";
  public static final String COMMAND = "command";
  public static final String AGAINST_COMMAND = "against-command";

  private QuestionKeys() {}

  /** Some keys of a family, and those that go with any model. */
  public static Set<String> with(Stream<String> own) {
    return Stream.concat(own, Stream.of(OVER, CUTS, LIFT, AGAINST, AGAINST_CUTS))
        .collect(Collectors.toSet());
  }

  /** A key's values, which are none if it is not set. */
  public static List<String> given(Parameters parameters, String key) {
    return parameters.has(key) ? parameters.texts(key) : List.of();
  }

  /** The rounds of the key {@code lift}. */
  public static int rounds(Parameters parameters) {
    return parameters.has(LIFT) ? parameters.integer(LIFT, 0, Integer.MAX_VALUE) : 0;
  }

  /** Refuses rules for the cuts of a second model that is not there. */
  public static void requireSecond(Parameters parameters, boolean hasSecond) {
    if (parameters.has(AGAINST_CUTS) && !hasSecond) {
      throw parameters.invalid(AGAINST_CUTS, "is about a second model, and needs the key against");
    }
  }
}
