package org.fdt.jobs.spark;

import java.net.URI;
import java.util.stream.Stream;
import org.apache.logging.log4j.core.config.Configurator;

/** Spark's and Hadoop's own logging. */
public final class Logs {
  private Logs() {}

  /** Makes it quiet, or not, unless it is a host's or the user has named a log4j configuration. */
  public static void configure(boolean verbose) {
    if (!HostContext.exists()
        && Stream.of("log4j2.configurationFile", "log4j.configurationFile")
            .allMatch(key -> System.getProperty(key) == null)) {
      System.setProperty("fdt.log.level", verbose ? "info" : "off");
      Configurator.reconfigure(URI.create("classpath:org/fdt/jobs/spark/log4j2.properties"));
    }
  }
}
