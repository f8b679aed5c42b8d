package org.fdt.jobs;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.TaskContext;

/** Local files under the scheme {@code moody}, whose reads time out when a test says so. */
public final class MoodyFiles extends RawLocalFileSystem {
  /** The names of the files whose reads time out in the first attempt of every task. */
  static volatile String onceInTasks = "";

  /** The names of those whose reads always do. */
  static volatile String always = "";

  /** How many reads have timed out, by the file's extension. */
  static final Map<String, Integer> TIMEOUTS = new ConcurrentHashMap<>();

  @Override
  public URI getUri() {
    return URI.create("moody:///");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    FSDataInputStream in = super.open(path, bufferSize);
    String name = path.getName();
    TaskContext task = TaskContext.get();
    boolean fails =
        name.matches(always)
            || (name.matches(onceInTasks) && task != null && task.attemptNumber() == 0);
    if (!fails) {
      return in;
    }
    in.close();
    return new FSDataInputStream(
        new FSInputStream() {
          @Override
          public int read() throws IOException {
            TIMEOUTS.merge(name.replaceFirst(".*\\.", ""), 1, Integer::sum);
            throw new SocketTimeoutException("Read timed out");
          }

          @Override
          public void seek(long position) {}

          @Override
          public long getPos() {
            return 0;
          }

          @Override
          public boolean seekToNewSource(long position) {
            return false;
          }
        });
  }
}
