package org.fdt.internal.formats.edgelist;

/** What a table's first line is. */
public enum FirstLine {
  NO_HEADER("an edge"),
  TITLES("the columns' titles"),
  COUNTS("the counts of vertices and edges");

  final String meaning;

  FirstLine(String meaning) {
    this.meaning = meaning;
  }
}
