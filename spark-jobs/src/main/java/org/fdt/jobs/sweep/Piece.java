package org.fdt.jobs.sweep;

import java.io.Serializable;
import java.util.BitSet;

/** Some units of one block: {@code first + i} for each bit i. There is at least one. */
record Piece(Source source, int first, BitSet bits) implements Serializable {
  int size() {
    return bits.cardinality();
  }

  int[] units() {
    return bits.stream().map(bit -> first + bit).toArray();
  }

  /** How many of the units are of the first instance. */
  int firstInstance() {
    int ordinal = source.ordinal(first + bits.nextSetBit(0));
    return (int) bits.stream().takeWhile(bit -> source.ordinal(first + bit) == ordinal).count();
  }

  /** The units at the positions {@code from..to}. */
  Piece part(int from, int to) {
    int start = bitAt(from);
    return new Piece(
        source, first + start, bits.get(start, to == size() ? bits.length() : bitAt(to)));
  }

  private int bitAt(int position) {
    int bit = bits.nextSetBit(0);
    int left = position;
    for (int end = bits.nextClearBit(bit); left >= end - bit; end = bits.nextClearBit(bit)) {
      left -= end - bit;
      bit = bits.nextSetBit(end);
    }
    return bit + left;
  }
}
