package org.fdt;

import org.fdt.internal.text.Names;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SolverUnavailableException;
import org.fdt.spi.Family;
import org.fdt.spi.Method;

/**
 * Runs methods on instances. All of it is safe to call from several threads.
 *
 * <p>The algorithm is that of Carr, Haddadan and Phillips, "Fractional Decomposition Tree
 * Algorithm: A tool for studying the integrality gap of Integer Programs".
 */
public final class Fdt {
  private Fdt() {}

  /** Runs the named method with the default options. */
  public static Result solve(Instance instance, String method) {
    return solve(instance, method, Options.defaults());
  }

  /**
   * Runs the named method and checks its answer. A time-out or a failure is a result.
   *
   * @throws InvalidInputException if there is no such method
   * @throws SolverUnavailableException if the native solver is needed and cannot be loaded
   */
  public static Result solve(Instance instance, String method, Options options) {
    return solve(instance, method(method), options);
  }

  /** Runs a method, which need not be registered. */
  public static Result solve(Instance instance, Method method, Options options) {
    return new Run(instance, method, options).execute();
  }

  /**
   * The registered method of this name.
   *
   * @throws InvalidInputException naming the nearest one, if there is none
   */
  public static Method method(String name) {
    return Names.lookUp("method", name, Registry.current().methods());
  }

  /**
   * The registered family of this name.
   *
   * @throws InvalidInputException naming the nearest one, if there is none
   */
  public static Family family(String name) {
    return Names.lookUp("family", name, Registry.current().families());
  }

  /** The engine's version, such as {@code 1.0.0}. */
  public static String version() {
    return Build.VERSION;
  }

  /** The commit that the engine was built from, or {@code unknown}. */
  public static String commit() {
    return Build.COMMIT;
  }
}
