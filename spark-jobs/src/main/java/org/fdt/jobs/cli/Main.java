package org.fdt.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.fdt.Fdt;
import org.fdt.jobs.io.DamagedFileException;
import org.fdt.jobs.spark.Yarn;
import org.fdt.jobs.store.StudyLock;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.text.Durations;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SolverUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, for the launcher and for spark-submit. */
@Command(
    name = "fdt",
    description = "Certified integrality gaps with the Fractional Decomposition Tree algorithm.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      SweepCommand.class,
      AggregateCommand.class,
      ReportCommand.class,
      VerifyCommand.class,
      StatusCommand.class,
      ShowCommand.class,
      CompareCommand.class,
      SolveCommand.class,
      GapCommand.class,
      StrengthenCommand.class
    })
public final class Main {
  private Main() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"fdt " + Fdt.version() + " (" + Fdt.commit() + ")"};
    }
  }

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    int code = run(out, new PrintWriter(System.err, true, UTF_8), arguments);
    // A cluster manager takes even exit(0) for a failure, and after a signal the JVM is already
    // exiting.
    if (code != Exit.DONE && code != Exit.INTERRUPTED) {
      if (Yarn.application().isPresent()) {
        // YARN shows an exception's message as the cause, and an exit as a mystery.
        throw new IllegalStateException("fdt ended with exit code " + code + "; see its stderr");
      }
      System.exit(code);
    }
  }

  /** Runs a command, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = new CommandLine(new Main()).setOut(out).setErr(err).setExpandAtFiles(false);
    line.registerConverter(InputFile.class, InputFile::new);
    line.registerConverter(
        Duration.class,
        text -> {
          try {
            return Durations.parse(text);
          } catch (InvalidInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
          }
        });
    line.setExecutionExceptionHandler(
        (failure, command, parsed) ->
            explain(failure, err, parsed.subcommand().hasMatchedOption("--verbose")));
    int code = line.execute(arguments);
    out.flush();
    return code;
  }

  private static int explain(Exception failure, PrintWriter err, boolean verbose) {
    if (failure instanceof InterruptedException) {
      return Exit.INTERRUPTED;
    }
    if (verbose) {
      failure.printStackTrace(err);
    }
    // Spark wraps what a task threw.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      int code = codeOf(cause);
      if (code != Exit.DONE) {
        err.println("error: " + Table.printable(String.valueOf(cause.getMessage())));
        return code;
      }
    }
    err.println(
        "error: "
            + Table.printable(failure.toString().lines().findFirst().orElse(""))
            + " (--verbose shows where)");
    return Exit.ENVIRONMENT;
  }

  private static int codeOf(Throwable cause) {
    if (cause instanceof StudyLock.HeldException) {
      return Exit.FOLDER_HELD;
    }
    if (cause instanceof InvalidInputException
        || cause instanceof UncheckedIOException
        || cause instanceof DamagedFileException) {
      return Exit.BAD_INPUT;
    }
    return cause instanceof IOException || cause instanceof SolverUnavailableException
        ? Exit.ENVIRONMENT
        : Exit.DONE;
  }
}
