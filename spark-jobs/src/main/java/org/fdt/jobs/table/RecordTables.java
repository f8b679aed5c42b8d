package org.fdt.jobs.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdt.jobs.digest.SearchRecord;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.row.Field;
import org.jspecify.annotations.Nullable;

/** The table of a search's records. */
public final class RecordTables extends TableMaker {
  private static final String NAME = "records";
  private static final String TITLE = "Records: the best exact gaps found at a point";

  private RecordTables(Summary.Part part) {
    super(part);
  }

  /** One experiment's records. They are shown with the other experiments', not among its tables. */
  static Table of(Summary.Part part) {
    return new RecordTables(part).records();
  }

  /** The records of all the searches, with which a summary opens, if there are any. */
  public static Optional<Table> ofStudy(Summary summary) {
    List<Table> tables =
        summary.parts().stream().map(RecordTables::of).filter(t -> !t.rows().isEmpty()).toList();
    if (tables.isEmpty()) {
      return Optional.empty();
    }
    List<Table.Heading> headings = new ArrayList<>(tables.get(0).headings());
    headings.add(0, Table.Heading.of("experiment", Field.Type.TEXT));
    List<List<@Nullable Object>> rows =
        tables.stream().flatMap(table -> table.rowsWithExperiment().stream()).toList();
    return Optional.of(new Table(NAME, "", TITLE, true, headings, rows, null));
  }

  private Table records() {
    return rowsOf(part.records().stream())
        .text("problem", record -> part.search().orElseThrow().label())
        .add("size", Field.Type.INT, SearchRecord::size)
        .text("gap", SearchRecord::gap)
        .number("decimal", record -> record.gap().doubleValue())
        .count("reached_by", SearchRecord::reached)
        .count("chains", SearchRecord::chains)
        .as("of chains")
        .text("instance", SearchRecord::instance)
        .text("certificate", record -> RecordFiles.stem(part, record.size()) + ".json")
        .table(NAME, TITLE, false);
  }
}
