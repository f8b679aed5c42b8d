package org.fdt.jobs.row;

import com.google.gson.GsonBuilder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.Gap;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/**
 * One method's outcome on one instance. A column that is null, or was not read, is empty or zero.
 */
public final class ResultRow implements Serializable {
  /** The version of the columns and of the study folder around them. */
  public static final int FORMAT_VERSION = 2;

  /** In the status column, for a graph outside a formulation's class. No engine's run ends so. */
  public static final String SKIPPED = "skipped";

  private static final Map<String, Status> STATUSES =
      Stream.of(Status.values())
          .collect(Collectors.toUnmodifiableMap(Status::label, status -> status));

  private final @Nullable Object[] values = new Object[Column.ALL.size()];

  /** A row with values for some columns, in the order of those columns. */
  public static ResultRow of(List<Column> columns, @Nullable Object[] values) {
    ResultRow row = new ResultRow();
    for (int i = 0; i < values.length; i++) {
      row.set(columns.get(i), values[i]);
    }
    return row;
  }

  @SuppressWarnings("EnumOrdinal") // Millions of rows are read, and an array is the cheapest map.
  public void set(Column column, @Nullable Object value) {
    values[column.ordinal()] = value;
  }

  @SuppressWarnings("EnumOrdinal")
  public @Nullable Object get(Column column) {
    return values[column.ordinal()];
  }

  /** The values in the order of {@link Column#ALL}. */
  public List<@Nullable Object> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  /** How the column differs from what it should be, if it does. */
  public Optional<String> difference(Column column, @Nullable Object expected) {
    return Objects.equals(get(column), expected)
        ? Optional.empty()
        : Optional.of(
            "its " + column.label() + " is " + get(column) + ", and should be " + expected);
  }

  /** Throws {@link FalseRow} unless the column has this value. */
  public void require(Column column, @Nullable Object expected) {
    difference(column, expected)
        .ifPresent(
            fault -> {
              throw new FalseRow(fault);
            });
  }

  /** The same, but a null claims nothing. It is what a file that lacks the column gives. */
  public void requireIfStored(Column column, @Nullable Object expected) {
    if (has(column)) {
      require(column, expected);
    }
  }

  public boolean has(Column column) {
    return get(column) != null;
  }

  public String text(Column column) {
    return Objects.toString(get(column), "");
  }

  public int integer(Column column) {
    return get(column) instanceof Number number ? number.intValue() : 0;
  }

  public double number(Column column) {
    return get(column) instanceof Number number ? number.doubleValue() : 0;
  }

  public boolean flag(Column column) {
    return get(column) instanceof Boolean flag && flag;
  }

  public List<String> solution() {
    return get(Column.SOLUTION) instanceof List<?> names
        ? names.stream().map(String::valueOf).toList()
        : List.of();
  }

  public boolean isSkipped() {
    return SKIPPED.equals(get(Column.STATUS));
  }

  /** The status as readers see it. */
  public String statusLabel() {
    return isSkipped() ? SKIPPED : status().label();
  }

  /** What is proved of the whole model, if the row is about one. */
  public Optional<Gap.Kind> modelStatus() {
    return has(Column.MODEL_GAP_STATUS)
        ? Stream.of(Gap.Kind.values())
            .filter(kind -> kind.label().equals(get(Column.MODEL_GAP_STATUS)))
            .findFirst()
        : Optional.empty();
  }

  /** Whether more time, or a mended input, might tell more. */
  public boolean isUnsettled() {
    return !status().isAnswer() || modelStatus().equals(Optional.of(Gap.Kind.LOWER_BOUND));
  }

  /**
   * The status. Text that is none counts as a failure, an unproved gap as a time-out, and a skipped
   * graph as done.
   */
  public Status status() {
    Status stored =
        isSkipped() ? Status.OK : STATUSES.getOrDefault(text(Column.STATUS), Status.FAILED);
    return stored == Status.UNBOUNDED_GAP && isUnprovedGap() ? Status.TIMEOUT : stored;
  }

  /**
   * Whether the row says {@code unbounded_gap} though time ran out before any solution was found,
   * as format 1 allows. The solution column is too heavy to read for this: an instance with costs
   * has a best cost exactly if it has a solution, and otherwise the message tells.
   */
  public boolean isUnprovedGap() {
    return text(Column.STATUS).equals(Status.UNBOUNDED_GAP.label())
        && !has(Column.BEST_COST)
        && (has(Column.MAXIMIZE)
            || text(Column.MESSAGE).contains("unless there is no integer solution"));
  }

  /** Whether the factor is at most the row's target, and not known to be the exact gap. */
  public boolean isOnlyWithinTarget() {
    return has(Column.TARGET)
        && !flag(Column.GAP_IS_TIGHT)
        && factor()
            .filter(factor -> factor.compareTo(Rational.parse(text(Column.TARGET))) <= 0)
            .isPresent();
  }

  public Optional<Rational> factor() {
    return has(Column.GAP_BOUND_EXACT)
        ? Optional.of(Rational.parse(text(Column.GAP_BOUND_EXACT)))
        : Optional.empty();
  }

  /** The best cost, negated if the user maximises, so that less is always better. */
  public double loss() {
    return flag(Column.MAXIMIZE) ? -number(Column.BEST_COST) : number(Column.BEST_COST);
  }

  /** About how long the row is as text. */
  public long roughChars() {
    return 500L
        + text(Column.MESSAGE).length()
        + text(Column.CERTIFICATE).length()
        + text(Column.WITNESS).length()
        + text(Column.WORST_LP).length()
        + (get(Column.SOLUTION) instanceof List<?> names ? 30L * names.size() : 0);
  }

  /** The experiment, instance and method, which no two rows share. */
  public List<String> key() {
    return List.of(text(Column.EXPERIMENT), text(Column.INSTANCE), text(Column.METHOD));
  }

  /** The key, for messages. */
  public String title() {
    return String.join(" ", key());
  }

  /** One line of JSON, with the columns as keys. */
  public String toJson() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Column.ALL.forEach(column -> json.put(column.label(), get(column)));
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json);
  }
}
