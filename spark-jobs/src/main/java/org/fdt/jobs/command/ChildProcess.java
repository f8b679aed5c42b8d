package org.fdt.jobs.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * A user's program while it runs. Where the system has {@code setsid}, the program leads a process
 * group of its own. So Ctrl-C does not crash it, and whatever it has started can be ended with it.
 */
final class ChildProcess {
  private static final int ERROR_BYTES_KEPT = 2000;
  private static final long EXIT_MILLIS = 500;
  private static final int CODE_AFTER_TERM = 128 + 15;

  private static final List<String> OWN_GROUP =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(file -> new File(file).canExecute())
          .limit(1)
          .toList();

  private final Process process;

  /** Kills the program when its own input ends, as it does even if this JVM is killed. */
  private final Process reaper;

  private final Thread errorReader = new Thread(this::readErrors, "fdt-program-errors");
  private final AtomicReference<byte[]> errors = new AtomicReference<>(new byte[0]);

  private ChildProcess(Process process, Process reaper) {
    this.process = process;
    this.reaper = reaper;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the reaper to be told.
  static ChildProcess start(List<String> command, File directory) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(inOwnGroup(command)).directory(directory);
    // This spares a Python script the commonest mistake, which is not to flush.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    Process process = builder.start();
    ChildProcess child;
    try {
      String target = (OWN_GROUP.isEmpty() ? "" : "-") + process.pid();
      child =
          new ChildProcess(
              process,
              new ProcessBuilder(
                      inOwnGroup(List.of("/bin/sh", "-c", "read line; kill -s KILL -- " + target)))
                  .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                  .redirectErrorStream(true)
                  .start());
    } catch (IOException e) {
      process.destroyForcibly();
      throw e;
    }
    child.errorReader.setDaemon(true);
    child.errorReader.start();
    // What a crashed program leaves behind would keep its output open.
    process.onExit().thenRun(() -> close(child.reaper.getOutputStream()));
    return child;
  }

  private static List<String> inOwnGroup(List<String> command) {
    return Stream.concat(OWN_GROUP.stream(), command.stream()).toList();
  }

  OutputStream input() {
    return process.getOutputStream();
  }

  InputStream output() {
    return process.getInputStream();
  }

  private void readErrors() {
    byte[] buffer = new byte[1 << 13];
    try (InputStream in = process.getErrorStream()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.writeBytes(errors.get());
        both.write(buffer, 0, count);
        errors.set(
            Arrays.copyOfRange(
                both.toByteArray(), Math.max(0, both.size() - ERROR_BYTES_KEPT), both.size()));
      }
    } catch (IOException e) {
      // The program has been ended.
    }
  }

  /** Whether the signal TERM has ended it, which {@link #stop} never sends. */
  boolean wasTerminated() {
    return !process.isAlive() && process.exitValue() == CODE_AFTER_TERM;
  }

  /** The end of its error output. */
  String errors() {
    return new String(errors.get(), UTF_8).strip();
  }

  /**
   * Ends the program and all that it has started.
   *
   * @param isPatient whether it may first end by itself, at the end of its input. No thread may be
   *     writing to it then.
   * @return its exit code, if it did
   */
  OptionalInt stop(boolean isPatient) {
    boolean wasInterrupted = Thread.interrupted();
    List<ProcessHandle> descendants = process.descendants().toList();
    OptionalInt code = OptionalInt.empty();
    try {
      if (isPatient) {
        close(input());
        code =
            process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS)
                ? OptionalInt.of(process.exitValue())
                : code;
      }
      kill(descendants);
      reaper.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
      process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
      errorReader.join(EXIT_MILLIS);
    } catch (InterruptedException e) {
      kill(descendants);
      wasInterrupted = true;
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
    return code;
  }

  /** The process's own method would also close the pipe that still holds its last errors. */
  private void kill(List<ProcessHandle> descendants) {
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    close(reaper.getOutputStream());
  }

  private static void close(OutputStream pipe) {
    try {
      pipe.close();
    } catch (IOException e) {
      // Its reader has ended already.
    }
  }
}
