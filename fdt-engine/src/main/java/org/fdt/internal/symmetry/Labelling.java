package org.fdt.internal.symmetry;

import java.math.BigInteger;
import java.util.List;

/**
 * A canonical order of a graph's vertices, and its automorphisms.
 *
 * @param order the vertices, with the leading ones first
 * @param generators automorphisms, of which all others are products. Each maps v to its entry v.
 * @param symmetries in how many ways the automorphisms permute the leading vertices
 */
@SuppressWarnings("ArrayRecordComponent") // Labellings are not compared, and there are millions.
public record Labelling(int[] order, List<int[]> generators, BigInteger symmetries) {}
