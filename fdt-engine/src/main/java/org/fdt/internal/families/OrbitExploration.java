package org.fdt.internal.families;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.gap.ModelSymmetries;
import org.fdt.internal.polyhedra.ConePart;
import org.fdt.internal.polyhedra.EdgeBalance;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Orbit;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Exploration;
import org.fdt.spi.Instances;

/**
 * The orbits of a model's extreme points, as a graph that a sweep explores. A node is a point's
 * coordinates.
 */
record OrbitExploration(ParsedFile model, OrbitGraph graph, Orbit first, String fingerprint)
    implements Exploration {
  /**
   * A part with more rays is split, so that it takes a few seconds at most and many executors can
   * share a cone.
   */
  private static final int MOST_RAYS = 100_000;

  /** So many of the parts that a cone's symmetries split it into are done in one step. */
  private static final int MOST_PARTS = 16;

  /**
   * That of a model, unless its relaxation is empty.
   *
   * @throws InvalidInputException if the model is too large
   */
  static Optional<OrbitExploration> of(ParsedFile model, String fingerprint) {
    GapDefinition definition = model.question().definition();
    EnumerationLimits limits = limits(Budget.unlimited());
    OrbitGraph graph =
        ModelSymmetries.find(definition, limits)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        model.name() + " is too large for a search for its symmetries"));
    return ModelSymmetries.somePoint(definition, Budget.unlimited())
        .map(
            point ->
                new OrbitExploration(
                    model, graph, graph.orbitNear(point, limits).orElseThrow(), fingerprint));
  }

  private static EnumerationLimits limits(Budget budget) {
    return new EnumerationLimits(budget::check, Runtime.getRuntime().maxMemory() / 8);
  }

  /** The model's own block, which has no instance. */
  Instances root() {
    return new FileContents(0, index -> model.name(), index -> model, fingerprint) {
      @Override
      public Optional<Exploration> exploration() {
        return Optional.of(OrbitExploration.this);
      }
    };
  }

  @Override
  public String start() {
    return text(first);
  }

  @Override
  public String canonical(String node) {
    Orbit orbit = orbit(node);
    if (!graph.orbitNear(orbit.point(), limits(Budget.unlimited())).equals(Optional.of(orbit))) {
      throw new InvalidInputException(Text.quote(node) + " is no extreme point of " + model.name());
    }
    return text(orbit);
  }

  @Override
  public Step expand(String node, String part, Budget budget) {
    Orbit orbit = orbit(node);
    Deque<ConePart> cheap =
        new ArrayDeque<>(List.of(new ConePart(words(part).map(Integer::valueOf).toList())));
    List<ConePart> left = new ArrayList<>();
    Set<Orbit> neighbours = new HashSet<>();
    long balance = 0;
    for (int done = 0; done < MOST_PARTS && !cheap.isEmpty(); done++) {
      OrbitGraph.Expansion found = expand(orbit, cheap.remove(), MOST_RAYS, budget);
      neighbours.addAll(found.neighbours().keySet());
      balance = EdgeBalance.add(balance, found.balance());
      (found.isTooLarge() ? left : cheap).addAll(found.parts());
    }
    left.addAll(cheap);
    return new Step(
        neighbours.stream().map(OrbitExploration::text).toList(),
        left.stream().map(one -> text(one.choices())).toList(),
        balance);
  }

  private OrbitGraph.Expansion expand(Orbit orbit, ConePart part, int mostRays, Budget budget) {
    try {
      return graph.expand(orbit, part, mostRays, limits(budget));
    } catch (EnumerationLimits.OutOfRoom e) {
      if (mostRays < MOST_RAYS / 100) {
        throw new InvalidInputException(
            model.name() + " has a cone that needs more than an eighth of an executor's memory", e);
      }
      return expand(orbit, part, mostRays / 4, budget);
    }
  }

  @Override
  public Instances instances(List<String> nodes, String label) {
    IntFunction<String> names = index -> model.name() + "#" + label + "." + (index + 1);
    IntFunction<ParsedFile> atPoint =
        index -> model.atMeant(point(nodes.get(index)), names.apply(index));
    return new FileContents(nodes.size(), names, atPoint, fingerprint) {
      @Override
      public Optional<BigInteger> orbitSize(int index) {
        return Optional.of(orbit(nodes.get(index)).size());
      }
    };
  }

  private Orbit orbit(String node) {
    return graph.symmetries().new Namer(() -> {}).orbitOf(point(node));
  }

  private List<Rational> point(String node) {
    try {
      List<Rational> point = words(node).map(Rational::parse).toList();
      if (point.size() == first.point().size()) {
        return point;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // The same is said of it as of a point of the wrong length.
    }
    throw new InvalidInputException(Text.quote(node) + " is no point of " + model.name());
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
  }

  private static String text(Orbit orbit) {
    return text(orbit.point());
  }

  private static String text(List<?> values) {
    return values.stream().map(Object::toString).collect(joining(" "));
  }
}
