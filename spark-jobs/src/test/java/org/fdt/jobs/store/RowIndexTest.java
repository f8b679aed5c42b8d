package org.fdt.jobs.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdt.jobs.Cli;
import org.fdt.jobs.Duck;
import org.fdt.jobs.io.ParquetOutput;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a footer is believed. */
class RowIndexTest {
  @TempDir Path temp;
  private Path study;
  private Path file;
  private final List<ResultRow> rows = new ArrayList<>();

  /** Makes a study of nine rows in one file. */
  @BeforeEach
  void sweep() throws IOException {
    study = temp.resolve("study");
    Cli.sweep(Cli.graphs(temp, 9, "dive"), study).expect(0);
    for (Path one : Duck.resultFiles(study)) {
      RowReader.forEach(ParquetSource.of("", Files.readAllBytes(one)), Column.ALL, rows::add);
      Files.delete(one);
      file = one;
    }
    rows.sort((a, b) -> a.integer(Column.ORDINAL) - b.integer(Column.ORDINAL));
    write(rows, rows);
  }

  private void write(List<ResultRow> content, List<ResultRow> listed) throws IOException {
    RowIndex.Builder index = new RowIndex.Builder();
    listed.forEach(index::add);
    try (OutputStream out = Files.newOutputStream(file);
        ParquetOutput parquet = new ParquetOutput(out, Column.FIELDS, index.build()::footer)) {
      for (ResultRow row : content) {
        parquet.write(row.values());
      }
    }
  }

  private String status() {
    return Cli.run("status", study, "--json").expect(0).out();
  }

  @Test
  void resumingReadsNoRow() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 4, 200, (byte) 0xff);
    Files.write(file, bytes);
    assertThat(status()).contains("\"planned\":9,\"done\":9");
    assertThat(Cli.run("verify", study).expect(3).out()).contains("is damaged");
  }

  @Test
  void aDamagedIndexIsNotBelieved() throws IOException {
    String bytes = Files.readString(file, ISO_8859_1);
    assertThat(bytes).contains("\"runs\":[0,8]");
    Files.writeString(file, bytes.replace("\"runs\":[0,8]", "\"runs\":[1,9]"), ISO_8859_1);
    assertThat(status()).contains("\"planned\":9,\"done\":9");
  }

  @Test
  void norIsOneThatOutlivedSomeRows() throws IOException {
    write(rows.subList(0, 5), rows);
    assertThat(status()).contains("\"planned\":9,\"done\":5");
  }

  @Test
  void verifyHoldsTheIndexToTheRows() throws IOException {
    write(rows.subList(0, 5), rows.subList(4, 9));
    assertThat(Cli.run("verify", study).expect(3).out()).contains("footer lists other rows");
  }
}
