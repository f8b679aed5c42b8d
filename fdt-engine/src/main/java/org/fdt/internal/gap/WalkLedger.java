package org.fdt.internal.gap;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fdt.internal.polyhedra.EdgeBalance;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;

/**
 * The orbits that a walk has found, and the edges that it has followed. Every edge is followed from
 * both its ends. So those that have been seen from one end only tell how much of a cone is left,
 * even before it is begun. Any thread may use it.
 */
final class WalkLedger {
  /** For each orbit, how many more edges have led to it than from it, up to symmetry. */
  private final Map<Orbit, Double> owed = new ConcurrentHashMap<>();

  private double followed;
  private double left;
  private long doneParts;
  private long furtherParts;
  private long balance;

  /** Adds an orbit. False if it is known. */
  boolean add(Orbit orbit) {
    return owed.putIfAbsent(orbit, 0.0) == null;
  }

  /** Enters what a part of an orbit's cone has given, once the neighbours are added. */
  synchronized void enter(Orbit orbit, OrbitGraph.Expansion expansion) {
    expansion.neighbours().forEach(this::owe);
    double edges = expansion.neighbours().values().stream().mapToDouble(count -> count).sum();
    owe(orbit, -edges);
    followed += edges;
    doneParts++;
    furtherParts += expansion.parts().size();
    balance = EdgeBalance.add(balance, expansion.balance());
  }

  private void owe(Orbit orbit, double edges) {
    double after = owed.merge(orbit, edges, Double::sum);
    left += Math.max(0, after) - Math.max(0, after - edges);
  }

  /**
   * How much work is known to be left for each unit that is done, given how many orbits are
   * settled. A unit is a point or a part of a cone, or else an edge.
   */
  synchronized double openShare(long settled) {
    double done = (double) settled + (double) doneParts;
    double all = 2.0 * owed.size() + (double) furtherParts;
    return Math.max((all - done) / Math.max(1, done), left / Math.max(1, followed));
  }

  /** How far the walk is, in words. */
  synchronized String progress() {
    return String.format(
        Locale.ROOT, "edges followed: %,.0f; known to be left: %,.0f", followed, Math.abs(left));
  }

  /**
   * Whether each edge of the polyhedron has been seen from both its ends, as in a finished walk.
   */
  synchronized boolean isBalanced() {
    return balance == 0 && !owed.isEmpty();
  }

  /** Frees its memory. */
  void forget() {
    owed.clear();
  }
}
