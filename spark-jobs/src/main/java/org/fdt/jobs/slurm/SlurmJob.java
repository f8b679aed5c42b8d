package org.fdt.jobs.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The job that {@code scripts/slurm-sweep} runs in, as Slurm's variables and commands tell of it.
 */
public final class SlurmJob {
  /** The end of a job is kept for the running instances, the tables and the report. */
  private static final int KEPT_SHARE = 10;

  private static final Duration LEAST_KEPT = Duration.ofMinutes(2);
  private static final Duration MOST_KEPT = Duration.ofMinutes(30);

  /** Slurm's backfill scheduler gives a job without a limit one of 365 days when it starts it. */
  private static final int DAYS_OF_NO_LIMIT = 364;

  private static final Pattern TIME = Pattern.compile("(?:(?:(\\d+)-)?(\\d+):)?(\\d+):(\\d+)");
  private static final Pattern ADDRESS = Pattern.compile("NodeAddr=(\\S+)");

  private SlurmJob() {}

  /** Whether the script has started this JVM. Being in a job is not enough. */
  public static boolean isRunning() {
    return Boolean.getBoolean("fdt.slurm");
  }

  /** The budget that fits the job's time, if that has a limit and Slurm tells it. */
  public static Optional<Duration> budget(Consumer<String> log) {
    try {
      return timeLeft().flatMap(SlurmJob::budgetWithin);
    } catch (IOException e) {
      log.accept("warning: " + e.getMessage() + ", so the sweep runs until Slurm ends the job");
      return Optional.empty();
    }
  }

  private static Optional<String> timeLeft() throws IOException {
    String id = variable("SLURM_JOB_ID");
    // One id of an array stands for all its jobs.
    return ask("squeue", "--noheader", "--jobs=" + id, "--format=%A %L")
        .lines()
        .filter(line -> line.startsWith(id + " "))
        .findFirst()
        .map(line -> line.substring(id.length()).strip());
  }

  /**
   * The budget for so much time left.
   *
   * @param left as squeue writes it, such as {@code 1-12:00:00} or {@code UNLIMITED}
   */
  static Optional<Duration> budgetWithin(String left) {
    Matcher parts = TIME.matcher(left);
    if (!parts.matches() || number(parts, 1) >= DAYS_OF_NO_LIMIT) {
      return Optional.empty();
    }
    Duration time =
        Duration.ofDays(number(parts, 1))
            .plusHours(number(parts, 2))
            .plusMinutes(number(parts, 3))
            .plusSeconds(number(parts, 4));
    Duration wanted = Collections.max(List.of(time.dividedBy(KEPT_SHARE), LEAST_KEPT));
    return Optional.of(time.minus(Collections.min(List.of(wanted, MOST_KEPT, time.dividedBy(2)))));
  }

  private static long number(Matcher parts, int group) {
    return Long.parseLong(requireNonNullElse(parts.group(group), "0"));
  }

  static List<String> nodes() throws IOException {
    return ask("scontrol", "show", "hostnames", variable("SLURM_JOB_NODELIST")).lines().toList();
  }

  /** An address that the job's other nodes can reach, or loopback if there are none. */
  static String ownAddress(List<String> nodes) throws IOException {
    String own = variable("SLURMD_NODENAME");
    Optional<String> other = nodes.stream().filter(node -> !node.equals(own)).findFirst();
    if (other.isEmpty()) {
      return "127.0.0.1";
    }
    Matcher address = ADDRESS.matcher(ask("scontrol", "show", "node", other.get()));
    return addressTowards(address.find() ? address.group(1) : other.get());
  }

  /** This node's end of the route to a host. A node's own name often stands for loopback. */
  private static String addressTowards(String host) throws IOException {
    try (DatagramSocket probe = new DatagramSocket()) {
      // This only looks the route up, and sends nothing.
      probe.connect(new InetSocketAddress(InetAddress.getByName(host), 9));
      return probe.getLocalAddress().getHostAddress();
    } catch (IOException e) {
      throw new IOException("this node has no route to " + host + ": " + e.getMessage(), e);
    }
  }

  private static String variable(String name) throws IOException {
    String value = System.getenv(name);
    if (value == null) {
      throw new IOException("Slurm has not set " + name);
    }
    return value;
  }

  private static String ask(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    // A user's defaults for squeue could hide the job.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    Process process = builder.start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("Slurm does not answer " + String.join(" ", command));
    }
    return answer;
  }
}
