package org.fdt.internal.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** A cursor over the lines of a text that hold something. Its errors name the file and the line. */
public final class Lines {
  private static final Rational LARGEST = Rational.parse("1e30");
  private static final Rational SMALLEST = Rational.parse("1e-100");
  private static final String[] NO_WORDS = {};

  private final String name;
  private final String text;
  private final Predicate<String> isComment;
  private final @Nullable Decimals decimals;
  private int position;
  private int number;
  private int lastWithContent = 1;
  private String line = "";
  private String[] words = NO_WORDS;
  private int wordsTaken;
  private int blanks;
  private int lineOfRecord;
  private boolean hasRunOn;
  private final List<String> guesses = new ArrayList<>();

  /** A line's text, and its number in the file. */
  public record Numbered(int number, String text) {}

  /**
   * Starts before the first line.
   *
   * @param isComment tests a line, stripped of surrounding space
   */
  public Lines(String name, String text, Predicate<String> isComment) {
    this(name, text, isComment, null);
  }

  /** The same for a file whose numbers define a relaxation or a point, and may be rounded. */
  public Lines(String name, String text, Predicate<String> isComment, @Nullable Decimals decimals) {
    this.decimals = decimals;
    this.name = name;
    this.text = text;
    this.isComment = isComment;
  }

  /** The comment styles of the formats that have none of their own. */
  public static boolean isPlainComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  /** Moves to the next line that is neither blank nor a comment. False at the end. */
  public boolean next() {
    while (position < text.length()) {
      int end = text.indexOf('\n', position);
      end = end < 0 ? text.length() : end;
      line = text.substring(position, end);
      position = end + 1;
      number++;
      blanks += line.isBlank() ? 1 : 0;
      if (!line.isBlank() && !isComment.test(line.strip())) {
        lastWithContent = number;
        words = split(line);
        wordsTaken = 0;
        return true;
      }
    }
    line = "";
    words = NO_WORDS;
    wordsTaken = 0;
    return false;
  }

  /** The lines that are left, up to their trailing comments and with single spaces. */
  public List<Numbered> all() {
    List<Numbered> all = new ArrayList<>();
    while (next()) {
      all.add(new Numbered(number, String.join(" ", wordsBeforeComment())));
    }
    if (all.isEmpty()) {
      throw error("the file is empty, or holds nothing but comments");
    }
    return all;
  }

  /** How many blank lines have been passed. */
  public int blanks() {
    return blanks;
  }

  private static String[] split(String line) {
    List<String> found = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= line.length(); i++) {
      boolean space = i == line.length() || Character.isWhitespace(line.charAt(i));
      if (space && start >= 0) {
        found.add(line.substring(start, i));
      }
      start = space ? -1 : start < 0 ? i : start;
    }
    return found.toArray(NO_WORDS);
  }

  /** The current line as it stands. */
  public String line() {
    return line;
  }

  public int lineNumber() {
    return lastWithContent;
  }

  public String[] words() {
    return words;
  }

  /** The current line's words up to a trailing comment. */
  public String[] wordsBeforeComment() {
    for (int i = 1; i < words.length; i++) {
      if (isPlainComment(words[i])) {
        return Arrays.copyOf(words, i);
      }
    }
    return words;
  }

  /** The current line's first word, in capitals. */
  public String keyword() {
    return words.length == 0 ? "" : words[0].toUpperCase(Locale.ROOT);
  }

  /** For formats that ignore line ends: whether any word is left. */
  public boolean hasWord() {
    while (wordsTaken == words.length || isPlainComment(words[wordsTaken])) {
      if (!next()) {
        return false;
      }
    }
    return true;
  }

  /** For formats that ignore line ends: the next word. */
  public String nextWord(String expected) {
    if (!hasWord()) {
      throw error("the file ends where " + expected + " should be");
    }
    lineOfRecord = lineOfRecord == 0 ? number : lineOfRecord;
    return words[wordsTaken++];
  }

  /** For formats that ignore line ends: marks the end of some words that belong together. */
  public void endRecord() {
    hasRunOn |= lineOfRecord != number || isMidLine();
    lineOfRecord = 0;
  }

  /** Whether any record has not been exactly one line. */
  public boolean hasRunOn() {
    return hasRunOn;
  }

  /** Marks the first words of the line as read. */
  public void skipWords(int count) {
    wordsTaken = Math.min(count, words.length);
  }

  /** Whether {@link #nextWord} has taken some of the current line, but not all. */
  public boolean isMidLine() {
    return wordsTaken > 0 && wordsTaken < words.length && !isPlainComment(words[wordsTaken]);
  }

  public int integer(String word, String what, long least, long most) {
    String digits = word.startsWith("+") || word.startsWith("-") ? word.substring(1) : word;
    if (digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw error("expected " + what + ", found " + Text.quote(word));
    }
    long value = digits.length() > 18 ? Long.MAX_VALUE : Long.parseLong(word);
    if (value < least || value > most) {
      throw error(
          what + " is " + Text.quote(word) + ", outside the limits of " + least + " to " + most);
    }
    return (int) value;
  }

  /** A decimal or a fraction, of a size that the solvers can hold. */
  public Rational number(String word, String what) {
    Rational value;
    try {
      value = Rational.parse(word);
    } catch (NumberFormatException e) {
      String hint = word.matches("-?\\d+,\\d+") ? "; write decimals with a point" : "";
      throw error("expected " + what + ", found " + Text.quote(word) + hint);
    }
    Rational size = value.max(value.negate());
    if (word.length() > 3
        && (size.compareTo(LARGEST) > 0 || (size.signum() > 0 && size.compareTo(SMALLEST) < 0))) {
      throw error(
          what + " is " + Text.quote(word) + ", outside the limits of 1e-100 to 1e30 in size");
    }
    return decimals == null ? value : decimals.read(word, value);
  }

  /** A number that may not be negative. */
  public Rational cost(String word) {
    Rational cost = number(word, "a cost");
    if (cost.signum() < 0) {
      throw error("the cost " + word + " is negative");
    }
    return cost;
  }

  /** Notes something that the reader had to assume, or has passed over. */
  public void guess(String what) {
    if (!guesses.contains(what)) {
      guesses.add(what);
    }
  }

  public List<String> guesses() {
    return List.copyOf(guesses);
  }

  /** After a file's end mark: notes any text that is left. */
  public void passOverRest(String endMark) {
    if (isMidLine() || next()) {
      guess("passed over the text after " + endMark + ", from line " + number);
    }
  }

  /** Makes errors name a line that was read earlier. */
  public void blame(int lineNumber) {
    lastWithContent = lineNumber;
  }

  /** The error for a current line that is something else. */
  public InvalidInputException expected(String what) {
    return error("expected " + what + ", found " + Text.quote(line.strip()));
  }

  public InvalidInputException error(String reason) {
    return errorAt(lastWithContent, reason);
  }

  public InvalidInputException errorAt(int lineNumber, String reason) {
    return new InvalidInputException(name + ":" + lineNumber + ": " + reason);
  }
}
