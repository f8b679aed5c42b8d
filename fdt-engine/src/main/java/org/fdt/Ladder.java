package org.fdt;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Proof;
import org.fdt.internal.cuts.CutImages;
import org.fdt.internal.cuts.CutProver;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Row;

/**
 * How a model was strengthened: each gap that it had, and the inequalities that were then added.
 * The stronger model has the same solutions as the first.
 *
 * @param model with the rows of all the steps after its own, and with the same rules for its costs
 *     and cuts
 * @param gap that of the stronger model
 * @param leftOut the inequality that is missing now, if it was not added because its images are too
 *     many
 * @param message why the work has stopped. It is empty if the gap is 1, or while the work goes on.
 */
public record Ladder(
    List<Step> steps, Instance model, Gap gap, Optional<Inequality> leftOut, String message) {
  public Ladder {
    steps = List.copyOf(steps);
  }

  /** One round. */
  public static final class Step {
    private final Gap gap;
    private final Inequality inequality;
    private final CutImages images;

    Step(Gap gap, Inequality inequality, CutImages images) {
      this.gap = gap;
      this.inequality = inequality;
      this.images = images;
    }

    /** The gap before this round. Its status says whether it is only a lower bound. */
    public Gap gap() {
      return gap;
    }

    /** What was missing. Its certificate is about the first model. */
    public Inequality inequality() {
      return inequality;
    }

    /** The rows that were added: the inequality, and then its other images under the symmetries. */
    public List<Row> rows() {
      return images.rows();
    }

    /**
     * For each of those rows, a checked certificate that every solution of the first model obeys
     * it. These owe nothing to the symmetries or to earlier rounds. All but the first are made as
     * the stream is read, with no time limit.
     */
    public Stream<Proof> certificates() {
      Proof first = inequality.certificate();
      CutProver prover = new CutProver(inequality.cut().definition(), first.solutions().get(0));
      return Stream.concat(
          Stream.of(first), IntStream.range(1, rows().size()).mapToObj(k -> prove(k, prover)));
    }

    private Proof prove(int image, CutProver prover) {
      // The prover has a state, and the stream may be parallel.
      synchronized (prover) {
        return prover
            .prove(images.get(image), Budget.unlimited())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "no tree of cases proves the row " + rows().get(image).name()));
      }
    }
  }

  /** The text of the stronger model's LP file, which every solver reads. */
  public String toLp() {
    int added = steps.stream().mapToInt(step -> step.rows().size()).sum();
    return LpWriter.text(
        CutRules.applied(model),
        "%s with %s more %s, which every %s obeys."
            .formatted(
                model.name(),
                added,
                added == 1 ? "row" : "rows",
                PointBound.solution(model.against().isPresent())));
  }
}
