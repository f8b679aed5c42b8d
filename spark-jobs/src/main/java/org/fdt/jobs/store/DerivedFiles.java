package org.fdt.jobs.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdt.spi.Seeds;

/**
 * The files that are made from a study's rows, in two sets. Each set is written with a list of
 * checksums, which tells a file that has been edited from one that is merely out of date.
 */
public enum DerivedFiles {
  TABLES("tables", "worst"),
  REPORT("report");

  private static final String CHECKSUMS = "/checksums.txt";
  private static final String SEPARATOR = "  ";

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<String> folders;

  DerivedFiles(String... folders) {
    this.folders = List.of(folders);
  }

  private String list() {
    return folders.get(0) + CHECKSUMS;
  }

  /**
   * Replaces the set. While that goes on there is no list, so a kill leaves nothing that looks
   * edited.
   *
   * @param files their contents by path, in the order in which to write them
   */
  public void write(StudyFolder folder, Map<String, byte[]> files) throws IOException {
    Map<String, String> former = checksums(folder);
    folder.delete(folder.path(list()));
    for (String path : present(folder)) {
      if (former.containsKey(path) && !files.containsKey(path)) {
        folder.delete(folder.path(path));
      }
    }
    StringBuilder lines = new StringBuilder();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      folder.replace(file.getKey(), out -> out.write(file.getValue()));
      lines.append(checksum(file.getValue())).append(SEPARATOR).append(file.getKey()).append('\n');
    }
    folder.replace(list(), lines.toString());
  }

  /** The paths of all files in the set's folders, whoever has put them there. */
  public List<String> present(StudyFolder folder) throws IOException {
    List<String> paths = new ArrayList<>();
    for (String name : folders) {
      folder.list(folder.path(name)).stream()
          .filter(file -> file.isFile() && !file.getPath().getName().startsWith("."))
          .map(file -> name + "/" + file.getPath().getName())
          .filter(path -> !path.equals(list()))
          .forEach(paths::add);
    }
    return paths;
  }

  /** The paths of the files that no longer have their checksums. */
  public List<String> edited(StudyFolder folder) throws IOException {
    Map<String, String> checksums = checksums(folder);
    List<String> edited = new ArrayList<>();
    for (String path : present(folder)) {
      if (checksums.containsKey(path)
          && folder
              .bytes(path)
              .filter(content -> !checksum(content).equals(checksums.get(path)))
              .isPresent()) {
        edited.add(path);
      }
    }
    // A sweep may be replacing them meanwhile.
    return checksums.equals(checksums(folder)) ? edited : List.of();
  }

  /** Whether the list has this content under this path. */
  public boolean vouchesFor(StudyFolder folder, String path, byte[] content) throws IOException {
    return checksum(content).equals(checksums(folder).get(path));
  }

  /** The list as it stands, by path. It is empty if there is none. */
  public Map<String, String> checksums(StudyFolder folder) throws IOException {
    Map<String, String> checksums = new HashMap<>();
    folder
        .read(list())
        .orElse("")
        .lines()
        .map(line -> line.split(SEPARATOR, 2))
        .filter(fields -> fields.length == 2)
        .forEach(fields -> checksums.put(fields[1], fields[0]));
    return checksums;
  }

  /** SHA-256, whatever line ends a transfer has given the file. */
  public static String checksum(byte[] content) {
    return Seeds.fingerprint(
        new String(content, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1));
  }
}
