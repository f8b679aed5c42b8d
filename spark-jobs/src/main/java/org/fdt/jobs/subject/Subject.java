package org.fdt.jobs.subject;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Budget;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;

/** What a method runs on, and what a row is about. */
public interface Subject {
  String name();

  /** Whether it is a graph outside its formulation's class, on which no method may be run. */
  default boolean isSkipped() {
    return false;
  }

  /** Gives the columns that depend on the subject alone, its size among them. */
  void describe(BiConsumer<Column, @Nullable Object> columns);

  /** Runs a method. Whatever the result holds has passed the checker. */
  RunResult solve(Method method, Options options);

  /** The LP file of its model under a gap's worst costs, if there are any. */
  Optional<String> worstFile(Gap gap);

  /**
   * Checks that a row's claims, solution and costs are about this subject. Whether the claims hold
   * is not checked here.
   *
   * @throws FalseRow if they are not
   */
  void check(ResultRow row, Optional<Claim> certificate, Optional<Claim> witness, Budget budget);

  /** What it asks, in a form that is equal for two subjects exactly if they ask the same. */
  List<Object> question();

  /** A digest of the point or the graph that a search has found, as its rows state it. */
  String pointDigest();
}
