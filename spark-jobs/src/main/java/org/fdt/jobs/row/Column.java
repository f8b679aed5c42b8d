package org.fdt.jobs.row;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The result columns, in their stored order. Users' queries rely on them, so the list only grows.
 */
public enum Column {
  EXPERIMENT(Field.Type.TEXT),
  FAMILY(Field.Type.TEXT),
  INSTANCE(Field.Type.TEXT),
  METHOD(Field.Type.TEXT),
  SIZE(Field.Type.INT),
  STATUS(Field.Type.TEXT),
  MESSAGE(Field.Type.TEXT),
  GAP_BOUND(Field.Type.DOUBLE),
  GAP_BOUND_EXACT(Field.Type.TEXT),
  GAP_IS_TIGHT(Field.Type.BOOLEAN),
  LP_VALUE(Field.Type.DOUBLE),
  BEST_COST(Field.Type.DOUBLE),
  COST_RATIO(Field.Type.DOUBLE),
  SOLUTION(Field.Type.TEXTS),
  CERTIFICATE(Field.Type.TEXT),
  LP_SOLVES(Field.Type.LONG),
  MILLIS(Field.Type.DOUBLE),
  SEED(Field.Type.LONG),
  ENGINE_VERSION(Field.Type.TEXT),
  RUN_ID(Field.Type.TEXT),
  FORMAT_VERSION(Field.Type.INT),
  WITNESS(Field.Type.TEXT),
  TARGET(Field.Type.TEXT),
  COUNTEREXAMPLE(Field.Type.BOOLEAN),
  MAXIMIZE(Field.Type.BOOLEAN),
  PROBLEM(Field.Type.TEXT),
  VARIABLES(Field.Type.INT),
  CONSTRAINTS(Field.Type.INT),
  DRAWS(Field.Type.INT),
  BLOCK(Field.Type.TEXT),
  ORDINAL(Field.Type.INT),
  ORBIT_SIZE(Field.Type.DOUBLE),
  ORBIT_SIZE_EXACT(Field.Type.TEXT),
  MODEL_GAP_STATUS(Field.Type.TEXT),
  MODEL_GAP_EXACT(Field.Type.TEXT),
  GRAPH6(Field.Type.TEXT),
  WORST_LP(Field.Type.TEXT),
  MODEL_DIGEST(Field.Type.TEXT);

  public static final List<Column> ALL = List.of(values());

  /** The fields of a result file. */
  public static final List<Field> FIELDS = ALL.stream().map(Column::field).toList();

  /** What says which row this is, and how it ended. A file may lack any other column. */
  public static final Set<Column> ESSENTIAL =
      Set.of(EXPERIMENT, INSTANCE, METHOD, STATUS, BLOCK, ORDINAL);

  /** All but the proofs, the solution and the model, which are nearly all of a file's bytes. */
  public static final List<Column> LIGHT =
      ALL.stream()
          .filter(column -> !Set.of(SOLUTION, CERTIFICATE, WITNESS, WORST_LP).contains(column))
          .toList();

  private final Field.Type type;

  Column(Field.Type type) {
    this.type = type;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Field field() {
    return new Field(label(), type);
  }
}
