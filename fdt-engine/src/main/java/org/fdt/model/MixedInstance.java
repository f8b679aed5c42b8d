package org.fdt.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link MixedModel} with rules for its costs, and perhaps with a point to decompose. */
public final class MixedInstance {
  private final String name;
  private final MixedModel model;
  private final List<String> rules;
  private final @Nullable List<Rational> point;

  MixedInstance(String name, MixedModel model, List<String> rules, @Nullable List<Rational> point) {
    this.name = name;
    this.model = model;
    this.rules = rules;
    this.point = point;
  }

  /** Replaces the point to decompose. */
  public MixedInstance withPoint(List<Rational> values) {
    if (values.size() != model.variables().size()) {
      throw new InvalidInputException(
          values.size() + " values for " + model.variables().size() + " variables");
    }
    return new MixedInstance(name, model, rules, List.copyOf(values));
  }

  public MixedInstance withName(String newName) {
    return new MixedInstance(newName, model, rules, point);
  }

  public String name() {
    return name;
  }

  public MixedModel model() {
    return model;
  }

  /** The rules, all of which hold together. */
  public List<String> rules() {
    return rules;
  }

  /** The given point. Without one, the LP optimum is decomposed. */
  public Optional<List<Rational>> point() {
    return Optional.ofNullable(point);
  }

  /** The same with more rules. */
  public MixedInstance over(List<String> more) {
    return new MixedInstance(
        name, model, Stream.concat(rules.stream(), more.stream()).distinct().toList(), point);
  }
}
