package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Callable;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.Logs;
import org.fdt.jobs.spark.SparkSettings;
import org.fdt.jobs.spark.Yarn;
import org.fdt.jobs.table.Table;
import org.fdt.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--jars",
      split = ",",
      paramLabel = "JAR",
      description = "Jars with your own families and methods.")
  private List<File> jars = new ArrayList<>();

  @Option(names = "--verbose", description = "Show Spark's log, and where an error arose.")
  private boolean verbose;

  /** Does the work, and returns the exit code. */
  abstract int execute() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      if (!jars.get(i).isFile()) {
        throw new InvalidInputException(jars.get(i) + ": no such jar");
      }
      urls[i] = jars.get(i).toURI().toURL();
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(urls.length == 0 ? before : new URLClassLoader(urls, before));
    try {
      return Yarn.application().isPresent() ? executeForYarn() : execute();
    } catch (ServiceConfigurationError e) {
      throw new InvalidInputException(
          "a jar's families or methods cannot be loaded: " + e.getMessage(), e);
    } catch (LinkageError e) {
      throw new IOException(LinkageText.explain(e), e);
    } catch (OutOfMemoryError e) {
      throw new IOException(Failure.OUT_OF_MEMORY.message(), e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** YARN fails an application that is slow to start Spark, or has no need to. */
  private int executeForYarn() throws IOException, InterruptedException {
    try (Cluster cluster = cluster(storage(), new MasterOption())) {
      cluster.context();
      return execute();
    }
  }

  /** Prints a line of the result, in which users' text stays text. */
  void say(String line) {
    out().println(Table.printable(line));
  }

  /** The same on standard error. */
  void note(String line) {
    err().println(Table.printable(line));
  }

  PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static boolean isTerminal() {
    return Boolean.getBoolean("fdt.terminal");
  }

  /** Hadoop's file systems. A command that does not ask for them loads neither Hadoop nor Spark. */
  HadoopStorage storage() {
    Logs.configure(verbose);
    return new HadoopStorage(SparkSettings.hadoop());
  }

  Cluster cluster(HadoopStorage storage, MasterOption master) {
    return new Cluster(
        storage, master.url, jars.stream().map(jar -> jar.toURI().toString()).toList());
  }
}
