package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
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
    IntFunction<String> names = index -> name(points.get(index));
    return new GeneratedInstances(
        points.size(),
        k,
        names,
        (index, budget) -> Chords.toInstance(names.apply(index), points.get(index)));
  }

  private static String name(byte[] mates) {
    StringBuilder name = new StringBuilder("cv").append(mates.length).append('-');
    for (byte mate : mates) {
      name.append(Character.forDigit(mate, Character.MAX_RADIX));
    }
    return name.toString();
  }

  private ChordEnumeration enumeration(Parameters parameters, int k) {
    return new ChordEnumeration(k, meaning(parameters).containsValue("distinct"));
  }
}
