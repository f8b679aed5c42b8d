package org.fdt.jobs.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fdt.spi.Formulation;
import org.fdt.spi.Storage;

/**
 * The only storage that runs users' programs. A task closes it when it ends, and the next task of
 * the same owner takes them over.
 */
public final class Programs implements Storage, AutoCloseable {
  private final Storage files;
  private final File driversDirectory;
  private final Terms terms;
  private final Map<List<String>, Program> programs = new ConcurrentHashMap<>();
  private boolean isClosed;

  /**
   * How programs are run.
   *
   * @param owner names the sweep or the check
   * @param limit how long a program may take for one graph
   * @param remembers whether the same graphs come up again, as they do in a search
   */
  public record Terms(String owner, Duration limit, boolean remembers) {}

  /** Starts nothing yet. */
  public Programs(Storage files, String driversDirectory, Terms terms) {
    this.files = files;
    this.driversDirectory = new File(driversDirectory);
    this.terms = terms;
  }

  /**
   * Ends the programs that an owner's tasks have left running in this JVM. Elsewhere they end after
   * a pause.
   */
  public static void endAll(String owner) {
    ProgramPool.endAll(owner);
  }

  @Override
  public List<Entry> list(String folderOrGlob) throws IOException {
    return files.list(folderOrGlob);
  }

  @Override
  public InputStream open(String location) throws IOException {
    return files.open(location);
  }

  @Override
  public synchronized Formulation program(List<String> command) {
    Program program =
        programs.computeIfAbsent(
            command,
            absent ->
                new Program(
                    new ProgramPool.Key(terms.owner, command, directory(command)),
                    terms.remembers,
                    terms.limit));
    if (isClosed) {
      program.close();
    }
    return program;
  }

  /** The executor's own directory is where {@code spark-submit --files} puts a script. */
  private File directory(List<String> command) {
    boolean isShipped =
        command.stream().map(File::new).anyMatch(word -> !word.isAbsolute() && word.isFile());
    return isShipped || !driversDirectory.isDirectory()
        ? new File("").getAbsoluteFile()
        : driversDirectory;
  }

  /** How long the programs took to start, since this was opened. */
  public long startingNanos() {
    return programs.values().stream().mapToLong(Program::startingNanos).sum();
  }

  /** Lets a later task use the formulations that it has given out. */
  public synchronized Programs reopen() {
    isClosed = false;
    programs.values().forEach(Program::reopen);
    return this;
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    programs.values().forEach(Program::close);
  }
}
