package org.fdt.internal.formats.edgelist;

/** What stands between a table's cells. */
public enum Separator {
  TABS('\t'),
  SEMICOLONS(';'),
  COMMAS(','),
  BARS('|'),
  SPACES(' ');

  final char character;

  Separator(char character) {
    this.character = character;
  }
}
