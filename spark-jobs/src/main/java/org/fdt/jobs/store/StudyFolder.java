package org.fdt.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.fdt.Fdt;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.io.ParquetSource;
import org.fdt.jobs.io.UnreadableFileException;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.InvalidInputException;

/**
 * The layout of a study's folder, and the one way in which files appear in it: whole, by a rename.
 */
public final class StudyFolder {
  private static final String MANIFEST = "study.json";

  /** A replacement waits under this suffix on file systems whose rename does not overwrite. */
  private static final String NEXT = ".next";

  private final FileSystem files;
  private final Path root;
  private final String writer = RunRecord.newId();
  private volatile Fence fence = () -> {};

  /** Writes a file's bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Fails if this program may no longer change the folder. */
  interface Fence {
    void check() throws IOException;
  }

  public StudyFolder(HadoopStorage storage, String typed) throws IOException {
    root = storage.resolve(typed);
    files = storage.fileSystem(root);
  }

  public FileSystem files() {
    return files;
  }

  public Path path(String relative) {
    return new Path(root, relative);
  }

  /** Where the folder is, and where this program runs. */
  public Manifest.Place place() {
    return new Manifest.Place(
        root.toString(), new Path(new File("").getAbsoluteFile().toURI()).toString());
  }

  /** The id of the run that works through this object. */
  public String runId() {
    return writer;
  }

  void setFence(Fence next) {
    fence = next;
  }

  /** The manifest, if the folder has one. A newer format is refused. */
  public Optional<Manifest> findManifest() throws IOException {
    if (files.exists(root) && !files.getFileStatus(root).isDirectory()) {
      throw new InvalidInputException(this + " is a file, not a study's folder");
    }
    Optional<String> text = read(MANIFEST);
    if (text.isEmpty()) {
      if (!resultFiles().isEmpty() && read(MANIFEST).isEmpty()) {
        throw new InvalidInputException(
            this + " has results but no " + MANIFEST + " to say what they mean");
      }
      return Optional.empty();
    }
    String name = this + "/" + MANIFEST;
    int version = Json.read(name, text.get(), Version.class).formatVersion();
    if (version > ResultRow.FORMAT_VERSION) {
      throw new InvalidInputException(
          "%s has format version %s, and FDT %s reads up to %s: use a newer FDT"
              .formatted(this, version, Fdt.version(), ResultRow.FORMAT_VERSION));
    }
    if (version < 1) {
      throw new InvalidInputException(name + " is damaged: it has no format version");
    }
    Manifest stored = Json.read(name, text.get(), Manifest.class);
    return Optional.of(version == 1 ? Migration.ofFormat1(stored) : stored);
  }

  private record Version(int formatVersion) {}

  public Manifest manifest() throws IOException {
    return findManifest()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    this + " is not a study's folder: it has no " + MANIFEST));
  }

  public void save(Manifest manifest) throws IOException {
    replace(MANIFEST, Json.write(manifest) + "\n");
  }

  public void save(RunRecord run) throws IOException {
    replace("runs/" + run.runId() + ".json", Json.write(run) + "\n");
  }

  /** The latest run that solved anything or is still at it; failing that, the latest. */
  public Optional<RunRecord> latestRun() throws IOException {
    return runs().stream().reduce((old, next) -> next.cores() > 0 || old.cores() == 0 ? next : old);
  }

  /** The records of the runs, the oldest first. */
  public List<RunRecord> runs() throws IOException {
    List<String> names =
        list(path("runs")).stream()
            .map(entry -> "runs/" + entry.getPath().getName())
            .filter(name -> name.endsWith(".json"))
            .toList();
    return InParallel.map(
            names,
            name -> read(name).map(text -> Json.read(this + "/" + name, text, RunRecord.class)))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** The published result files, in order of path. */
  public List<FileStatus> resultFiles() throws IOException {
    return parquetBelow(path("results"));
  }

  List<FileStatus> parquetBelow(Path folder) throws IOException {
    List<FileStatus> found = new ArrayList<>();
    for (FileStatus child : list(folder)) {
      if (child.isDirectory()) {
        found.addAll(parquetBelow(child.getPath()));
      } else if (child.getPath().getName().matches("[^._].*\\.parquet")) {
        found.add(child);
      }
    }
    return found;
  }

  /** A folder's entries in order of name; none if it does not exist. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Stream.of(files.listStatus(folder)).sorted().toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  public ParquetSource source(Path file) throws IOException {
    return ParquetSource.of(files, file);
  }

  public Optional<String> read(String relative) throws IOException {
    return bytes(relative).map(content -> new String(content, UTF_8));
  }

  public Optional<byte[]> bytes(String relative) throws IOException {
    for (String name : List.of(relative, relative + NEXT, relative)) {
      try (InputStream in = files.open(path(name))) {
        return Optional.of(in.readAllBytes());
      } catch (FileNotFoundException e) {
        // It is absent, or in the middle of being replaced.
      }
    }
    return Optional.empty();
  }

  /** Makes a new file. Nobody sees it until all of it is on disk. */
  void create(Path target, Content content) throws IOException {
    Path staged = stage(target, content);
    move(staged, target);
  }

  public void replace(String relative, String text) throws IOException {
    replace(relative, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Makes a file or replaces it. Whenever this stops, {@link #read} finds the old one or the new.
   */
  public void replace(String relative, Content content) throws IOException {
    Path target = path(relative);
    Path staged = stage(target, content);
    if (target.toUri().getScheme().equals("file") || !files.exists(target)) {
      move(staged, target);
    } else {
      Path next = target.suffix(NEXT);
      delete(next);
      move(staged, next);
      delete(target);
      move(next, target);
    }
  }

  private Path stage(Path target, Content content) throws IOException {
    Path staged = path("staging/" + writer + "-" + UUID.randomUUID());
    try {
      writeDurably(files, staged, content);
    } catch (DamagedFileException | UnreadableFileException e) {
      throw e;
    } catch (IOException e) {
      throw failure("write", target, e);
    }
    return staged;
  }

  /** Writes a new file through to the disk. If that fails, it is removed. */
  static void writeDurably(FileSystem files, Path file, Content content) throws IOException {
    try (FSDataOutputStream out = files.create(file, false)) {
      content.writeTo(out);
      out.flush();
      if (out.hasCapability("hsync")) {
        out.hsync();
      }
    } catch (IOException | FSError e) {
      // Hadoop reports a full local disk as an Error.
      IOException failure = e instanceof IOException checked ? checked : new IOException(e);
      try {
        files.delete(file, false);
      } catch (IOException also) {
        failure.addSuppressed(also);
      }
      throw failure;
    }
  }

  void move(Path source, Path target) throws IOException {
    fence.check();
    try {
      if (!files.mkdirs(target.getParent()) || !files.rename(source, target)) {
        throw new IOException("the file system refused the rename");
      }
    } catch (IOException e) {
      throw failure("commit", target, e);
    }
  }

  public void delete(Path path) throws IOException {
    fence.check();
    try {
      if (files.exists(path) && !files.delete(path, true) && files.exists(path)) {
        throw new IOException("the file system refused");
      }
    } catch (IOException e) {
      throw failure("delete", path, e);
    }
  }

  private static IOException failure(String verb, Path target, Throwable cause) {
    // Parquet wraps the file system's message in pages of its own.
    Throwable root = cause;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return new IOException(
        "cannot %s %s: %s. What was committed is whole; the same command carries on from there"
            .formatted(
                verb, target, String.valueOf(root.getMessage()).lines().findFirst().orElse("")),
        cause);
  }

  /** The folder as users would write it. */
  @Override
  public String toString() {
    return root.toUri().getScheme().equals("file") ? root.toUri().getPath() : root.toString();
  }
}
