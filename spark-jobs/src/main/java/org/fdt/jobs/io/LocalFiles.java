package org.fdt.jobs.io;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local file system without three of Hadoop's habits: checksum files beside the data, a rename
 * that falls back on copying, and a {@code chmod} process for every file.
 */
final class LocalFiles extends RawLocalFileSystem {
  LocalFiles(Configuration configuration) throws IOException {
    initialize(URI.create("file:///"), configuration);
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    Files.move(
        pathToFile(source).toPath(), pathToFile(target).toPath(), StandardCopyOption.ATOMIC_MOVE);
    return true;
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The user's umask has already been applied.
  }
}
