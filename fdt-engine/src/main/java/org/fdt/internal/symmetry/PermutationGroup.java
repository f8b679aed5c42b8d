package org.fdt.internal.symmetry;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A group of permutations, as Sims's chain of stabilisers. Level i holds, for each point that i can
 * be mapped to while all points before i stay fixed, one permutation that does so. Each of those is
 * a product of the generators.
 *
 * <p>The image of a vector x under a permutation p has {@code x[p[i]]} at place i.
 */
public final class PermutationGroup {

  /** A random element lengthens an unfinished chain at least every other time. */
  private static final int MOST_IDLE_TRIES = 10_000;

  private final int degree;
  private final List<int[]> generators;
  private final BigInteger order;
  private final Level[] levels;

  /** The permutations that fix all points before one. */
  private static final class Level {
    final int point;
    final List<int[]> generators = new ArrayList<>();
    final List<int[]> moves = new ArrayList<>();

    /** For each point, the place in {@code moves} of the one that leads there, or -1. */
    final int[] moveTo;

    Level(int point, int[] identity) {
      this.point = point;
      moveTo = new int[identity.length];
      Arrays.fill(moveTo, -1);
      moveTo[point] = 0;
      moves.add(identity);
    }

    void add(int[] generator) {
      generators.add(generator);
      for (int i = 0, old = moves.size(); i < moves.size(); i++) {
        for (int[] step : i < old ? List.of(generator) : generators) {
          int reached = step[moves.get(i)[point]];
          if (moveTo[reached] < 0) {
            moveTo[reached] = moves.size();
            moves.add(image(step, moves.get(i)));
          }
        }
      }
    }
  }

  /**
   * Builds the chain from random products, until it has the given order.
   *
   * @param generators permutations, which are cut to the degree
   */
  public PermutationGroup(
      int degree, List<int[]> generators, BigInteger order, Runnable checkpoint) {
    this.degree = degree;
    this.generators = generators.stream().map(map -> Arrays.copyOf(map, degree)).toList();
    this.order = order;
    int[] identity = IntStream.range(0, degree).toArray();
    Level[] all =
        IntStream.range(0, degree)
            .mapToObj(point -> new Level(point, identity))
            .toArray(Level[]::new);
    this.generators.forEach(generator -> sift(all, generator));
    List<int[]> mixed = new ArrayList<>(this.generators);
    Random random = new Random(1);
    int[] element = identity;
    for (int idle = 0; !size(all).equals(order); idle++) {
      checkpoint.run();
      if (idle > MOST_IDLE_TRIES || mixed.isEmpty()) {
        throw new IllegalStateException(
            "the generators give a group of order " + size(all) + ", not " + order);
      }
      int one = random.nextInt(mixed.size());
      int other = random.nextInt(mixed.size());
      mixed.set(one, one == other ? mixed.get(one) : image(mixed.get(one), mixed.get(other)));
      element = image(element, mixed.get(one));
      idle = sift(all, element) ? 0 : idle;
    }
    levels = Stream.of(all).filter(level -> level.moves.size() > 1).toArray(Level[]::new);
  }

  private static BigInteger size(Level[] levels) {
    return Stream.of(levels)
        .map(level -> BigInteger.valueOf(level.moves.size()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Adds what the chain lacks of an element. False if that is nothing. */
  private static boolean sift(Level[] levels, int[] element) {
    int[] rest = element;
    for (Level level : levels) {
      int move = level.moveTo[rest[level.point]];
      if (move < 0) {
        for (int point = 0; point <= level.point; point++) {
          levels[point].add(rest);
        }
        return true;
      }
      rest = move == 0 ? rest : image(inverse(level.moves.get(move)), rest);
    }
    return false;
  }

  public int degree() {
    return degree;
  }

  public List<int[]> generators() {
    return generators;
  }

  public BigInteger order() {
    return order;
  }

  public static int[] image(int[] vector, int[] permutation) {
    int[] image = new int[permutation.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = vector[permutation[i]];
    }
    return image;
  }

  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /**
   * An element as a product of those in the chain. Taking the image under each in turn gives the
   * image under the element. The caller must not change them.
   */
  public List<int[]> factors(int[] element) {
    List<int[]> factors = new ArrayList<>();
    int[] rest = element;
    for (Level level : levels) {
      if (rest[level.point] != level.point) {
        int[] move = level.moves.get(level.moveTo[rest[level.point]]);
        factors.add(move);
        rest = image(inverse(move), rest);
      }
    }
    return factors;
  }

  public boolean contains(int[] permutation) {
    return Arrays.equals(
        image(permutation, leastOrder(permutation)), IntStream.range(0, degree).toArray());
  }

  /**
   * The element that gives the lexicographically least image of a vector whose entries all differ.
   */
  public int[] leastOrder(int[] vector) {
    int[] element = new int[degree];
    Arrays.setAll(element, i -> i);
    for (Level level : levels) {
      int[] best = level.moves.get(0);
      int least = vector[element[level.point]];
      for (int[] move : level.moves) {
        int value = vector[element[move[level.point]]];
        if (value < least) {
          least = value;
          best = move;
        }
      }
      element = best[level.point] == level.point ? element : image(element, best);
    }
    return element;
  }

  /** See {@link LeastImage}. */
  public int[] leastImage(List<int[]> vectors, Runnable checkpoint) {
    return new LeastImage(degree, Stream.of(levels).map(level -> level.moves).toList(), checkpoint)
        .of(vectors);
  }

  /**
   * The products of some permutations, with the identity first. A permutation is left out if it
   * would make them too many, so they are always a group.
   */
  public static List<int[]> subgroup(int degree, List<int[]> generators, int most) {
    List<int[]> elements = List.of(IntStream.range(0, degree).toArray());
    List<int[]> used = new ArrayList<>();
    for (int[] generator : generators) {
      used.add(generator);
      List<int[]> more = closure(elements, used, PermutationGroup::image, most + 1);
      if (more.size() > most) {
        used.remove(generator);
      } else {
        elements = more;
      }
    }
    return elements;
  }

  private static List<int[]> closure(
      List<int[]> starts, List<int[]> generators, BinaryOperator<int[]> step, int most) {
    Set<IntBuffer> seen = new HashSet<>();
    List<int[]> found =
        new ArrayList<>(
            starts.stream().filter(one -> seen.add(IntBuffer.wrap(one))).limit(most).toList());
    for (int done = 0; done < found.size() && found.size() < most; done++) {
      for (int[] generator : generators) {
        int[] next = step.apply(found.get(done), generator);
        if (found.size() < most && seen.add(IntBuffer.wrap(next))) {
          found.add(next);
        }
      }
    }
    return found;
  }

  /** The conjugates of the generators that move the fewest points, or the first so many of them. */
  public List<int[]> smallMoves(int most) {
    ToLongFunction<int[]> moved =
        one -> IntStream.range(0, degree).filter(i -> one[i] != i).count();
    long fewest = generators.stream().mapToLong(moved).filter(count -> count > 0).min().orElse(-1);
    return closure(
        generators.stream().filter(one -> moved.applyAsLong(one) == fewest).toList(),
        generators,
        (move, generator) -> image(image(generator, move), inverse(generator)),
        most);
  }
}
