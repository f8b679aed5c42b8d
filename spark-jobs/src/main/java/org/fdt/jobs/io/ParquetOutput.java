package org.fdt.jobs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.example.GroupWriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.Field;
import org.jspecify.annotations.Nullable;

/** Writes records to a stream as Parquet, with zstd and a checksum on every page. */
public final class ParquetOutput implements Closeable {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  private static final int STATISTICS_CHARS = 64;

  private final List<Field> fields;
  private final MessageType schema;
  private final ParquetWriter<Group> writer;

  /** Starts the file. Closing ends it, and leaves the stream open. */
  public ParquetOutput(OutputStream out, List<Field> fields) throws IOException {
    this(out, fields, Map::of);
  }

  /** The same, with entries for the footer that are asked for at the end. */
  public ParquetOutput(OutputStream out, List<Field> fields, Supplier<Map<String, String>> footer)
      throws IOException {
    Zstd.load();
    this.fields = fields;
    schema = schema(fields);
    Configuration settings = new Configuration(false);
    GroupWriteSupport.setSchema(schema, settings);
    Builder builder =
        new Builder(new Target(out), footer)
            .withConf(settings)
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withMinRowCountForPageSizeCheck(4)
            .withStatisticsTruncateLength(STATISTICS_CHARS)
            .withPageWriteChecksumEnabled(true);
    writer =
        builder
            .withDictionaryEncoding(Column.CERTIFICATE.label(), false)
            .withDictionaryEncoding(Column.WORST_LP.label(), false)
            .build();
  }

  /** Whether the files have just these fields, which those of an earlier version may not. */
  public static boolean allHave(List<ParquetSource> files, List<Field> fields) throws IOException {
    for (ParquetSource source : files) {
      try (RowReader file = new RowReader(source, List.of())) {
        if (!file.storedSchema().getFields().equals(schema(fields).getFields())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Joins files of these fields into one, copying their row groups without decoding them. */
  public static void concatenate(
      List<ParquetSource> parts, List<Field> fields, Map<String, String> footer, OutputStream out)
      throws IOException {
    ParquetFileWriter file =
        new ParquetFileWriter(
            new Target(out),
            schema(fields),
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            0,
            STATISTICS_CHARS,
            STATISTICS_CHARS,
            true);
    file.start();
    for (ParquetSource part : parts) {
      file.appendFile(part);
    }
    file.end(footer);
  }

  /** Adds a record with one value for each field. */
  public void write(List<@Nullable Object> values) throws IOException {
    Group record = new SimpleGroup(schema);
    for (int i = 0; i < fields.size(); i++) {
      Object value = values.get(i);
      if (value != null) {
        add(record, i, value);
      }
    }
    writer.write(record);
  }

  private void add(Group record, int field, Object value) {
    switch (fields.get(field).type()) {
      case TEXT ->
          record.add(field, Binary.fromConstantByteArray(value.toString().getBytes(UTF_8)));
      case INT -> record.add(field, ((Number) value).intValue());
      case LONG -> record.add(field, ((Number) value).longValue());
      case DOUBLE -> record.add(field, ((Number) value).doubleValue());
      case BOOLEAN -> record.add(field, (Boolean) value);
      case TEXTS -> {
        Group list = record.addGroup(field);
        ((List<?>) value).forEach(item -> list.addGroup(0).add(0, item.toString()));
      }
    }
  }

  /** The bytes so far, with those that are still to be compressed. */
  public long bytes() {
    return writer.getDataSize();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private static MessageType schema(List<Field> fields) {
    return MessageTypeParser.parseMessageType(
        fields.stream()
            .map(field -> declaration(field.type()).formatted(field.name()))
            .collect(joining(" ", "message fdt {", "}")));
  }

  private static String declaration(Field.Type type) {
    return switch (type) {
      case TEXT -> "optional binary %s (STRING);";
      case INT -> "optional int32 %s;";
      case LONG -> "optional int64 %s;";
      case DOUBLE -> "optional double %s;";
      case BOOLEAN -> "optional boolean %s;";
      case TEXTS ->
          "optional group %s (LIST) { repeated group list { optional binary element (STRING); } }";
    };
  }

  private static final class Builder extends ParquetWriter.Builder<Group, Builder> {
    private final Supplier<Map<String, String>> footer;

    Builder(OutputFile file, Supplier<Map<String, String>> footer) {
      super(file);
      this.footer = footer;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5's Parquet has only this form.
    protected WriteSupport<Group> getWriteSupport(Configuration unused) {
      return new GroupWriteSupport() {
        @Override
        public FinalizedWriteContext finalizeWrite() {
          return new FinalizedWriteContext(footer.get());
        }
      };
    }
  }

  /** A stream that is already open, seen as a file. */
  private static final class Target extends PositionOutputStream implements OutputFile {
    private final OutputStream out;
    private long position;

    Target(OutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
