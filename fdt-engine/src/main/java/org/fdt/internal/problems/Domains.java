package org.fdt.internal.problems;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fdt.internal.point.Domain;
import org.fdt.internal.problems.binary.BinaryDomain;
import org.fdt.internal.problems.tap.TapSpace;
import org.fdt.internal.problems.tsp.TspDomain;
import org.fdt.internal.problems.tsp.TspSpace;
import org.fdt.internal.problems.twoec.TwoEcDomain;
import org.fdt.internal.problems.twoec.TwoEcSpace;
import org.fdt.internal.question.Question;
import org.fdt.internal.search.SearchSpace;

/** Each problem's domain. */
public final class Domains {

  private Domains() {}

  public static Domain of(Question question) {
    return switch (question.meant().problem().type()) {
      case MIXED -> new MixedDomain(question);
      case BINARY -> new BinaryDomain();
      case TWO_EC -> new TwoEcDomain();
      case TSP -> new TspDomain();
    };
  }

  /** The problems whose worst instances can be searched for, by label. */
  public static Map<String, SearchSpace> searchSpaces() {
    Map<String, SearchSpace> spaces = new LinkedHashMap<>();
    Stream.of(new TwoEcSpace(), new TspSpace(), new TapSpace())
        .forEach(space -> spaces.put(space.label(), space));
    return spaces;
  }
}
