package org.fdt.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import org.fdt.Fdt;
import org.fdt.jobs.spark.HostContext;
import org.fdt.jobs.spark.Yarn;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.text.Durations;
import org.fdt.model.InvalidInputException;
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
      StrengthenCommand.class,
      LiftCommand.class,
      ServeCommand.class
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
    if (Boolean.getBoolean("fdt.endsWithInput")) {
      endWithInput();
    }
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    int code = run(out, new PrintWriter(System.err, true, UTF_8), arguments);
    // A cluster manager takes even exit(0) for a failure, and after a signal the JVM is already
    // exiting.
    if (code != Exit.DONE && code != Exit.INTERRUPTED) {
      boolean isGuest = HostContext.exists();
      if (isGuest && code == Exit.SOME_ROWS_FAILED) {
        return;
      }
      // An exit would end a notebook, and YARN would show it as a mystery.
      if (isGuest || Yarn.application().isPresent()) {
        throw new IllegalStateException("fdt ended with exit code " + code + "; see its stderr");
      }
      System.exit(code);
    }
  }

  /**
   * Takes the end of standard input for a signal. A program that holds that pipe can so stop the
   * command, and cannot leave it behind even by being killed.
   */
  private static void endWithInput() {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                // A broken pipe has ended too.
              }
              System.exit(Exit.INTERRUPTED);
            },
            "fdt-input");
    watcher.setDaemon(true);
    watcher.start();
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
    Failure cause = Failure.of(failure);
    err.println("error: " + Table.printable(cause.message()));
    return cause.code();
  }
}
