package org.fdt.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer model's solutions are the points of its rows, cuts and bounds that are whole
 * where they must be.
 */
final class MixedRules implements Rules {
  @Override
  public MixedModel read(JsonFields json, ProblemType type) {
    json.allowOnly("sense", "variables", "continuous", "lower", "upper", "rows", "cuts");
    String sense = json.get("sense").name();
    if (!sense.equals("minimize") && !sense.equals("maximize")) {
      throw new InvalidInputException("unknown sense " + JsonValue.quote(sense));
    }
    List<String> names = json.list("variables", JsonValue::name);
    BitSet continuous = json.indices("continuous", names.size());
    List<JsonValue> lower = json.get("lower").items(names.size());
    List<JsonValue> upper = json.get("upper").items(names.size());
    List<MixedModel.Variable> variables = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      variables.add(
          new MixedModel.Variable(
              names.get(i),
              Rational.ZERO,
              bound(lower.get(i)),
              bound(upper.get(i)),
              !continuous.get(i)));
    }
    return new MixedModel(
        "model",
        sense.equals("maximize"),
        variables,
        JsonRows.read(json, names.size()),
        Rational.ZERO,
        json.listOrEmpty("cuts", rule -> CutJson.rule(rule.fields(), names.size())));
  }

  private static @Nullable Rational bound(JsonValue value) {
    return value.isNull() ? null : value.number();
  }

  @Override
  public void write(Problem problem, JsonText json) {
    MixedModel model = (MixedModel) problem;
    json.open("sense").word(model.maximizes() ? "maximize" : "minimize");
    json.key("variables").array(model.names(), json::name);
    json.key("continuous").indices(model.variables(), model::isContinuous);
    json.key("lower").array(model.columns(), one -> json.number(one.lower()));
    json.key("upper").array(model.columns(), one -> json.number(one.upper()));
    JsonRows.write(model.rows(), json);
    if (!model.cuts().isEmpty()) {
      json.key("cuts").array(model.cuts(), rule -> CutJson.write(rule, json));
    }
  }

  @Override
  public @Nullable String rangeFault(Problem problem, int variable, Rational value) {
    Rational lower = ((MixedModel) problem).variable(variable).lower();
    Rational upper = ((MixedModel) problem).variable(variable).upper();
    if (lower != null && value.compareTo(lower) < 0) {
      return "below its bound " + lower;
    }
    return upper != null && value.compareTo(upper) > 0 ? "above its bound " + upper : null;
  }

  @Override
  public Optional<String> pointFault(Problem problem, List<Rational> point, Clock clock) {
    MixedModel model = (MixedModel) problem;
    Optional<String> fault = BinaryRules.rowFault(model.rows(), point, clock);
    for (int r = 0; r < model.cuts().size() && fault.isEmpty(); r++) {
      fault = cutFault(model, model.cuts().get(r), point, clock);
    }
    return fault;
  }

  private static Optional<String> cutFault(
      MixedModel model, CutRule rule, List<Rational> point, Clock clock) {
    for (CostCone.Arc arc : rule.arcs()) {
      if (point.get(arc.variable()).signum() < 0) {
        return Optional.of("is negative on " + model.name(arc.variable()) + ", which is in a cut");
      }
    }
    return MaximumFlow.brokenCut(rule, point, clock)
        .map(
            set ->
                "breaks the cut around {%s}, whose demand is %s"
                    .formatted(
                        ExactCut.some(set.stream().mapToObj(rule.places()::get).toList()),
                        rule.demandAt(point)));
  }

  @Override
  public boolean hasCheaper(Problem problem, List<Rational> costs, Rational bound, Clock clock) {
    throw new InvalidInputException(
        "the checker cannot search a mixed-integer model, and needs a tree to replay");
  }
}
