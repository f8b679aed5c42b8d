package org.fdt.jobs.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** A Parquet file to read: on a file system, or in memory after the driver has sent it. */
public final class ParquetSource implements InputFile {
  private final String name;
  private final long length;
  private final Opener opener;

  private interface Opener {
    SeekableInputStream open() throws IOException;
  }

  private ParquetSource(String name, long length, Opener opener) {
    this.name = name;
    this.length = length;
    this.opener = opener;
  }

  public static ParquetSource of(FileSystem files, Path path) throws IOException {
    return new ParquetSource(
        path.toString(),
        files.getFileStatus(path).getLen(),
        () -> HadoopStreams.wrap(files.open(path)));
  }

  public static ParquetSource of(String name, byte[] content) {
    return new ParquetSource(
        name,
        content.length,
        () -> {
          ByteArrayInputStream in = new ByteArrayInputStream(content);
          return new DelegatingSeekableInputStream(in) {
            @Override
            public long getPos() {
              return content.length - (long) in.available();
            }

            @Override
            public void seek(long position) throws IOException {
              in.reset();
              in.skipNBytes(position);
            }
          };
        });
  }

  @Override
  public long getLength() {
    return length;
  }

  @Override
  public SeekableInputStream newStream() throws IOException {
    return opener.open();
  }

  @Override
  public String toString() {
    return name;
  }
}
