package org.fdt.jobs.store;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.fdt.jobs.io.HadoopStorage;

/**
 * Local files under the scheme {@code faulty}. After a set number of changes, all further ones
 * fail.
 */
public final class FaultyFiles extends RawLocalFileSystem {
  static final AtomicInteger STEPS_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  /** So many heartbeats of a lock end in an unchecked exception. */
  static final AtomicInteger BEATS_TO_FAIL = new AtomicInteger();

  static HadoopStorage storage() {
    Configuration configuration = new Configuration(false);
    configuration.set("fs.faulty.impl", FaultyFiles.class.getName());
    return new HadoopStorage(configuration);
  }

  private static void step() throws IOException {
    if (STEPS_LEFT.getAndDecrement() <= 0) {
      throw new IOException("No space left on device");
    }
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  protected OutputStream createOutputStreamWithMode(
      Path path, boolean append, FsPermission permission) throws IOException {
    if (path.getName().endsWith(".beat") && BEATS_TO_FAIL.getAndDecrement() > 0) {
      throw new IllegalStateException("the token has expired");
    }
    return new FilterOutputStream(super.createOutputStreamWithMode(path, append, permission)) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length / 2);
        step();
        out.write(bytes, offset + length / 2, length - length / 2);
      }
    };
  }

  /** As on HDFS, a rename never overwrites, and it may fail after it has happened. */
  @Override
  public boolean rename(Path source, Path target) throws IOException {
    step();
    boolean renamed = !exists(target) && super.rename(source, target);
    step();
    return renamed;
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (exists(path) && getFileStatus(path).isDirectory()) {
      for (FileStatus child : listStatus(path)) {
        delete(child.getPath(), true);
      }
    }
    step();
    return super.delete(path, recursive);
  }
}
