package org.fdt.jobs.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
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
    String name = path.toString();
    return new ParquetSource(
        name,
        fetch(name, () -> files.getFileStatus(path).getLen()),
        () -> new Remote(name, fetch(name, () -> files.open(path))));
  }

  private interface Fetch<T> {
    T get() throws IOException;
  }

  /** Marks the file system's own failures, so that they are not taken for damage. */
  private static <T> T fetch(String name, Fetch<T> step) throws IOException {
    try {
      return step.get();
    } catch (FileNotFoundException | EOFException | ChecksumException e) {
      throw e;
    } catch (IOException | UncheckedIOException e) {
      throw new UnreadableFileException(name, e);
    }
  }

  /** A stream from a file system, all of whose reads go through {@link #fetch}. */
  private static final class Remote extends DelegatingSeekableInputStream {
    private final String name;
    private final FSDataInputStream in;

    Remote(String name, FSDataInputStream in) {
      super(
          new FilterInputStream(in) {
            @Override
            public int read() throws IOException {
              return fetch(name, super::read);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
              return fetch(name, () -> super.read(bytes, offset, length));
            }
          });
      this.name = name;
      this.in = in;
    }

    @Override
    public long getPos() throws IOException {
      return fetch(name, in::getPos);
    }

    @Override
    public void seek(long position) throws IOException {
      if (position < 0) {
        throw new EOFException("it points before its own start");
      }
      fetch(
          name,
          () -> {
            in.seek(position);
            return position;
          });
    }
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
