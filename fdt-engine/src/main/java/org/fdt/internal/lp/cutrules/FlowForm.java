package org.fdt.internal.lp.cutrules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Writes a model's rules for cuts as flows, which take far fewer rows in a large network. */
public final class FlowForm {
  private final List<MixedModel.Variable> variables;
  private final List<Row> rows;
  private int flows;

  private FlowForm(MixedModel model) {
    variables = new ArrayList<>(model.columns());
    rows = new ArrayList<>(model.rows());
  }

  /**
   * The model with a flow for each pair of each rule. The new variables come last, and cost
   * nothing.
   */
  public static MixedModel of(MixedModel model) {
    FlowForm form = new FlowForm(model);
    model.cuts().forEach(rule -> rule.pairs().forEach(pair -> form.add(rule, pair)));
    return new MixedModel(
        model.name(), model.maximizes(), form.variables, form.rows, model.constant());
  }

  private void add(CutRule rule, CutRule.Pair pair) {
    String name = "flow" + ++flows;
    List<Row.Builder> outflow =
        rule.places().stream().map(place -> Row.named(name + "_at_" + place)).toList();
    for (CostCone.Arc arc : rule.arcs()) {
      int flow = variables.size();
      String own = name + "_" + rule.places().get(arc.from()) + "_" + rule.places().get(arc.to());
      variables.add(new MixedModel.Variable(own, Rational.ZERO, Rational.ZERO, null, false));
      rows.add(Row.named(own + "_fits").plus(1, flow).plus(-1, arc.variable()).atMost(0));
      outflow.get(arc.from()).plus(1, flow);
      outflow.get(arc.to()).plus(-1, flow);
    }
    Integer variable = rule.variable();
    Row.Builder source = outflow.get(pair.source());
    rows.add(
        variable == null
            ? source.between(rule.demand(), null)
            : source.plus(rule.demand().negate(), variable).atLeast(0));
    IntStream.range(0, outflow.size())
        .filter(place -> place != pair.source() && place != pair.sink())
        .forEach(place -> rows.add(outflow.get(place).exactly(0)));
  }
}
