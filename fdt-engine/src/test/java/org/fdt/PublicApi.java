package org.fdt;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lists the public API, with a line for each thing that a program may rely on. What must not grow,
 * such as an enum's constants, is one line, so that an addition changes it.
 */
final class PublicApi {
  private PublicApi() {}

  /** Prints the listing of the FDT on the class path, which may be a release's jar. */
  public static void main(String[] arguments) throws Exception {
    lines().forEach(System.out::println);
  }

  static List<String> lines() throws IOException, URISyntaxException, ClassNotFoundException {
    Path source = Path.of(Fdt.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> lines = new ArrayList<>();
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Path root = jar == null ? source : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root.resolve("org/fdt"))) {
        for (Path file : files.sorted().toList()) {
          String name = root.relativize(file).toString().replace(File.separatorChar, '.');
          if (name.matches("org\\.fdt\\.((model|certificate|spi)\\.)?[\\w$]+\\.class")) {
            lines.addAll(of(Class.forName(name.replace(".class", ""))));
          }
        }
      }
    }
    return lines;
  }

  static List<String> of(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!Modifier.isPublic(outer.getModifiers())) {
        return List.of();
      }
    }
    List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> lines.add(type.getName() + " is a " + parent.getTypeName()));
    Stream.of(
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
            Stream.of(type.getDeclaredMethods())
                .filter(one -> !one.isSynthetic())
                .map(Method::toGenericString))
        .flatMap(members -> members)
        .filter(member -> member.matches("(public|protected) .*"))
        .sorted()
        .forEach(lines::add);
    closedPart(type).ifPresent(part -> lines.add(type.getName() + " has just the " + part));
    return lines;
  }

  private static Optional<String> closedPart(Class<?> type) {
    if (type.isEnum()) {
      return Optional.of("constants " + List.of(type.getEnumConstants()));
    }
    if (type.isRecord()) {
      return Optional.of(
          "components "
              + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
    }
    if (type.isSealed()) {
      return Optional.of(
          "subtypes "
              + Stream.of(type.getPermittedSubclasses())
                  .map(Class::getSimpleName)
                  .sorted()
                  .toList());
    }
    return Modifier.isAbstract(type.getModifiers())
        ? Optional.of(
            "abstract methods "
                + Stream.of(type.getMethods())
                    .filter(one -> Modifier.isAbstract(one.getModifiers()))
                    .map(Method::getName)
                    .sorted()
                    .toList())
        : Optional.empty();
  }
}
