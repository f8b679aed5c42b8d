package org.fdt.internal.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.CutRule;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;
import org.fdt.spi.Seeds;

/**
 * Tells whether a formulation still gives the same model. Rows store it, so it must never change.
 */
public final class ModelDigest {
  private static final int HEX_DIGITS = 32;

  private ModelDigest() {}

  /** A digest of an instance with its cuts and any second model, and of some rules. */
  public static String of(Instance instance, List<String> rules) {
    String own = of(CutRules.applied(instance), rules);
    return instance
        .against()
        .map(second -> digest(own + of(second.over(instance.rules()), List.of())))
        .orElse(own);
  }

  /** A digest of the model as it is written, less the names of its rows, and of some rules. */
  public static String of(MixedModel model, List<String> rules) {
    StringBuilder text =
        new StringBuilder(model.maximizes() ? "max " : "min ").append(model.constant());
    for (MixedModel.Variable one : model.columns()) {
      text.append(one.isInteger() ? "\ninteger " : "\nreal ")
          .append(one.cost())
          .append(' ')
          .append(one.lower())
          .append(' ')
          .append(one.upper())
          .append(' ')
          .append(one.name());
    }
    for (Row row : model.rows()) {
      text.append("\nrow ").append(row.lower()).append(' ').append(row.upper());
      for (int k = 0; k < row.size(); k++) {
        text.append(' ').append(row.coefficient(k)).append(' ').append(row.variable(k));
      }
    }
    for (CutRule rule : model.cuts()) {
      text.append("\ncuts ")
          .append(rule.demand())
          .append(' ')
          .append(rule.variable())
          .append(rule.from())
          .append(rule.to());
      rule.arcs().forEach(arc -> text.append(List.of(arc.variable(), arc.from(), arc.to())));
    }
    CostRules.narrowing(rules).forEach(rule -> text.append("\nrule ").append(rule));
    return digest(text.toString());
  }

  private static String digest(String text) {
    return Seeds.fingerprint(text.getBytes(UTF_8)).substring(0, HEX_DIGITS);
  }
}
