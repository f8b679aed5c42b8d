package org.fdt.internal.question.files;

import java.util.List;
import java.util.function.Consumer;
import org.fdt.internal.formats.FileContent;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * What a user states beside a file: the rules of {@code --over} and of {@code --cuts}, the rounds
 * of {@code --lift}, and the model of {@code --against}.
 */
public record UserRules(
    List<String> over, List<String> cuts, int lift, @Nullable SecondFile against) {
  public UserRules(List<String> over, List<String> cuts) {
    this(over, cuts, 0, null);
  }

  /** The file of a second model, whose format shows in its content, and the rules for its cuts. */
  public record SecondFile(String name, String text, boolean isLiteral, List<String> cuts) {
    /**
     * Its model.
     *
     * @param onGuess is told what the reader had to assume
     */
    Instance read(Consumer<String> onGuess) {
      ProblemFile file =
          new ProblemFile(name, name, text, FormatOption.AUTO.withLiteral(isLiteral));
      file.requireOne();
      FileContent read = file.read(0);
      read.guesses().forEach(guess -> onGuess.accept("in " + name + " " + guess));
      return ParsedFile.written(name, read).withCuts(cuts);
    }
  }
}
