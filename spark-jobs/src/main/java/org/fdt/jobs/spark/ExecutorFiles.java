package org.fdt.jobs.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.fdt.jobs.command.Programs;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.spi.Block;
import org.fdt.spi.Storage;

/**
 * An executor's view of the files: the shared file systems, and copies of the driver's local files.
 */
public record ExecutorFiles(
    Broadcast<SerializableConfiguration> configuration,
    Map<String, Broadcast<byte[]>> copies,
    String driversDirectory)
    implements Storage, Serializable {
  /** The words of the blocks' details, which include the locations of the files that they read. */
  public static List<String> locationsOf(List<Block> blocks) {
    return blocks.stream()
        .flatMap(block -> Stream.of(block.detail().split(" ")))
        .distinct()
        .toList();
  }

  @Override
  public List<Entry> list(String folderOrGlob) throws IOException {
    return storage().list(folderOrGlob);
  }

  @Override
  public InputStream open(String location) throws IOException {
    Broadcast<byte[]> copy = copies.get(location);
    return copy == null ? storage().open(location) : new ByteArrayInputStream(copy.value());
  }

  public ParquetSource parquet(String location) throws IOException {
    Broadcast<byte[]> copy = copies.get(location);
    Path path = new Path(URI.create(location));
    return copy == null
        ? ParquetSource.of(storage().fileSystem(path), path)
        : ParquetSource.of(path.toString(), copy.value());
  }

  /** These files, with leave to run users' programs. */
  public Programs withPrograms(Programs.Terms terms) {
    return new Programs(this, driversDirectory, terms);
  }

  public HadoopStorage storage() {
    return new HadoopStorage(configuration.value().value());
  }
}
