package org.fdt.jobs.subject;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Budget;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;

/** A subject with further columns, which say what it stands for: an orbit, or a graph. */
record LabelledSubject(Subject plain, Map<Column, Object> labels) implements Subject {
  /** One that stands for so many symmetric copies. */
  static Subject ofOrbit(Subject one, BigInteger size) {
    return new LabelledSubject(
        one,
        Map.of(Column.ORBIT_SIZE, size.doubleValue(), Column.ORBIT_SIZE_EXACT, size.toString()));
  }

  /** One whose size is not its number of variables. */
  static Subject ofSize(Subject one, int size) {
    return new LabelledSubject(one, Map.of(Column.SIZE, size));
  }

  /** The model of a graph, with its digest unless the graph is skipped. */
  static Subject ofGraph(Subject model, SimpleGraph graph, Optional<String> digest) {
    Map<Column, Object> labels =
        new HashMap<>(Map.of(Column.SIZE, graph.vertices(), Column.GRAPH6, graph.toGraph6()));
    digest.ifPresent(text -> labels.put(Column.MODEL_DIGEST, text));
    return new LabelledSubject(model, labels);
  }

  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public boolean isSkipped() {
    return plain.isSkipped();
  }

  @Override
  public void describe(BiConsumer<Column, @Nullable Object> columns) {
    plain.describe(
        (column, value) -> {
          if (!labels.containsKey(column)) {
            columns.accept(column, value);
          }
        });
    new TreeMap<>(labels).forEach(columns);
  }

  @Override
  public RunResult solve(Method method, Options options) {
    return plain.solve(method, options);
  }

  @Override
  public Optional<String> worstFile(Gap gap) {
    return plain.worstFile(gap);
  }

  @Override
  public void check(
      ResultRow row, Optional<Claim> certificate, Optional<Claim> witness, Budget budget) {
    plain.check(row, certificate, witness, budget);
  }

  @Override
  public String pointDigest() {
    return labels.containsKey(Column.GRAPH6)
        ? labels.get(Column.GRAPH6).toString()
        : plain.pointDigest();
  }

  @Override
  public List<Object> question() {
    return plain.question();
  }
}
