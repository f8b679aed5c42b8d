package org.fdt.jobs.audit;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.fdt.Options;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.audit.Placement;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.Manifest;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Storage;

/**
 * Brings a stored witness of format 1, which states only its support, to a form that stands alone.
 */
public final class StoredWitness {
  private StoredWitness() {}

  /**
   * The row's witness with the whole program and, if the row has one, its solution.
   *
   * @param proof what the row's witness column holds
   * @throws InvalidInputException if that needs the row's instance, which is not to be had
   */
  public static Witness whole(Proof proof, ResultRow row, Manifest manifest, Storage files) {
    if (!(proof instanceof Witness stored)) {
      throw new InvalidInputException("its witness is of another format");
    }
    if (stored.solution().isPresent()) {
      return stored;
    }
    Budget budget = Budget.of(Options.defaults().timeLimit());
    try {
      Map<String, Originals.Origin> origins = new HashMap<>();
      manifest
          .find(row.text(Column.EXPERIMENT))
          .ifPresent(
              entry ->
                  origins.put(
                      entry.experiment().name(), Originals.Origin.of(entry, manifest.seed(), 1)));
      Instance instance = new Originals(origins, files).instance(row, budget);
      Witness whole =
          (Witness)
              Placement.about(instance, stored, budget)
                  .orElseThrow(() -> new FalseRow("its witness is about another problem"));
      return row.has(Column.SOLUTION)
          ? whole.withSolution(RowCheck.solution(row, instance, budget))
          : whole;
    } catch (FalseRow | UncheckedIOException | Budget.Exhausted e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
