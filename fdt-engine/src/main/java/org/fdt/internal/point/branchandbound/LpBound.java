package org.fdt.internal.point.branchandbound;

import java.util.List;
import org.fdt.model.CutSet;
import org.fdt.model.Row;

/**
 * Multipliers that prove a point optimal for the LP.
 *
 * @param cuts those that the multipliers number after the model's rows
 */
public record LpBound(Row multipliers, List<CutSet> cuts) {}
