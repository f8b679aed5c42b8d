package org.fdt.jobs.spark;

import java.util.Optional;

/** What can be told of YARN without loading Spark. */
public final class Yarn {
  private Yarn() {}

  /**
   * The application's id, if YARN runs this command as its driver. It then wants Spark started
   * within 100 s, and runs the whole command again, under the same id, unless it ends well.
   */
  public static Optional<String> application() {
    return System.getProperty("spark.submit.deployMode", "").equals("cluster")
            && !HostContext.exists()
        ? Optional.ofNullable(System.getProperty("spark.yarn.app.id"))
        : Optional.empty();
  }
}
