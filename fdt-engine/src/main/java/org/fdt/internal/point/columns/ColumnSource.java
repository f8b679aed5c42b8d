package org.fdt.internal.point.columns;

/** What column generation asks of a problem. */
public interface ColumnSource {
  /** Adds some columns that help under the master LP's prices. False if there are none. */
  boolean addColumns(MasterLp master);
}
