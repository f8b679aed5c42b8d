package org.fdt.jobs.cli;

import org.fdt.jobs.io.SignalHook;

/**
 * Until it is closed, Ctrl-C or TERM only asks the command to end, so that it can first say what it
 * has proved. This needs no Hadoop, unlike a sweep's hook.
 */
final class Interruption extends Cancellation implements AutoCloseable {
  private final SignalHook hook = new SignalHook("stopping without a result");
  private final Thread thread = new Thread(this::onSignal, "fdt-interruption");

  Interruption() {
    Runtime.getRuntime().addShutdownHook(thread);
  }

  private void onSignal() {
    ask();
    hook.run();
  }

  @Override
  public void close() {
    hook.release();
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException e) {
      // The JVM is ending already, and the hook lets it go on now.
    }
  }
}
