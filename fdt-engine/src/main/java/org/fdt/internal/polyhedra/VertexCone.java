package org.fdt.internal.polyhedra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdt.internal.symmetry.Components;
import org.fdt.internal.symmetry.PermutationGroup;
import org.jspecify.annotations.Nullable;

/**
 * Lists the directions of the edges in one {@link ConePart} at a vertex, or finds that it should be
 * split.
 */
final class VertexCone {
  /** A cone with so many rays is worth splitting for its symmetries alone. */
  private static final int WORTH_SPLITTING = 2_000;

  /** That takes an orbit of so many inequalities. */
  private static final int LEAST_ORBIT = 4;

  /** A part with more rays takes longer than its own parts do together. */
  private static final int LARGEST_PART = 10_000;

  /** A pattern is compared with its images under up to so many symmetries. */
  private static final int MOST_ELEMENTS = 512;

  /** A split makes one decision for so many inequalities that are left to cut by, up to as many. */
  private static final int LEVELS = 5;

  /** So many edges are taken from a cone that is left unfinished. */
  private static final int SAMPLED = 64;

  private final OrbitGraph graph;
  private final Symmetries.Namer namer;
  private final DoubleDescription cone;
  private final ConePart part;
  private TightPattern pattern;
  private @Nullable List<int[]> elements;

  /** The vertex, and the normal forms of the inequalities that were chosen to be tight. */
  private final List<Ray> fixed = new ArrayList<>();

  /** Generators of the symmetries that fix those. */
  private List<int[]> stabiliser;

  /** The inequalities that no choice has dealt with. */
  private final List<Integer> open = new ArrayList<>();

  private final List<LinearForm> slack = new ArrayList<>();

  /** The inequalities that the cone has yet to be cut by. */
  private final Deque<Integer> waiting = new ArrayDeque<>();

  /** For each that it was cut by, the logarithm of the factor by which the rays grew. */
  private final Map<Integer, Double> growth = new HashMap<>();

  /** The orbit of each inequality that was chosen to be tight. */
  private final List<TightOrbit> tightOrbits = new ArrayList<>();

  /** An edge that is tight on t of these forms stands for {@code weights[t]} edges. */
  private record TightOrbit(List<LinearForm> forms, List<Long> weights) {}

  VertexCone(
      OrbitGraph graph,
      Symmetries.Namer namer,
      Ray vertex,
      int[] tight,
      ConePart part,
      EnumerationLimits limits) {
    this.graph = graph;
    this.namer = namer;
    cone = graph.directions(limits);
    fixed.add(vertex);
    stabiliser = namer.stabiliser(fixed);
    IntStream.of(tight).forEach(open::add);
    this.part = part;
    part.firstChoices().forEach(this::choose);
    pattern = TightPattern.none(graph.inequalities());
    for (int decision : part.decisions()) {
      pattern = pattern.then(decision, elements()).orElseThrow();
    }
    for (int k : open) {
      if (pattern.states()[k] > 0) {
        cone.equate(graph.form(k));
      } else if (pattern.states()[k] < 0) {
        slack.add(graph.form(k));
      }
    }
  }

  private void choose(int choice) {
    int inequality = ConePart.inequality(choice);
    List<Integer> orbit =
        orbits().stream().filter(one -> one.contains(inequality)).findFirst().orElseThrow();
    List<LinearForm> forms = orbit.stream().map(graph::form).toList();
    if (choice < 0) {
      open.removeAll(orbit);
      slack.addAll(forms);
      return;
    }
    open.remove(Integer.valueOf(inequality));
    cone.equate(graph.form(inequality));
    fixed.add(graph.normalForm(inequality));
    stabiliser = namer.stabiliser(fixed);
    if (forms.size() > 1) {
      tightOrbits.add(
          new TightOrbit(
              forms,
              IntStream.rangeClosed(1, forms.size())
                  .mapToObj(t -> EdgeBalance.quotient(forms.size(), t))
                  .toList()));
    }
  }

  /** The open inequalities, by their orbits under the symmetries that fix all choices. */
  private Collection<List<Integer>> orbits() {
    Components classes = new Components(graph.inequalities());
    for (int[] generator : stabiliser) {
      open.forEach(k -> classes.join(k, graph.image(k, generator)));
    }
    return open.stream()
        .collect(Collectors.groupingBy(classes::find, TreeMap::new, Collectors.toList()))
        .values();
  }

  /** The stabiliser's elements or the first of them, as permutations of the open inequalities. */
  private List<int[]> elements() {
    if (elements == null) {
      List<int[]> generators = new ArrayList<>();
      for (int[] generator : stabiliser) {
        int[] images = IntStream.range(0, graph.inequalities()).toArray();
        open.forEach(k -> images[k] = graph.image(k, generator));
        generators.add(images);
      }
      elements = PermutationGroup.elements(graph.inequalities(), generators, MOST_ELEMENTS);
    }
    return elements;
  }

  /**
   * How a cone is to be split.
   *
   * @param savesWork false if one go with a higher limit is less work than the parts
   */
  record Split(List<ConePart> parts, boolean savesWork) {}

  /** Lists the edges, unless a split saves work or the rays grow too many. */
  Optional<Split> list(int mostRays) {
    for (int k : open) {
      if (pattern.states()[k] == 0) {
        if (cone.cutsLine(graph.form(k))) {
          cone.cut(graph.form(k));
        } else {
          waiting.add(k);
        }
      }
    }
    int simplicial = cone.rays().size();
    while (!waiting.isEmpty() && !cone.hasLines()) {
      int before = cone.rays().size();
      Optional<Split> split =
          before > simplicial ? split(before, simplicial, mostRays) : Optional.empty();
      if (split.isPresent()) {
        return split;
      }
      int next = waiting.remove();
      cone.cut(graph.form(next));
      growth.put(next, Math.log(Math.max(1.0, cone.rays().size()) / Math.max(1, before)));
    }
    return Optional.empty();
  }

  /**
   * Decisions are about the inequalities that come last. That pays only if few are left, since a
   * part gets no smaller until nearly all of them are decided.
   */
  private Optional<Split> split(int rays, int dimension, int mostRays) {
    if (rays <= Math.min(mostRays, WORTH_SPLITTING)) {
      return Optional.empty();
    }
    boolean hasDecided = !pattern.decisions().isEmpty();
    if (hasDecided || (waiting.size() <= dimension && elements().size() < MOST_ELEMENTS)) {
      boolean isSymmetric = !hasDecided && elements().size() >= LEAST_ORBIT;
      return rays > mostRays || ((isSymmetric || rays > LARGEST_PART) && waiting.size() > 1)
          ? Optional.of(new Split(byDecisions(), true))
          : Optional.empty();
    }
    List<Integer> orbit = Collections.max(orbits(), Comparator.comparingDouble(this::growth));
    return Optional.of(new Split(part.split(orbit.get(0)), orbit.size() >= LEAST_ORBIT))
        .filter(split -> split.savesWork || rays > mostRays);
  }

  private List<ConePart> byDecisions() {
    Set<Integer> decided =
        pattern.decisions().stream().map(ConePart::inequality).collect(Collectors.toSet());
    List<Integer> order =
        orbits().stream()
            .sorted(Comparator.comparing(orbit -> -Collections.max(orbit)))
            .flatMap(List::stream)
            .filter(k -> !decided.contains(k))
            .toList();
    return pattern
        .below(order, Math.max(1, Math.min(LEVELS, waiting.size() / LEVELS)), elements())
        .map(
            child ->
                part.decided(child.decisions().subList(decided.size(), child.decisions().size())))
        .toList();
  }

  /**
   * The inequalities that multiply the rays most are the ones to split by, since both parts then
   * have fewer.
   */
  private double growth(List<Integer> orbit) {
    return orbit.stream().mapToDouble(k -> growth.getOrDefault(k, 0.0)).sum();
  }

  /** A few edges of an unfinished cone. A ray that no waiting inequality cuts off stays extreme. */
  List<Ray> someEdges() {
    int step = 1 + cone.rays().size() / (64 * SAMPLED);
    return IntStream.iterate(cone.rays().size() - 1, i -> i >= 0, i -> i - step)
        .mapToObj(cone.rays()::get)
        .filter(ray -> isSlack(ray) && waiting.stream().allMatch(k -> ray.side(graph.form(k)) >= 0))
        .limit(SAMPLED)
        .toList();
  }

  /** The rays, once they are listed. Only those that have a {@link #weight} need be followed. */
  List<Ray> rays() {
    // An edge that needs no inequality but those that were left out shows as a line.
    return cone.lines().size() == 1
        ? List.of(cone.lines().get(0), cone.lines().get(0).negate())
        : cone.hasLines() ? List.of() : cone.rays();
  }

  /**
   * For how many edges at the vertex a ray counts, as an {@link EdgeBalance} has it. It has no
   * weight if it is no edge, or if one of its images counts for it. Any thread may ask.
   */
  OptionalLong weight(Ray ray) {
    int images = isSlack(ray) ? imagesIfLeast(ray) : 0;
    return images == 0
        ? OptionalLong.empty()
        : OptionalLong.of(EdgeBalance.multiply(images, weightOfChoices(ray)));
  }

  /**
   * The size of its orbit under the symmetries that fix all choices, or 0 if another there is
   * further left, or has the same pattern and a smaller digest.
   */
  private int imagesIfLeast(Ray ray) {
    if (stabiliser.isEmpty()) {
      return 1;
    }
    long digest = ray.digest();
    List<Ray> orbit = new ArrayList<>(List.of(ray));
    Set<Ray> seen = new HashSet<>(orbit);
    for (int done = 0; done < orbit.size(); done++) {
      for (int[] generator : stabiliser) {
        Ray image = orbit.get(done).image(generator);
        if (seen.add(image)) {
          int side = pattern.side(k -> image.side(graph.form(k)) == 0);
          if (side < 0 || (side == 0 && image.digest() < digest)) {
            return 0;
          }
          orbit.add(image);
        }
      }
    }
    return orbit.size();
  }

  private boolean isSlack(Ray ray) {
    for (LinearForm form : slack) {
      if (ray.side(form) <= 0) {
        return false;
      }
    }
    return true;
  }

  private long weightOfChoices(Ray edge) {
    long weight = 1;
    for (TightOrbit orbit : tightOrbits) {
      int tight = 0;
      for (LinearForm form : orbit.forms) {
        tight += edge.side(form) == 0 ? 1 : 0;
      }
      weight = EdgeBalance.multiply(weight, orbit.weights.get(tight - 1));
    }
    return weight;
  }
}
