package org.fdt.internal.formats.model;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.internal.formats.text.Lines;

/** Whether an MPS file maximises. PuLP says so only in a comment, {@code *SENSE:Maximize}. */
final class MpsSense {
  private static final String WORD = "(?:(MAX)|MIN)(?:IMI[SZ]E)?";
  private static final Pattern STATED = Pattern.compile("(?i)" + WORD);
  private static final Pattern PULPS = Pattern.compile("(?i)\\*\\s*+SENSE\\s*+:\\s*+" + WORD);
  private static final Pattern MENTION = Pattern.compile("(?i)maximi[sz]|sense\\W++max");

  private final Lines lines;
  private Optional<Boolean> stated = Optional.empty();
  private Optional<Boolean> commented = Optional.empty();
  private boolean isMentioned;

  MpsSense(Lines lines) {
    this.lines = lines;
  }

  void readComment(String line) {
    Matcher sense = PULPS.matcher(line);
    if (sense.matches()) {
      commented = Optional.of(sense.group(1) != null);
    }
    isMentioned |= MENTION.matcher(line).find();
  }

  /** Takes the word of OBJSENSE, and returns whether it is a sense that no other contradicts. */
  boolean readWord(String word) {
    Matcher sense = STATED.matcher(word);
    if (!sense.matches() || stated.equals(Optional.of(sense.group(1) == null))) {
      return false;
    }
    stated = Optional.of(sense.group(1) != null);
    return true;
  }

  boolean isMaximum() {
    if (stated.isPresent() && commented.isPresent() && !stated.equals(commented)) {
      throw lines.errorAt(1, "OBJSENSE and the comment *SENSE disagree; delete the wrong one");
    }
    if (stated.isEmpty() && commented.orElse(false)) {
      lines.guess("took the sense from PuLP's comment *SENSE");
    } else if (stated.isEmpty() && commented.isEmpty() && isMentioned) {
      lines.guess("minimised, as there is no OBJSENSE, though a comment speaks of maximising");
    }
    return stated.or(() -> commented).orElse(false);
  }
}
