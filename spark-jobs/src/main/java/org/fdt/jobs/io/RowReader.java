package org.fdt.jobs.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.jspecify.annotations.Nullable;

/**
 * Reads some columns of a result file, one row at a time, checking each page's checksum. A column
 * that the file lacks, having been added since, reads as null.
 */
public final class RowReader implements Closeable {
  private final ParquetSource source;
  private final ParquetFileReader file;
  private final MessageType schema;
  private final Assembly assembly;
  private @Nullable RecordReader<ResultRow> group;
  private long left;

  /** Takes in rows, and may fail to. */
  public interface Sink {
    void accept(ResultRow row) throws IOException;
  }

  public RowReader(ParquetSource source, List<Column> columns) throws IOException {
    this.source = source;
    Zstd.load();
    try {
      file =
          ParquetFileReader.open(
              source,
              HadoopReadOptions.builder(new Configuration(false))
                  .usePageChecksumVerification(true)
                  .build());
    } catch (IOException | RuntimeException e) {
      throw explain(source, e);
    }
    try {
      MessageType stored = storedSchema();
      for (Column column : Column.ESSENTIAL) {
        if (!stored.containsField(column.label())) {
          throw new IllegalStateException("it has no column " + column.label());
        }
      }
      List<Column> present =
          columns.stream().filter(column -> stored.containsField(column.label())).toList();
      schema =
          new MessageType(
              stored.getName(),
              present.stream().map(column -> stored.getType(column.label())).toList());
      file.setRequestedSchema(schema);
      assembly = new Assembly(present, schema);
    } catch (RuntimeException e) {
      file.close();
      throw explain(source, e);
    }
  }

  /** Only what the file system did deliver can show that the file is damaged. */
  private static IOException explain(ParquetSource source, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnreadableFileException || cause instanceof FileNotFoundException) {
        return (IOException) cause;
      }
    }
    return new DamagedFileException(source.toString(), failure);
  }

  /** The keys and values in the file's footer. */
  public Map<String, String> footer() {
    return file.getFileMetaData().getKeyValueMetaData();
  }

  public long rowCount() {
    return file.getRecordCount();
  }

  MessageType storedSchema() {
    return file.getFileMetaData().getSchema();
  }

  public static void forEach(ParquetSource source, List<Column> columns, Sink sink)
      throws IOException {
    select(source, columns, row -> true, sink);
  }

  /** Gives the sink the rows that pass a test, and returns how many they are. */
  public static long select(
      ParquetSource source, List<Column> columns, Predicate<ResultRow> test, Sink sink)
      throws IOException {
    long count = 0;
    try (RowReader reader = new RowReader(source, columns)) {
      for (ResultRow row = reader.next(); row != null; row = reader.next()) {
        if (test.test(row)) {
          sink.accept(row);
          count++;
        }
      }
    }
    return count;
  }

  /** The next row, or null at the end. */
  public @Nullable ResultRow next() throws IOException {
    try {
      while (left == 0) {
        PageReadStore pages = file.readNextRowGroup();
        if (pages == null) {
          return null;
        }
        left = pages.getRowCount();
        group = new ColumnIOFactory().getColumnIO(schema).getRecordReader(pages, assembly);
      }
      left--;
      return requireNonNull(group).read();
    } catch (IOException | RuntimeException e) {
      throw explain(source, e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Collects the values that Parquet pushes, column by column, into a row. */
  private static final class Assembly extends RecordMaterializer<ResultRow> {
    private final List<Column> columns;
    private final @Nullable Object[] values;
    private final GroupConverter root;

    Assembly(List<Column> columns, MessageType schema) {
      this.columns = columns;
      values = new Object[columns.size()];
      root =
          new Group(
              () -> Arrays.fill(values, null),
              IntStream.range(0, values.length)
                  .mapToObj(i -> converter(schema.getType(i), i))
                  .toList());
    }

    private Converter converter(Type type, int index) {
      if (type.isPrimitive()) {
        return new Value(value -> values[index] = value, type);
      }
      List<Object> items = new ArrayList<>();
      Type element = type.asGroupType().getType(0).asGroupType().getType(0);
      return new Group(
          () -> {
            items.clear();
            values[index] = items;
          },
          List.of(new Group(() -> {}, List.of(new Value(items::add, element)))));
    }

    @Override
    public ResultRow getCurrentRecord() {
      for (int i = 0; i < values.length; i++) {
        if (values[i] instanceof List<?> items) {
          values[i] = List.copyOf(items);
        }
      }
      return ResultRow.of(columns, values);
    }

    @Override
    public GroupConverter getRootConverter() {
      return root;
    }
  }

  private static final class Group extends GroupConverter {
    private final Runnable onStart;
    private final List<Converter> children;

    Group(Runnable onStart, List<Converter> children) {
      this.onStart = onStart;
      this.children = children;
    }

    @Override
    public Converter getConverter(int index) {
      return children.get(index);
    }

    @Override
    public void start() {
      onStart.run();
    }

    @Override
    public void end() {}
  }

  private static final class Value extends PrimitiveConverter {
    private final Consumer<Object> sink;
    private final boolean isText;
    private String[] dictionary = {};

    Value(Consumer<Object> sink, Type type) {
      this.sink = sink;
      isText = type.asPrimitiveType().getPrimitiveTypeName().javaType == Binary.class;
    }

    @Override
    public boolean hasDictionarySupport() {
      return isText;
    }

    @Override
    public void setDictionary(Dictionary stored) {
      dictionary = new String[stored.getMaxId() + 1];
      Arrays.setAll(dictionary, id -> stored.decodeToBinary(id).toStringUsingUTF8());
    }

    @Override
    public void addValueFromDictionary(int id) {
      sink.accept(dictionary[id]);
    }

    @Override
    public void addBinary(Binary value) {
      sink.accept(new String(value.getBytesUnsafe(), UTF_8));
    }

    @Override
    public void addBoolean(boolean value) {
      sink.accept(value);
    }

    @Override
    public void addDouble(double value) {
      sink.accept(value);
    }

    @Override
    public void addInt(int value) {
      sink.accept(value);
    }

    @Override
    public void addLong(long value) {
      sink.accept(value);
    }
  }
}
