package org.fdt.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fdt.internal.lp.Tolerance;

/**
 * The highest few states of one size. Of equally high ones it keeps the latest, since most of those
 * are one state under other names.
 */
final class Elite<S> {
  private final int places;

  private record Member<S>(S state, double height) {}

  /** The highest first. */
  private final List<Member<S>> members = new ArrayList<>();

  Elite(int places) {
    this.places = places;
  }

  /** The height that a state must pass to get in. */
  double threshold() {
    return members.size() < places
        ? Double.NEGATIVE_INFINITY
        : members.get(places - 1).height + Tolerance.VIOLATED;
  }

  void add(S state, double height) {
    int place = 0;
    while (place < members.size() && members.get(place).height > height + Tolerance.VIOLATED) {
      place++;
    }
    if (place < members.size() && members.get(place).height >= height - Tolerance.VIOLATED) {
      members.remove(place);
    }
    members.add(place, new Member<>(state, height));
    if (members.size() > places) {
      members.remove(places);
    }
  }

  /** A random member, and most often a high one. */
  Optional<S> pick(Random random) {
    double share = random.nextDouble();
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(members.get((int) (share * share * members.size())).state);
  }

  boolean isEmpty() {
    return members.isEmpty();
  }
}
