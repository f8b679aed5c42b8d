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

/** Stands for a graph that a formulation has no model of. No method runs on it. */
record SkippedSubject(String name) implements Subject {
  @Override
  public boolean isSkipped() {
    return true;
  }

  @Override
  public void describe(BiConsumer<Column, @Nullable Object> columns) {}

  @Override
  public RunResult solve(Method method, Options options) {
    throw new IllegalStateException(name + " has no model");
  }

  @Override
  public Optional<String> worstFile(Gap gap) {
    return Optional.empty();
  }

  @Override
  public void check(
      ResultRow row, Optional<Claim> certificate, Optional<Claim> witness, Budget budget) {}

  @Override
  public String pointDigest() {
    return "";
  }

  @Override
  public List<Object> question() {
    return List.of();
  }
}
