package org.fdt.jobs.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.io.ParquetOutput;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.Field;
import org.fdt.jobs.store.DerivedFiles;
import org.fdt.jobs.store.StudyFolder;
import org.jspecify.annotations.Nullable;

/** Writes each table of a study as Parquet, CSV and LaTeX. */
public final class TableFiles {
  private TableFiles() {}

  /**
   * Writes the tables and the records, and last the summary, whose presence says that they are of
   * it.
   */
  public static void write(Summary summary, StudyFolder folder) throws IOException {
    Map<String, byte[]> files = contents(summary);
    folder.delete(folder.path(Summary.FILE));
    DerivedFiles.TABLES.write(folder, files);
  }

  /** Each file's content by its path. */
  public static Map<String, byte[]> contents(Summary summary) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    BiConsumer<String, String> put = (path, text) -> files.put(path, text.getBytes(UTF_8));
    Map<String, List<String>> caveats =
        summary.parts().stream().collect(Collectors.toMap(Summary.Part::name, Caveats::all));
    Map<String, List<Table>> byName =
        summary.parts().stream()
            .flatMap(part -> Tables.of(summary, part).stream())
            .collect(Collectors.groupingBy(Table::name));
    for (List<Table> parts : byName.values()) {
      String stem = "tables/" + parts.get(0).name();
      List<Field> fields =
          Stream.concat(
                  Stream.of(Column.EXPERIMENT.field()),
                  parts.get(0).headings().stream().map(Table.Heading::field))
              .toList();
      List<List<@Nullable Object>> rows =
          parts.stream().flatMap(table -> table.rowsWithExperiment().stream()).toList();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ParquetOutput parquet = new ParquetOutput(bytes, fields)) {
        for (List<@Nullable Object> row : rows) {
          parquet.write(row);
        }
      }
      files.put(stem + ".parquet", bytes.toByteArray());
      put.accept(stem + ".csv", csv(fields, rows));
      StringJoiner tex = new StringJoiner("\n", "% Needs \\usepackage{booktabs}.\n", "");
      for (Table table : parts.stream().filter(one -> !one.rows().isEmpty()).toList()) {
        tex.add(latex(table.forReading(), caveats.getOrDefault(table.experiment(), List.of())));
      }
      put.accept(stem + ".tex", tex.toString());
    }

    for (Summary.Part part : summary.parts()) {
      part.search().ifPresent(space -> RecordFiles.write(part, space, put));
      RecordFiles.writeModels(part, put);
    }
    put.accept(Summary.FILE, summary.text());
    return files;
  }

  private static String csv(List<Field> fields, List<List<@Nullable Object>> rows)
      throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      printer.printRecord(fields.stream().map(Field::name));
      for (List<@Nullable Object> row : rows) {
        printer.printRecord(row.stream().map(TableFiles::asText).toList());
      }
    }
    return text.toString();
  }

  /** A spreadsheet would run text that opens like a formula. */
  private static @Nullable Object asText(@Nullable Object cell) {
    return cell instanceof String text && text.matches("(?s)\\s*[-=+@].*|[\t\r].*")
        ? "'" + text
        : cell;
  }

  private static String latex(Table table, List<String> caveats) {
    String alignment =
        table.headings().stream()
            .map(heading -> heading.isNumeric() ? "r" : "l")
            .collect(joining());
    return "% "
        + escape(table.experiment())
        + ": "
        + table.title()
        + caveats.stream().map(line -> "\n% " + line).collect(joining())
        + "\n\\begin{tabular}{"
        + alignment
        + "}\n\\toprule\n"
        + line(table.headings().stream().map(Table.Heading::label))
        + "\\midrule\n"
        + table.rows().stream().map(row -> line(row.stream().map(Table::show))).collect(joining())
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private static String line(Stream<String> cells) {
    return cells.map(TableFiles::escape).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (char c : Table.printable(text).toCharArray()) {
      out.append(
          switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '`' -> "\\textasciigrave{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be taken for an argument of the line break before.
            case '[', '*' -> "{" + c + "}";
            default -> String.valueOf(c);
          });
    }
    return out.toString();
  }
}
