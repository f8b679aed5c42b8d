package org.fdt.jobs.slurm;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.rpc.RpcAddress;

/**
 * The daemons of {@code scripts/local-cluster}, and the secret that they answer to. The script
 * keeps that in a file that only its user can read, where the user's drivers find it.
 */
public final class LocalCluster {
  private static final Pattern URL =
      Pattern.compile("spark://(?:localhost|127\\.0\\.0\\.1):(\\d+)");
  private static final int WORKER_MIB = 2048;

  private LocalCluster() {}

  /** Takes the master's URL. A worker of one core also takes its own address, and a folder. */
  public static void main(String[] arguments) {
    RpcAddress master = RpcAddress.fromSparkURL(arguments[0]);
    String secret = requireNonNull(System.getenv(Daemons.SECRET_VARIABLE));
    if (arguments.length == 1) {
      Daemons.master(master.host(), master.port(), secret).rpcEnv().awaitTermination();
    } else {
      Daemons.worker(arguments[1], secret, master, 1, WORKER_MIB, new File(arguments[2]))
          .awaitTermination();
    }
  }

  /**
   * Gives a driver's settings the secret, if the master is one that this user's script has started.
   */
  public static void admit(SparkConf settings, String url) {
    Matcher local = URL.matcher(url);
    if (!local.matches()) {
      return;
    }
    File file = new File(System.getenv("HOME") + "/.cache/fdt/cluster-" + local.group(1));
    try {
      // The master's process id comes first, and tells a file that a crash has left behind.
      String[] words =
          file.exists() ? Files.readString(file.toPath()).strip().split(" ", -1) : new String[0];
      if (words.length == 2 && ProcessHandle.of(Long.parseLong(words[0])).isPresent()) {
        Daemons.withSecret(settings, words[1]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the cluster's secret in " + file, e);
    }
  }
}
