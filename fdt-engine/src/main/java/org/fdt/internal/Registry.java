package org.fdt.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Family;
import org.fdt.spi.Formulation;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;

/**
 * The methods, families and formulations that a class loader can see. It is the thread's own
 * loader, because that is where Spark puts the jars of {@code --jars}.
 */
public record Registry(
    ClassLoader loader,
    Map<String, Method> methods,
    Map<String, Family> families,
    Map<String, Formulation> formulations) {
  private static @Nullable Registry latest;

  public static synchronized Registry current() {
    ClassLoader own = Registry.class.getClassLoader();
    ClassLoader loader =
        Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), own);
    if (latest == null || !latest.loader.equals(loader)) {
      List<ClassLoader> loaders = List.of(own, loader);
      latest =
          new Registry(
              loader,
              load(Method.class, Method::name, loaders),
              load(Family.class, Family::name, loaders),
              load(Formulation.class, Formulation::name, loaders));
    }
    return latest;
  }

  private static <T> Map<String, T> load(
      Class<T> service, Function<T, String> name, List<ClassLoader> loaders) {
    Map<String, T> found = new TreeMap<>();
    for (ClassLoader loader : loaders) {
      for (T provider : ServiceLoader.load(service, loader)) {
        T other = found.putIfAbsent(name.apply(provider), provider);
        if (other != null && !other.getClass().equals(provider.getClass())) {
          throw new InvalidInputException(
              "%s and %s both have the name %s"
                  .formatted(
                      other.getClass().getName(),
                      provider.getClass().getName(),
                      name.apply(provider)));
        }
      }
    }
    return found;
  }
}
