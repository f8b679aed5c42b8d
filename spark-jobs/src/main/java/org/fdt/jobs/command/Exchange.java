package org.fdt.jobs.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.InstanceFiles;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;

/**
 * One turn of the protocol: a line of graph6 goes out, and an LP file or {@code skip} comes back.
 * Lines {@code cuts RULE} may come before the LP file.
 */
record Exchange(ChildProcess child, String graph6) implements Callable<Optional<Exchange.Reply>> {
  private static final int MOST_BYTES = 64 << 20;

  /** How an LP file starts. Any other start is refused at once, as no {@code End} may ever come. */
  private static final Pattern SENSE = Pattern.compile("(?is)(min|max).*");

  private static final Pattern CUTS = Pattern.compile("(?is)cuts\\s+(.*)");

  /** The text of an LP file, and the rules for its cuts. */
  record Reply(String lp, List<String> cuts) {
    MixedInstance model() {
      CutRules.requireKnown(cuts);
      return InstanceFiles.fromLp("output", lp).over().withCuts(cuts);
    }
  }

  /** A reply that has been read as a model. */
  record Answer(Reply reply, MixedInstance model) {}

  /**
   * The reply, or nothing if the program skips the graph.
   *
   * @throws IOException if the program's output ends first
   * @throws InvalidInputException if it writes something else
   */
  @Override
  public Optional<Reply> call() throws IOException {
    child.input().write((graph6 + "\n").getBytes(UTF_8));
    child.input().flush();
    StringBuilder text = new StringBuilder();
    List<String> cuts = new ArrayList<>();
    boolean hasStarted = false;
    boolean isInComment = false;
    while (true) {
      String line = line(MOST_BYTES - text.length());
      String content = line.replace("\uFEFF", "").strip();
      Matcher rule = CUTS.matcher(content);
      boolean isRule = !hasStarted && !isInComment && rule.matches();
      // As a comment, a rule keeps the numbers of the later lines.
      text.append(isRule ? "\\ " : "").append(line).append('\n');
      if (isRule) {
        cuts.add(rule.group(1));
      } else if (isInComment || content.startsWith("\\")) {
        isInComment = (isInComment || content.startsWith("\\*")) && !content.contains("*\\");
      } else if (content.equalsIgnoreCase(hasStarted ? "End" : "skip")) {
        requireSilence(content);
        return Optional.of(new Reply(text.toString().replace("\uFEFF", ""), cuts))
            .filter(reply -> !content.equalsIgnoreCase("skip"));
      } else if (!hasStarted && !content.isEmpty()) {
        if (!SENSE.matcher(content).matches()) {
          throw new InvalidInputException(
              "it starts with %s, and not with Minimize, Maximize, cuts or skip"
                  .formatted(Text.quote(content)));
        }
        hasStarted = true;
      }
    }
  }

  private String line(int mostBytes) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    InputStream in = child.output();
    for (int next = in.read(); next != '\n' || mostBytes <= 0; next = in.read()) {
      if (next < 0) {
        if (line.size() > 0) {
          break;
        }
        throw new EOFException();
      }
      if (line.size() >= mostBytes) {
        throw new InvalidInputException(
            "it is over " + (MOST_BYTES >> 20) + " MiB long, with no line End");
      }
      line.write(next);
    }
    return line.toString(UTF_8).stripTrailing();
  }

  /** More output would be taken for the next graph's. */
  private void requireSilence(String last) throws IOException {
    if (hasSurplus(child)) {
      throw new InvalidInputException("it goes on after the line " + last);
    }
  }

  /** Whether the program has written something that nobody has asked for. */
  static boolean hasSurplus(ChildProcess child) throws IOException {
    return !new String(child.output().readNBytes(child.output().available()), UTF_8).isBlank();
  }
}
