package org.fdt.internal.formats.text;

/**
 * The lines that all formats in the style of DIMACS have: {@code c} comments, and a {@code p}
 * header.
 */
public final class DimacsLines {
  private DimacsLines() {}

  public static boolean isComment(String line) {
    char first = line.charAt(0);
    return Lines.isPlainComment(line)
        || ((first == 'c' || first == 'C')
            && (line.length() == 1 || !Character.isLetterOrDigit(line.charAt(1))));
  }

  /** Moves to the {@code p} line and returns its four words. */
  public static String[] header(Lines lines, String form) {
    if (!lines.next() || !lines.keyword().equals("P") || lines.wordsBeforeComment().length != 4) {
      throw lines.error("expected the header \"" + form + "\"");
    }
    return lines.words();
  }
}
