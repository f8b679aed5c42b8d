package org.fdt.jobs.spark;

import java.util.Optional;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import scala.Option;

/**
 * A Spark context that another program, such as a notebook, runs in this JVM. A command is then a
 * guest: it uses the context with the settings that it has, and leaves it and the JVM running.
 */
public final class HostContext {
  /** The setting that marks a context which a command has started. */
  static final String OURS = "spark.fdt.started";

  private HostContext() {}

  static Optional<SparkContext> find() {
    Option<SparkContext> active = SparkContext$.MODULE$.getActive();
    return active.isDefined() && !active.get().conf().contains(OURS)
        ? Optional.of(active.get())
        : Optional.empty();
  }

  public static boolean exists() {
    try {
      return find().isPresent();
    } catch (LinkageError e) {
      // Some commands are started without Spark's jars.
      return false;
    }
  }
}
