package org.fdt.jobs.io;

import java.io.IOException;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;

/**
 * A small Parquet file's values as text. Two files of the same values need not be the same bytes.
 */
public final class ParquetText {
  private ParquetText() {}

  /** The schema and the records, or nothing if the bytes are not Parquet. */
  public static Optional<String> of(byte[] content) {
    Zstd.load();
    try (ParquetFileReader file =
        ParquetFileReader.open(
            ParquetSource.of("table", content),
            HadoopReadOptions.builder(new Configuration(false)).build())) {
      MessageType schema = file.getFileMetaData().getSchema();
      StringBuilder text = new StringBuilder(schema.getFields().toString());
      for (PageReadStore pages = file.readNextRowGroup();
          pages != null;
          pages = file.readNextRowGroup()) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(schema)
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long left = pages.getRowCount(); left > 0; left--) {
          text.append(records.read()).append('\n');
        }
      }
      return Optional.of(text.toString());
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
