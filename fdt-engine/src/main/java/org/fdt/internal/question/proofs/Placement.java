package org.fdt.internal.question.proofs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.question.Question;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;

/**
 * Finds the variables of an instance that a proof or a stored solution speaks of. Both list some
 * variables in order, by name or by ends. Parallel edges and repeated names make several readings
 * possible, so the readings are tried, the cheapest first, until one fits.
 */
public final class Placement {
  public static final String ANOTHER_PROBLEM = "another problem";

  private static final Pattern NAME_AND_VALUE = Pattern.compile("(?s)(.*)=(-?\\d+(?:/\\d+)?)");

  private final Instance instance;
  private final Problem whole;
  private final Budget budget;

  /** For each listed entry, what it may stand for. */
  private final List<List<Match>> entries = new ArrayList<>();

  private record Match(int variable, Rational value) {}

  private Placement(Instance instance, Budget budget) {
    this.instance = instance;
    this.whole = instance.problem();
    this.budget = budget;
  }

  /**
   * What a proof with a derivation is about in place of the question, if it is about something
   * else.
   */
  public static Optional<String> mismatch(Question question, Proof proof) {
    Derivation derivation = proof.derivation();
    return derivation == null ? Optional.empty() : mismatch(question, proof.problem(), derivation);
  }

  /** The same for any proof about this problem. */
  static Optional<String> mismatch(Question question, Problem problem, Derivation derivation) {
    // A binary program has rows where the written model has bounds, and a proof may state either.
    if (question.problem().type().isOnGraph()
        || Stream.of(question.definition().problem(), question.meant().model().withoutCosts())
            .noneMatch(problem::equals)) {
      return Optional.of(ANOTHER_PROBLEM);
    }
    Derivation.Against second = derivation.against();
    if (!Objects.equals(
        second, question.definition().against(second == null ? List.of() : second.cuts()))) {
      return Optional.of(
          second == null
              ? "the gap of one model, and no comparison"
              : question.against().isEmpty()
                  ? "a comparison with a second model"
                  : "another second model");
    }
    return derivation.cone().equals(question.definition().cone())
        ? Optional.empty()
        : Optional.of("other rules for the costs");
  }

  /**
   * A point of the instance's relaxation that has the proof's problem as its support, the proof's
   * point there, and passes the test. A proof with a derivation states its whole point, and is held
   * to its problem by {@link #mismatch}.
   */
  public static Optional<List<Rational>> point(
      Instance instance, Proof proof, Predicate<List<Rational>> test, Budget budget) {
    if (proof.derivation() != null) {
      return Optional.of(proof.point()).filter(test);
    }
    Problem whole = instance.problem();
    Problem part = proof.problem();
    List<Rational> values = proof.point();
    if (part.type() != whole.type() || values.size() != part.variables()) {
      return Optional.empty();
    }
    Predicate<List<Rational>> fits =
        point -> {
          Support support = new Support(whole, point);
          return support.point().equals(values)
              && support.problem().equals(part)
              && test.test(point);
        };
    Optional<List<Rational>> own = instance.point().filter(fits);
    if (own.isPresent()) {
      return own;
    }
    Placement placement = new Placement(instance, budget);
    Map<Object, List<Integer>> listed = new HashMap<>();
    for (int j = 0; j < values.size(); j++) {
      placement.entries.add(new ArrayList<>());
      listed.computeIfAbsent(identity(part, j), key -> new ArrayList<>()).add(j);
    }
    for (int i = 0; i < whole.variables(); i++) {
      for (int j : listed.getOrDefault(identity(whole, i), List.of())) {
        placement.entries.get(j).add(new Match(i, values.get(j)));
      }
    }
    return placement.search(fits);
  }

  /** A proof's problem names no vertices, so an edge is known by their numbers. */
  private static Object identity(Problem problem, int variable) {
    return problem instanceof GraphProblem graph
        ? List.of(graph.from(variable), graph.to(variable), graph.isRequired(variable))
        : problem.name(variable);
  }

  /**
   * The proof, if it is about the instance's problem. A witness that states only its support comes
   * back with the whole program, so that its unit costs can be checked.
   */
  public static Optional<Proof> about(Instance instance, Proof proof, Budget budget) {
    if (!(proof instanceof Witness witness)) {
      return point(instance, proof, point -> true, budget).map(point -> proof);
    }
    if (!(instance.problem() instanceof BinaryProgram program)) {
      return Optional.empty();
    }
    if (witness.solution() != null) {
      return Optional.of(proof).filter(same -> witness.problem().equals(program));
    }
    Predicate<List<Rational>> hasItsCosts =
        point -> Witness.at(program, point).unitCosts().equals(witness.unitCosts());
    return point(instance, witness.onSupport(), hasItsCosts, budget)
        .map(point -> Witness.at(program, point));
  }

  /**
   * A vector that {@link Instance#describe} would give these entries for, and that passes the test.
   */
  public static Optional<List<Rational>> solution(
      Instance instance, List<String> described, Predicate<List<Rational>> test, Budget budget) {
    Placement placement = new Placement(instance, budget);
    Map<String, List<Map.Entry<Integer, Rational>>> listed = new HashMap<>();
    for (int j = 0; j < described.size(); j++) {
      placement.entries.add(new ArrayList<>());
      String entry = described.get(j);
      listed.computeIfAbsent(entry, key -> new ArrayList<>()).add(Map.entry(j, Rational.ONE));
      Matcher parts = NAME_AND_VALUE.matcher(entry);
      if (entry.contains("=") && parts.matches()) {
        try {
          Map.Entry<Integer, Rational> valued = Map.entry(j, Rational.parse(parts.group(2)));
          listed.computeIfAbsent(parts.group(1), key -> new ArrayList<>()).add(valued);
        } catch (NumberFormatException e) {
          // Then the whole entry can only be a name.
        }
      }
    }
    for (int i = 0; i < instance.problem().variables(); i++) {
      for (Map.Entry<Integer, Rational> entry :
          listed.getOrDefault(instance.problem().name(i), List.of())) {
        placement.entries.get(entry.getKey()).add(new Match(i, entry.getValue()));
      }
    }
    return placement.search(test);
  }

  /** Backtracks over the readings that keep the variables' order and pass over no required one. */
  private Optional<List<Rational>> search(Predicate<List<Rational>> fits) {
    if (!dropReadingsTooLate()) {
      return Optional.empty();
    }
    if (entries.stream().anyMatch(readings -> readings.size() > 1)) {
      List<Rational> costs = instance.costs();
      entries.forEach(
          readings -> readings.sort(Comparator.comparing(one -> costs.get(one.variable))));
    }
    BitSet required = new BitSet();
    IntStream.range(0, whole.variables()).filter(whole::isRequired).forEach(required::set);
    int count = entries.size();
    int[] tried = new int[count + 1];
    Match[] chosen = new Match[count];
    for (int depth = 0; depth >= 0; ) {
      int first = depth == 0 ? 0 : chosen[depth - 1].variable + 1;
      int last = required.nextSetBit(first);
      if (depth == count) {
        Optional<List<Rational>> found =
            last < 0 ? Optional.of(vector(chosen)).filter(fits) : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
      if (depth == count || tried[depth] == entries.get(depth).size()) {
        budget.check();
        tried[depth--] = 0;
        continue;
      }
      Match next = entries.get(depth).get(tried[depth]++);
      if (next.variable >= first && (last < 0 || next.variable <= last)) {
        chosen[depth++] = next;
      }
    }
    return Optional.empty();
  }

  /** Leaves each entry the readings after which the later entries still fit. False if none do. */
  private boolean dropReadingsTooLate() {
    int end = whole.variables();
    for (int j = entries.size() - 1; j >= 0 && end >= 0; j--) {
      int limit = end;
      entries.get(j).removeIf(reading -> reading.variable >= limit);
      end = entries.get(j).stream().mapToInt(Match::variable).max().orElse(-1);
    }
    return end >= 0;
  }

  private List<Rational> vector(Match[] chosen) {
    List<Rational> values = new ArrayList<>(Collections.nCopies(whole.variables(), Rational.ZERO));
    for (Match reading : chosen) {
      values.set(reading.variable, reading.value);
    }
    return values;
  }
}
