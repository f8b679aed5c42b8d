package org.fdt.jobs.row;

/** A named, typed column of any table that is stored. */
public record Field(String name, Type type) {
  /** The kinds of value, held as String, Integer, Long, Double, Boolean and List of String. */
  public enum Type {
    TEXT,
    INT,
    LONG,
    DOUBLE,
    BOOLEAN,
    TEXTS
  }
}
