package org.fdt.internal.polyhedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdt.internal.symmetry.Components;
import org.fdt.internal.symmetry.PermutationGroup;

/**
 * What a {@link ConePart} asks of an edge, and for how many edges at the vertex each of its own
 * stands. An inequality is known here by its place among those that are tight at the vertex.
 */
final class PartConditions {
  /** Edges are compared with their images under up to so many symmetries. */
  private static final int MOST_ELEMENTS = 512;

  private final OrbitGraph graph;
  private final ConePart part;

  /** The inequalities' numbers in the polyhedron, which rise. */
  private final int[] numbers;

  /** The vertex, and the normal forms of the inequalities that were chosen to be tight. */
  private final List<Ray> fixed = new ArrayList<>();

  /** Generators of the symmetries that fix those, as permutations of the open inequalities. */
  private List<int[]> stabiliser;

  /** Those symmetries, or a subgroup if they are too many. */
  private final List<int[]> elements;

  private final TightPattern pattern;

  /** The order of the inequalities in which the leftmost of an edge's images is sought. */
  private final int[] order;

  /** The inequalities that no choice has dealt with. */
  private final BitSet open = new BitSet();

  private final List<LinearForm> equations = new ArrayList<>();
  private final List<LinearForm> slack = new ArrayList<>();

  /** The orbit of each inequality that was chosen to be tight. */
  private final List<TightOrbit> tightOrbits = new ArrayList<>();

  /** An edge that is tight on t of these forms stands for {@code weights[t - 1]} edges. */
  private record TightOrbit(List<LinearForm> forms, List<Weight> weights) {}

  /** A fraction of edges, as an {@link EdgeBalance} has it, and in floating point. */
  record Weight(long residue, double value) {
    Weight times(Weight other) {
      return new Weight(EdgeBalance.multiply(residue, other.residue), value * other.value);
    }
  }

  PartConditions(OrbitGraph graph, Symmetries.Namer namer, Orbit orbit, ConePart part) {
    this.graph = graph;
    this.part = part;
    numbers = graph.view(orbit.vertex()).tight();
    open.set(0, numbers.length);
    fixed.add(orbit.vertex());
    stabiliser = orbit.size().equals(graph.symmetries().order()) ? List.of() : stabiliser(namer);
    part.firstChoices().forEach(choice -> choose(placed(choice), namer));
    elements = PermutationGroup.subgroup(numbers.length, stabiliser, MOST_ELEMENTS);
    TightPattern decided = TightPattern.none(numbers.length);
    for (int decision : part.decisions()) {
      decided = decided.then(placed(decision), elements).orElseThrow();
    }
    pattern = decided;
    order =
        elements.size() == 1
            ? new int[0]
            : IntStream.concat(decided(), open.stream()).distinct().toArray();
    for (int k = 0; k < numbers.length; k++) {
      if (pattern.states()[k] != 0) {
        (pattern.states()[k] > 0 ? equations : slack).add(form(k));
      }
    }
  }

  /** A choice, with its inequality's place for its number. */
  private int placed(int choice) {
    int place =
        Objects.checkIndex(
            Arrays.binarySearch(numbers, ConePart.inequality(choice)), numbers.length);
    return choice < 0 ? ~place : place;
  }

  private int numbered(int choice) {
    return choice < 0 ? ~numbers[~choice] : numbers[choice];
  }

  LinearForm form(int inequality) {
    return graph.form(numbers[inequality]);
  }

  private List<int[]> stabiliser(Symmetries.Namer namer) {
    List<int[]> generators = new ArrayList<>();
    for (int[] generator : namer.stabiliser(fixed)) {
      int[] images = new int[numbers.length];
      Arrays.setAll(images, k -> open.get(k) ? placed(graph.image(numbers[k], generator)) : k);
      generators.add(images);
    }
    return generators;
  }

  private void choose(int choice, Symmetries.Namer namer) {
    int inequality = ConePart.inequality(choice);
    List<Integer> orbit =
        orbits().stream().filter(one -> one.contains(inequality)).findFirst().orElseThrow();
    List<LinearForm> forms = orbit.stream().map(this::form).toList();
    if (choice < 0) {
      orbit.forEach(open::clear);
      slack.addAll(forms);
      return;
    }
    open.clear(inequality);
    equations.add(form(inequality));
    fixed.add(graph.normalForm(numbers[inequality]));
    stabiliser = stabiliser(namer);
    if (forms.size() > 1) {
      tightOrbits.add(
          new TightOrbit(
              forms,
              IntStream.rangeClosed(1, forms.size())
                  .mapToObj(
                      t ->
                          new Weight(
                              EdgeBalance.quotient(forms.size(), t), (double) forms.size() / t))
                  .toList()));
    }
  }

  /** The forms that are 0 along its edges. */
  List<LinearForm> equations() {
    return equations;
  }

  /** The inequalities that its edges may or may not be tight on. */
  IntStream undecided() {
    return open.stream().filter(k -> pattern.states()[k] == 0);
  }

  /** The open inequalities, by their orbits under the symmetries that fix all choices. */
  Collection<List<Integer>> orbits() {
    Components classes = new Components(numbers.length);
    stabiliser.forEach(classes::add);
    return open.stream()
        .boxed()
        .collect(Collectors.groupingBy(classes::find, TreeMap::new, Collectors.toList()))
        .values();
  }

  private IntStream decided() {
    return pattern.decisions().stream().mapToInt(ConePart::inequality);
  }

  /** How many those symmetries are, unless they are too many for decisions. */
  OptionalInt symmetries() {
    return stabiliser.stream()
            .allMatch(one -> elements.stream().anyMatch(other -> Arrays.equals(one, other)))
        ? OptionalInt.of(elements.size())
        : OptionalInt.empty();
  }

  boolean hasDecisions() {
    return !pattern.decisions().isEmpty();
  }

  /** The two parts that a choice about an inequality gives. */
  List<ConePart> byChoice(int inequality) {
    return part.split(numbers[inequality]);
  }

  /** The parts that so many more decisions give. They are about the orbits that come last. */
  List<ConePart> byDecisions(int levels) {
    Set<Integer> decided = decided().boxed().collect(Collectors.toSet());
    List<Integer> next =
        orbits().stream()
            .sorted(Comparator.comparing(orbit -> -Collections.max(orbit)))
            .flatMap(List::stream)
            .filter(k -> !decided.contains(k))
            .toList();
    return pattern
        .below(next, levels, elements)
        .map(child -> child.decisions().stream().skip(decided.size()).map(this::numbered).toList())
        .map(part::decided)
        .toList();
  }

  /** Whether a ray leaves all the inequalities that the part's edges must leave. */
  boolean isSlack(Ray ray) {
    for (LinearForm form : slack) {
      if (ray.side(form) <= 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * For how many edges at the vertex a ray of the part's cone counts. It has no weight if it is no
   * edge, or if one of its images counts for it. Any thread may ask.
   */
  Optional<Weight> weight(Ray ray) {
    int images = isSlack(ray) ? imagesIfLeftmost(ray) : 0;
    if (images == 0) {
      return Optional.empty();
    }
    Weight weight = new Weight(images, images);
    for (TightOrbit orbit : tightOrbits) {
      int tight = 0;
      for (LinearForm form : orbit.forms) {
        tight += ray.side(form) == 0 ? 1 : 0;
      }
      weight = weight.times(orbit.weights.get(tight - 1));
    }
    return Optional.of(weight);
  }

  /**
   * How many images an edge has under the elements, or 0 if one of them is further left. An edge is
   * known by the inequalities that it is tight on.
   */
  private int imagesIfLeftmost(Ray edge) {
    if (elements.size() == 1) {
      return 1;
    }
    byte[] states = pattern.states().clone();
    int fixing = 1;
    for (int e = 1; e < elements.size(); e++) {
      int[] element = elements.get(e);
      int side = 0;
      for (int i = 0; i < order.length && side == 0; i++) {
        side = state(edge, order[i], states) - state(edge, element[order[i]], states);
      }
      if (side < 0) {
        return 0;
      }
      fixing += side == 0 ? 1 : 0;
    }
    return elements.size() / fixing;
  }

  /** Works out an edge's state, as a {@link TightPattern} has it, when it is first needed. */
  private int state(Ray edge, int inequality, byte[] states) {
    if (states[inequality] == 0) {
      states[inequality] = (byte) (edge.side(form(inequality)) == 0 ? 1 : -1);
    }
    return states[inequality];
  }
}
