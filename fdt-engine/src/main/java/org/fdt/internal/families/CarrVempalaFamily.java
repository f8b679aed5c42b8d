package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/** All Carr-Vempala points of given sizes. A name such as cv8-35607124 lists each vertex's mate. */
public final class CarrVempalaFamily implements Family {
  private static final int MOST_VERTICES = 24;

  /** A block leaves this many chords open, which keeps listing it to milliseconds. */
  private static final int OPEN_CHORDS = 7;

  private static final int LONGEST_PREFIX = 4;

  @Override
  public String name() {
    return "carr-vempala";
  }

  @Override
  public Set<String> parameters() {
    return Set.of("cycle-vertices", "points");
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return Map.of("points", parameters.choice("points", "distinct", "labelled"));
  }

  @Override
  public List<Block> blocks(Parameters parameters, Storage storage) {
    List<Block> blocks = new ArrayList<>();
    for (int k : Chords.sizes(parameters, 4, MOST_VERTICES)) {
      int length = Math.max(0, Math.min(LONGEST_PREFIX, k / 2 - OPEN_CHORDS));
      enumeration(parameters, k)
          .prefixes(length)
          .forEach(prefix -> blocks.add(new Block(k + "/" + prefix, "")));
    }
    return blocks;
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    String[] key = block.key().split("/", -1);
    int k = Integer.parseInt(key[0]);
    List<byte[]> points = enumeration(parameters, k).points(key[1]);
    return new Instances() {
      @Override
      public int count() {
        return points.size();
      }

      @Override
      public String name(int index) {
        StringBuilder name = new StringBuilder("cv").append(k).append('-');
        for (byte mate : points.get(index)) {
          name.append(Character.forDigit(mate, Character.MAX_RADIX));
        }
        return name.toString();
      }

      @Override
      public int size(int index) {
        return k;
      }

      @Override
      public Instance get(int index, Budget budget) {
        return Chords.toInstance(name(index), points.get(index));
      }
    };
  }

  private ChordEnumeration enumeration(Parameters parameters, int k) {
    return new ChordEnumeration(k, meaning(parameters).containsValue("distinct"));
  }
}
