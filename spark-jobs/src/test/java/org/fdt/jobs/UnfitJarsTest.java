package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's method that was built against a library, which is then not as it was. */
class UnfitJarsTest {
  /** The place of the low byte of a class file's major version. */
  private static final int VERSION = 7;

  @TempDir Path temp;
  private Path library;

  @BeforeEach
  void buildTheMethod() throws IOException {
    Jdk.compile(temp, "Library", "class Library { static String name() { return \"mine\"; } }");
    Jdk.compile(
        temp,
        "Mine",
        """
        import org.fdt.spi.*;

        public class Mine implements Method {
          public String name() { return Library.name(); }
          public Answer solve(Attempt attempt) { return org.fdt.Fdt.method("fdt").solve(attempt); }
        }
        """);
    Cli.write(temp.resolve("classes/META-INF/services/org.fdt.spi.Method"), "Mine\n");
    library = temp.resolve("classes/Library.class");
  }

  private Cli.Outcome solve() {
    return Cli.run(
        "solve", Cli.ROOT.resolve("configs/steiner9.lp"), "--method=mine", "--jars", Jdk.jar(temp));
  }

  @Test
  void withItsLibraryItRuns() {
    assertThat(solve().expect(0).out()).contains("mine");
  }

  @Test
  void anAbsentClassIsNamed() throws IOException {
    Files.delete(library);
    assertThat(solve().expect(5).err()).contains("no jar has the class Library;");
  }

  @Test
  void anAbsentMethodIsNamed() throws IOException {
    Jdk.compile(temp, "Library", "class Library {}");
    assertThat(solve().expect(5).err()).contains("the jars do not fit together", "Library.name()");
  }

  @Test
  void aClassForANewerJavaIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(library);
    bytes[VERSION]++;
    Files.write(library, bytes);
    assertThat(solve().expect(5).err()).contains("needs a newer Java", "Library");
  }
}
