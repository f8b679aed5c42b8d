package org.fdt.jobs.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.internal.search.Chains;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.spi.Instances;
import org.fdt.spi.Seeds;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/** Builds the instances of stored rows anew. It keeps the latest ones, as rows come in runs. */
final class Originals {
  private static final int BLOCKS_KEPT = 16;

  private final Map<String, Origin> origins;
  private final Storage files;
  private final Map<List<String>, Instances> opened = new HashMap<>();
  private List<Object> builtKey = List.of();
  private @Nullable Instance built;

  /**
   * How to build one experiment's instances.
   *
   * @param hasSharedChains whether they are chains, each with the rows of several methods
   */
  record Origin(
      Experiment experiment,
      long seed,
      Map<String, Manifest.Counted> blocks,
      boolean hasSharedChains)
      implements Serializable {
    static Origin of(Manifest.Entry entry, long seed, int methods) {
      Experiment experiment = entry.experiment();
      return new Origin(
          experiment.forSolving(),
          seed,
          entry.blocks(),
          methods > 1 && experiment.searchSpace().isPresent());
    }
  }

  Originals(Map<String, Origin> origins, Storage files) {
    this.origins = origins;
    this.files = files;
  }

  /**
   * The origin of a row that the study has a place for.
   *
   * @throws FalseRow if it has none
   */
  Origin origin(ResultRow row) {
    Origin origin = origins.get(row.text(Column.EXPERIMENT));
    Manifest.Counted counted = origin == null ? null : origin.blocks.get(row.text(Column.BLOCK));
    int ordinal = row.integer(Column.ORDINAL);
    if (origin == null || counted == null || ordinal < 0 || ordinal >= counted.count()) {
      throw new FalseRow("the study's plan has no such instance");
    }
    return origin;
  }

  /**
   * The row's instance.
   *
   * @throws FalseRow if the row is not of the instance in its place
   * @throws InvalidInputException if the input has changed
   */
  Instance instance(ResultRow row, Budget budget) {
    Origin origin = origin(row);
    Manifest.Counted counted = requireNonNull(origin.blocks.get(row.text(Column.BLOCK)));
    int ordinal = row.integer(Column.ORDINAL);
    if (opened.size() > BLOCKS_KEPT) {
      opened.clear();
    }
    List<String> block = List.of(origin.experiment.name(), counted.block().key());
    Instances instances =
        opened.computeIfAbsent(
            block, key -> origin.experiment.open(counted.block(), origin.seed, files));
    if (!instances.fingerprint().equals(counted.fingerprint())) {
      throw new InvalidInputException(
          "the content of " + counted.block().key() + " has changed since its rows were stored");
    }
    FalseRow.unless(ordinal < instances.count(), "its block has no such instance");
    if (!instances.name(ordinal).equals(row.text(Column.INSTANCE))) {
      throw new FalseRow("its block and ordinal are those of " + instances.name(ordinal));
    }
    if (instances instanceof Chains chains && row.has(Column.CERTIFICATE)) {
      return certified(chains, row, budget);
    }
    List<Object> key = List.of(block, ordinal);
    if (built == null || !key.equals(builtKey)) {
      built = instances.get(ordinal, budget);
      builtKey = key;
    }
    return built;
  }

  /** A chain is not run again: its row claims only that the point is of this problem and size. */
  private static Instance certified(Chains chains, ResultRow row, Budget budget) {
    if (!(Proof.fromJson(row.text(Column.CERTIFICATE), budget) instanceof Certificate proof)) {
      throw new FalseRow("its certificate is of another format");
    }
    Instance instance;
    try {
      instance = chains.space().instanceOf(row.text(Column.INSTANCE), proof);
    } catch (InvalidInputException e) {
      throw new FalseRow(String.valueOf(e.getMessage()));
    }
    FalseRow.unless(
        instance.size() == chains.size(),
        "its certificate is about %s %s, not %s"
            .formatted(instance.size(), chains.space().sizes().unit(), chains.size()));
    return instance;
  }

  /**
   * A digest of a chain's point and of the problem on its support, as its certificates state them.
   */
  static String digest(Instance chain) {
    Support support = new Support(chain.problem(), chain.point().orElseThrow());
    String json =
        new Certificate(support.problem(), support.point(), Rational.ONE, List.of(), null).toJson();
    return Seeds.fingerprint(json.getBytes(UTF_8));
  }
}
