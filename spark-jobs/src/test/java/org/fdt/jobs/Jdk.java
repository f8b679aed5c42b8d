package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The JDK's tools, for building what a user would. */
final class Jdk {
  private Jdk() {}

  static void run(String tool, Object... arguments) {
    assertThat(
            ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    Stream.of(arguments).map(String::valueOf).toArray(String[]::new)))
        .isZero();
  }

  /** Compiles a class into the folder's {@code classes}, against FDT and what is already there. */
  static void compile(Path folder, String name, String source) throws IOException {
    Path classes = folder.resolve("classes");
    run(
        "javac",
        "-proc:none",
        "-cp",
        classes + File.pathSeparator + System.getProperty("java.class.path"),
        "-d",
        classes,
        Cli.write(folder.resolve(name + ".java"), source));
  }

  /** Packs the folder's {@code classes}. */
  static Path jar(Path folder) {
    Path jar = folder.resolve("mine.jar");
    run("jar", "cf", jar, "-C", folder.resolve("classes"), ".");
    return jar;
  }
}
