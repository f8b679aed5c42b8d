package org.fdt.jobs.spark;

import java.io.Serializable;
import org.fdt.jobs.row.ResultRow;

/** A row's light columns, and the file that has the rest. */
public record StoredRow(ResultRow row, String location) implements Serializable {}
