package org.fdt.jobs.audit;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.fdt.Options;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Storage;

/** Makes a stored witness of format 1, which states only its support, stand alone. */
public final class StoredWitness {
  private StoredWitness() {}

  /**
   * The row's witness with the whole program and, if the row has one, its solution.
   *
   * @param stored what the row's witness column holds
   * @throws InvalidInputException if that needs the row's instance, which is not to be had
   */
  public static Proof whole(Proof stored, ResultRow row, Manifest manifest, Storage files) {
    if (!stored.isInfinite()) {
      throw new InvalidInputException("its witness is of another format");
    }
    if (!(stored instanceof Witness witness) || witness.solution() != null) {
      return stored;
    }
    Budget budget = Budget.of(Options.defaults().timeLimit());
    try {
      Map<String, RebuiltSubjects.Origin> origins = new HashMap<>();
      for (Manifest.Entry entry : manifest.experiments()) {
        origins.put(
            entry.experiment().name(), RebuiltSubjects.Origin.of(entry, manifest.seed(), 1));
      }
      Subject subject = new RebuiltSubjects(origins, files).subject(row, budget);
      return new QuestionCheck(row, subject.question().orElseThrow(), budget).whole(witness);
    } catch (FalseRow | UncheckedIOException | Budget.Exhausted e) {
      throw new InvalidInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
