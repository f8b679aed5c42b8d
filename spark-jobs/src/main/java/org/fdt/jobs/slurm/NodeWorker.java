package org.fdt.jobs.slurm;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.apache.spark.rpc.RpcAddress;

/**
 * The program of {@code scripts/slurm-worker}. It ends when the driver closes its input, or dies.
 */
final class NodeWorker {
  private static final int CONNECT_MILLIS = 30_000;

  private NodeWorker() {}

  /** Takes the master's URL, the number of cores, and a folder for the executors. */
  public static void main(String[] arguments) {
    int code = 0;
    try {
      RpcAddress master = RpcAddress.fromSparkURL(arguments[0]);
      Daemons.worker(
          addressTowards(master),
          requireNonNull(System.getenv(Daemons.SECRET_VARIABLE)),
          master,
          Integer.parseInt(arguments[1]),
          Daemons.NOMINAL_MIB,
          new File(arguments[2]));
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      code = 1;
    }
    // The worker's hooks end its executor.
    System.exit(code);
  }

  /** This node's end of a connection to the master, which the other nodes can reach too. */
  private static String addressTowards(RpcAddress master) throws IOException {
    try (Socket probe = new Socket()) {
      probe.connect(new InetSocketAddress(master.host(), master.port()), CONNECT_MILLIS);
      return probe.getLocalAddress().getHostAddress();
    } catch (IOException e) {
      throw new IOException(
          "%s cannot reach the master at %s (%s); a firewall must let the job's nodes connect to each other on any port"
              .formatted(System.getenv("SLURMD_NODENAME"), master, e.getMessage()),
          e);
    }
  }
}
