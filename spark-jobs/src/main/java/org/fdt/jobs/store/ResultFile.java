package org.fdt.jobs.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.fdt.jobs.io.ParquetOutput;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.RowReader;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;

/** Writes rows to a stream as Parquet, with their index in the footer. */
final class ResultFile implements Closeable {
  /** Files this large are fit to be row groups as they are. Smaller ones are encoded anew. */
  private static final long ROW_GROUP_BYTES = 100_000;

  private final RowIndex.Builder index = new RowIndex.Builder();
  private final ParquetOutput parquet;

  /** Starts the file. Closing ends it, and leaves the stream open. */
  ResultFile(OutputStream out) throws IOException {
    RowIndex.Builder soFar = index;
    parquet = new ParquetOutput(out, Column.FIELDS, () -> soFar.build().footer());
  }

  /** Writes one file with the rows of several. */
  static void join(List<ParquetSource> parts, OutputStream out) throws IOException {
    if (parts.stream().mapToLong(ParquetSource::getLength).sum() > ROW_GROUP_BYTES * parts.size()
        && ParquetOutput.allHave(parts, Column.FIELDS)) {
      RowIndex.Builder joined = new RowIndex.Builder();
      for (ParquetSource part : parts) {
        joined.add(RowIndex.read(part));
      }
      ParquetOutput.concatenate(parts, Column.FIELDS, joined.build().footer(), out);
    } else {
      try (ResultFile file = new ResultFile(out)) {
        for (ParquetSource part : parts) {
          RowReader.forEach(part, Column.ALL, file::add);
        }
      }
    }
  }

  void add(ResultRow row) throws IOException {
    parquet.write(row.values());
    index.add(row);
  }

  RowIndex index() {
    return index.build();
  }

  /** The bytes so far, with those that are still to be compressed. */
  long bytes() {
    return parquet.bytes();
  }

  @Override
  public void close() throws IOException {
    parquet.close();
  }
}
