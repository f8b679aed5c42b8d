package org.fdt.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Where a family's files are. In a sweep this is any Hadoop file system. */
public interface Storage {
  /**
   * A file.
   *
   * @param name its path below the folder, or below the glob's last plain folder
   * @param stamp one word that changes whenever the file may have changed
   */
  record Entry(String name, String location, String stamp) {}

  /** The files in a folder and below it, or those that match a glob, in order of name. */
  List<Entry> list(String folderOrGlob) throws IOException;

  InputStream open(String location) throws IOException;
}
