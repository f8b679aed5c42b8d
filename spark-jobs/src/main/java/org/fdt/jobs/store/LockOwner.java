package org.fdt.jobs.store;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The run behind a lock. All of it is in the lock file's name, so a lock is never seen half
 * written.
 *
 * @param processes identifies the host's table of processes, which each container has its own of
 */
public record LockOwner(String runId, String host, String processes, long pid, long startMillis) {
  /** A process's start time is derived from the clock, which may have been adjusted since. */
  private static final long START_SLACK_MILLIS = 10_000;

  private static final Pattern NAME =
      Pattern.compile("([^@]+)@([^@]+)@(\\d+)@(\\d{1,18})@(\\d{1,18})\\.lock");

  static LockOwner current(String runId) {
    ProcessHandle self = ProcessHandle.current();
    return new LockOwner(runId, hostName(), processTable(), self.pid(), startOf(self).orElse(0L));
  }

  static Optional<LockOwner> parse(String fileName) {
    Matcher name = NAME.matcher(fileName);
    if (!name.matches()) {
      return Optional.empty();
    }
    long pid = Long.parseLong(name.group(4));
    long start = Long.parseLong(name.group(5));
    return Optional.of(new LockOwner(name.group(1), name.group(2), name.group(3), pid, start));
  }

  String fileName() {
    return runId + "@" + host + "@" + processes + "@" + pid + "@" + startMillis + ".lock";
  }

  /** Whether the process lives, if this host can tell. */
  Optional<Boolean> isAlive() {
    if (!host.equals(hostName()) || !processes.equals(processTable())) {
      return Optional.empty();
    }
    return Optional.of(
        ProcessHandle.of(pid)
            .filter(
                process ->
                    Math.abs(startOf(process).orElse(startMillis) - startMillis)
                            < START_SLACK_MILLIS
                        && !isZombie())
            .isPresent());
  }

  private boolean isZombie() {
    try {
      return Files.readString(Paths.get("/proc/" + pid + "/stat")).matches("(?s).*\\) Z .*");
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<Long> startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli);
  }

  private static String hostName() {
    try {
      java.nio.file.Path linux = Paths.get("/proc/sys/kernel/hostname");
      String name =
          Files.exists(linux) ? Files.readString(linux) : InetAddress.getLocalHost().getHostName();
      return name.strip().replaceAll("[^\\w.-]", "_");
    } catch (IOException e) {
      return "unknown";
    }
  }

  private static String processTable() {
    try {
      return "0"
          + Files.readSymbolicLink(Paths.get("/proc/self/ns/pid")).toString().replaceAll("\\D", "");
    } catch (IOException e) {
      return "0";
    }
  }

  @Override
  public String toString() {
    return "run " + runId + " (process " + pid + " on " + host + ")";
  }
}
