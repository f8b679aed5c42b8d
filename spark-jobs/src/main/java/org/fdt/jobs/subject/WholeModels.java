package org.fdt.jobs.subject;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdt.Gap;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;

/** What all kinds of subject share when a whole model is settled. */
public final class WholeModels {
  /** The method that settles one. */
  public static final String METHOD = "gap";

  private WholeModels() {}

  /** What a gap's proof shows of the model under its worst costs. */
  public static String claimOfCosts(Gap gap) {
    return gap.mixedCertificate()
        .map(mixed -> new MixedClaim(mixed).claimOfCosts())
        .orElseGet(() -> new ProofClaim(gap.proof().orElseThrow()).claimOfCosts());
  }

  /**
   * Throws {@link FalseRow} if the row has another LP file. Comments, spacing and the names of rows
   * may differ.
   */
  static void requireWorstFile(ResultRow row, Supplier<String> expected) {
    FalseRow.unless(
        !row.has(Column.WORST_LP) || words(row.text(Column.WORST_LP)).equals(words(expected.get())),
        "its worst_lp is not the model under the worst costs of its proof");
  }

  private static List<String> words(String lp) {
    return lp.lines()
        .filter(line -> !line.startsWith("\\"))
        .flatMap(line -> Stream.of(line.strip().split(" ")))
        .filter(word -> !word.endsWith(":"))
        .toList();
  }
}
