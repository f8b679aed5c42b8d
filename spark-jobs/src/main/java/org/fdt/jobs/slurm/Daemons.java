package org.fdt.jobs.slurm;

import java.io.File;
import java.time.Duration;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.master.ui.MasterWebUI;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.deploy.worker.ui.WorkerWebUI;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * Spark's master and worker, for nodes that other people use too. Each listens on one port, answers
 * only to a secret, and encrypts its traffic.
 *
 * <p>Spark's own always start a web server, where anyone could read logs or kill the application,
 * and no setting stops that. So these are given pages that are never served.
 */
final class Daemons {
  /** Where a worker, and the executors that it starts, find the secret. */
  static final String SECRET_VARIABLE = "_SPARK_AUTH_SECRET";

  /** The memory that each worker offers and each executor asks for. Neither is the real size. */
  static final int NOMINAL_MIB = 1024;

  /** Slurm may suspend a job for days, and itself sees to a node that has died. */
  static final Duration LONGEST_SILENCE = Duration.ofDays(20);

  private Daemons() {}

  /** Changes some settings so that whatever is started with them answers only to the secret. */
  static SparkConf withSecret(SparkConf settings, String secret) {
    return settings
        .set("spark.authenticate", "true")
        .set("spark.authenticate.secret", secret)
        .set("spark.network.crypto.enabled", "true")
        .set("spark.network.crypto.authEngineVersion", "2")
        .set("spark.network.crypto.cipher", "AES/GCM/NoPadding")
        .set("spark.network.crypto.saslFallback", "false");
  }

  private static SparkConf settings(String secret) {
    return withSecret(new SparkConf(false), secret)
        .set("spark.master.rest.enabled", "false")
        .set("spark.port.maxRetries", "0")
        .set("spark.worker.timeout", Long.toString(LONGEST_SILENCE.toSeconds()));
  }

  private static SecurityManager security(SparkConf settings) {
    return new SecurityManager(
        settings, Option.empty(), SecurityManager.$lessinit$greater$default$3());
  }

  /** Starts a master. With the number 0, the system picks its port. */
  static Master master(String host, int number, String secret) {
    SparkConf settings = settings(secret);
    SecurityManager security = security(settings);
    RpcEnv port = RpcEnv.create("sparkMaster", host, number, settings, security, false);
    Master master = new QuietMaster(port, security, settings);
    port.setupEndpoint("Master", master);
    return master;
  }

  static RpcEnv worker(
      String host, String secret, RpcAddress master, int cores, int mebibytes, File folder) {
    SparkConf settings = settings(secret);
    SecurityManager security = security(settings);
    RpcEnv port = RpcEnv.create("sparkWorker", host, 0, settings, security, false);
    port.setupEndpoint(
        "Worker", new QuietWorker(port, master, cores, mebibytes, folder, security, settings));
    return port;
  }

  private static final class QuietMaster extends Master {
    private @Nullable MasterWebUI pages;

    QuietMaster(RpcEnv port, SecurityManager security, SparkConf settings) {
      super(port, port.address(), 0, security, settings);
    }

    @Override
    public MasterWebUI org$apache$spark$deploy$master$Master$$webUi() {
      if (pages == null) {
        pages =
            new MasterWebUI(this, 0) {
              @Override
              public void bind() {}

              @Override
              public void stop() {}
            };
      }
      return pages;
    }
  }

  private static final class QuietWorker extends Worker {
    private @Nullable WorkerWebUI pages;

    QuietWorker(
        RpcEnv port,
        RpcAddress master,
        int cores,
        int mebibytes,
        File folder,
        SecurityManager security,
        SparkConf settings) {
      super(
          port,
          0,
          cores,
          mebibytes,
          new RpcAddress[] {master},
          "Worker",
          folder.getPath(),
          settings,
          security,
          Option.empty(),
          null);
    }

    @Override
    public WorkerWebUI org$apache$spark$deploy$worker$Worker$$webUi() {
      if (pages == null) {
        pages =
            new WorkerWebUI(this, workDir(), 0) {
              @Override
              public void bind() {}

              @Override
              public void stop() {}
            };
      }
      return pages;
    }
  }
}
