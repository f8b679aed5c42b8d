package org.fdt.jobs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.Field;
import org.jspecify.annotations.Nullable;

/** Writes records to a stream as Parquet, with zstd and a checksum on every page. */
public final class ParquetOutput implements Closeable {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  private static final int STATISTICS_CHARS = 64;

  private final ParquetWriter<List<@Nullable Object>> writer;

  /** Starts the file. Closing ends it, and leaves the stream open. */
  public ParquetOutput(OutputStream out, List<Field> fields) throws IOException {
    this(out, fields, Map::of);
  }

  /** The same, with entries for the footer that are asked for at the end. */
  public ParquetOutput(OutputStream out, List<Field> fields, Supplier<Map<String, String>> footer)
      throws IOException {
    Zstd.load();
    Builder builder =
        new Builder(new Target(out), new Records(fields, footer))
            .withConf(new Configuration(false))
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
    writer.write(values);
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

  private static final class Builder
      extends ParquetWriter.Builder<List<@Nullable Object>, Builder> {
    private final Records records;

    Builder(OutputFile file, Records records) {
      super(file);
      this.records = records;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5's Parquet has only this form.
    protected WriteSupport<List<@Nullable Object>> getWriteSupport(Configuration unused) {
      return records;
    }
  }

  private static final class Records extends WriteSupport<List<@Nullable Object>> {
    private final List<Field> fields;
    private final Supplier<Map<String, String>> footer;
    private @Nullable RecordConsumer consumer;

    Records(List<Field> fields, Supplier<Map<String, String>> footer) {
      this.fields = fields;
      this.footer = footer;
    }

    @Override
    public FinalizedWriteContext finalizeWrite() {
      return new FinalizedWriteContext(footer.get());
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5's Parquet has only this form.
    public WriteContext init(Configuration unused) {
      return new WriteContext(schema(fields), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer next) {
      consumer = next;
    }

    @Override
    public void write(List<@Nullable Object> values) {
      RecordConsumer out = requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < fields.size(); i++) {
        Object value = values.get(i);
        if (value != null) {
          out.startField(fields.get(i).name(), i);
          add(out, fields.get(i).type(), value);
          out.endField(fields.get(i).name(), i);
        }
      }
      out.endMessage();
    }

    private static void add(RecordConsumer out, Field.Type type, Object value) {
      switch (type) {
        case TEXT -> out.addBinary(Binary.fromConstantByteArray(value.toString().getBytes(UTF_8)));
        case INT -> out.addInteger(((Number) value).intValue());
        case LONG -> out.addLong(((Number) value).longValue());
        case DOUBLE -> out.addDouble(((Number) value).doubleValue());
        case BOOLEAN -> out.addBoolean((Boolean) value);
        case TEXTS -> addList(out, (List<?>) value);
      }
    }

    private static void addList(RecordConsumer out, List<?> items) {
      out.startGroup();
      if (!items.isEmpty()) {
        out.startField("list", 0);
        for (Object item : items) {
          out.startGroup();
          out.startField("element", 0);
          add(out, Field.Type.TEXT, item);
          out.endField("element", 0);
          out.endGroup();
        }
        out.endField("list", 0);
      }
      out.endGroup();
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
