package org.fdt.internal.problems.tap;

import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.internal.point.WorstCosts;
import org.fdt.internal.search.Candidate;
import org.fdt.internal.search.SearchSpace;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.TreeAugmentation;

/** The points of tree augmentation that are a {@link TightTree}. */
public final class TapSpace extends SearchSpace {
  private static final int MOST_EDGES = 60;

  /** On larger trees a growing round takes most of a minute. */
  private static final int MOST_EDGES_FOR_FOUR_ROUNDS = 22;

  public TapSpace() {
    super(
        "tap",
        new Sizes(3, MOST_EDGES, "tree edges"),
        new Landmark(Rational.of(3, 2), "known lower bound"));
  }

  @Override
  public Schedule schedule(int size) {
    return new Schedule(
        1000 * size * size, size <= MOST_EDGES_FOR_FOUR_ROUNDS ? 4 : 2, 0.0012, 0.0006);
  }

  @Override
  public Candidate draw(int size, Random random) {
    return TightTree.draw(size, random);
  }

  @Override
  public Instance instanceOf(String name, Certificate certificate) {
    TreeAugmentation tree = tree(certificate);
    return tree.atPoint(name, certificate.point()).withSize(tree.vertices() - 1);
  }

  private static TreeAugmentation tree(Certificate certificate) {
    Optional<TreeAugmentation> tree =
        certificate.problem() instanceof BinaryProgram program
                && program.rows().size() <= MOST_EDGES
            ? TreeOfProgram.find(program)
            : Optional.empty();
    return tree.orElseThrow(
        () ->
            new InvalidInputException(
                "its certificate is not about a tree and the links it names"));
  }

  @Override
  public String extension() {
    return "tap";
  }

  @Override
  public String worstFile(String name, Certificate certificate) {
    TreeAugmentation tree = tree(certificate);
    WorstCosts worst = WorstCosts.of(certificate);
    StringBuilder text = new StringBuilder("c " + name + " under its worst costs.\n");
    text.append("c " + worst.claim() + "\n");
    text.append("p tap " + tree.vertices() + " " + tree.links().size() + "\n");
    for (int v = 1; v < tree.vertices(); v++) {
      text.append("t " + (tree.parent(v) + 1) + " " + (v + 1) + "\n");
    }
    for (int i = 0; i < tree.links().size(); i++) {
      TreeAugmentation.Link link = tree.links().get(i);
      text.append("l " + (link.u() + 1) + " " + (link.v() + 1) + " " + worst.costs().get(i) + "\n");
    }
    return text.toString();
  }
}
