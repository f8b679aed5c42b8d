package org.fdt.jobs.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.jobs.config.Published;
import org.fdt.jobs.digest.Digest;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.row.Field;
import org.fdt.jobs.table.Table.Heading;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** What the makers of one experiment's tables share. */
abstract class TableMaker {

  final Summary.Part part;
  final Digest digest;
  final Published published;
  final boolean isTap;

  /** A search's rows are picked for being extreme, so their distribution is not featured. */
  final boolean isSearch;

  TableMaker(Summary.Part part) {
    this.part = part;
    digest = part.digest();
    published =
        requireNonNullElse(
            part.experiment().published(),
            new Published("", "", List.of(), Map.of(), Map.of(), Map.of()));
    isTap = digest.problems.equals(Set.of("tap"));
    isSearch = part.experiment().searches();
  }

  final String theirs(String label) {
    return label + " (" + published.label() + ")";
  }

  static String withinTarget(@Nullable Rational target) {
    return "only known to be at most " + target;
  }

  /** Starts a table with a row for each item. */
  final <T> Builder<T> rowsOf(Stream<T> items) {
    return new Builder<>(part.name(), part.experiment().target(), items.toList());
  }

  /** A table's columns, each with its name and the way to its cells. */
  static final class Builder<T> {
    private final String experiment;
    private final @Nullable Rational target;
    private final List<T> items;
    private final List<Heading> headings = new ArrayList<>();
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    Builder(String experiment, @Nullable Rational target, List<T> items) {
      this.experiment = experiment;
      this.target = target;
      this.items = items;
      items.forEach(item -> rows.add(new ArrayList<>()));
    }

    Builder<T> add(String name, Field.Type type, Function<T, @Nullable Object> cell) {
      headings.add(Heading.of(name, type));
      IntStream.range(0, items.size()).forEach(r -> rows.get(r).add(cell.apply(items.get(r))));
      return this;
    }

    Builder<T> text(String name, Function<T, @Nullable Object> cell) {
      return add(name, Field.Type.TEXT, cell.andThen(value -> Objects.toString(value, null)));
    }

    Builder<T> count(String name, Function<T, @Nullable Object> cell) {
      return add(name, Field.Type.LONG, cell);
    }

    Builder<T> number(String name, Function<T, @Nullable Object> cell) {
      return add(name, Field.Type.DOUBLE, cell);
    }

    /** Counts the rows whose gap is only known to be at most the target. Empty without a target. */
    Builder<T> atMostTarget(Function<T, Long> cell) {
      return count("at_most_target", item -> target == null ? null : cell.apply(item))
          .as(withinTarget(target));
    }

    /** Gives the last column another label for readers than its name. */
    Builder<T> as(String label) {
      headings.add(new Heading(headings.remove(headings.size() - 1).field(), label));
      return this;
    }

    Table table(String name, String title, boolean isFeatured) {
      return new Table(
          name, experiment, title, isFeatured && !rows.isEmpty(), headings, rows, null);
    }
  }
}
