package org.fdt.jobs.subject;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdt.Gap;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;

/**
 * What is proved of a whole model.
 *
 * @param worstFile the LP file of the model under its worst costs, if it has any
 */
public record ModelResult(Gap gap, Optional<String> worstFile) {
  /** The method that gives such results. */
  public static final String METHOD = "gap";

  /** What a gap's proof shows of the model under its worst costs. */
  public static String claimOfCosts(Gap gap) {
    return gap.mixedCertificate()
        .map(mixed -> new MixedClaim(mixed).claimOfCosts())
        .orElseGet(() -> new ProofClaim(gap.proof().orElseThrow()).claimOfCosts());
  }

  /** Throws {@link FalseRow} if the row has another LP file. Comments and spacing may differ. */
  static void requireWorstFile(ResultRow row, Supplier<String> expected) {
    FalseRow.unless(
        !row.has(Column.WORST_LP) || words(row.text(Column.WORST_LP)).equals(words(expected.get())),
        "its worst_lp is not the model under the worst costs of its proof");
  }

  private static List<String> words(String lp) {
    return lp.lines()
        .filter(line -> !line.startsWith("\\"))
        .flatMap(line -> Stream.of(line.strip().split(" ")))
        .toList();
  }
}
