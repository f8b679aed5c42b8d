package org.fdt.internal.question.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.BruteForce;
import org.fdt.Trials;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Term;
import org.fdt.certificate.Witness;
import org.fdt.internal.question.proofs.Judgement.Kind;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proofs that are damaged in one field each, before both checkers and brute force. */
class DamagedProofsTest {
  private static final Set<String> OPTIONAL =
      Set.of("worstCosts", "continuous", "required", "lower", "upper");

  @TempDir Path temp;

  private final Map<Problem, List<List<Rational>>> solutions = new HashMap<>();

  @Test
  void bothCheckersAgreeWithBruteForce() throws Exception {
    Map<String, Boolean> damaged = Damage.of(TrueProofs.each(Trials.of(4)), OPTIONAL);

    List<String> texts = List.copyOf(damaged.keySet());
    List<Kind> python =
        PythonChecker.check(Files.write(temp.resolve("all.jsonl"), texts)).outcomes();
    assertThat(python).hasSameSizeAs(texts);
    Map<String, Set<Kind>> seen = new TreeMap<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      Judgement java = JavaChecker.check(text, Budget.unlimited());
      assertThat(java.kind()).as("%s%n%s", java.reason(), text).isEqualTo(python.get(i));
      if (damaged.get(text)) {
        assertThat(java.kind()).as(text).isEqualTo(Kind.REFUSED);
      } else if (java.kind() != Kind.REFUSED) {
        assertThat(java.kind())
            .as(text)
            .isEqualTo(isTrue(Proof.fromJson(text), text) ? Kind.PROVED : Kind.FALSE);
      }
      if (java.kind() != Kind.REFUSED) {
        String kind =
            Proof.fromJson(text) instanceof Witness
                ? "witness"
                : Proof.fromJson(text).problem().type().label();
        seen.computeIfAbsent(kind, none -> EnumSet.noneOf(Kind.class)).add(java.kind());
      }
    }
    assertThat(texts).hasSizeGreaterThan(3000);
    assertThat(seen).containsOnlyKeys("binary", "2ec", "tsp", "witness");
    assertThat(seen.values())
        .allMatch(outcomes -> outcomes.containsAll(Set.of(Kind.PROVED, Kind.FALSE)));
  }

  private boolean isTrue(Proof proof, String text) {
    if (proof instanceof Certificate certificate) {
      return BruteForce.isPoint(certificate.problem(), certificate.point()) && isTrue(certificate);
    }
    Witness witness = (Witness) proof;
    BinaryProgram program = witness.problem();
    List<Rational> point =
        JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("point").asList().stream()
            .map(value -> Rational.parse(value.getAsString()))
            .toList();
    if (!BruteForce.isPoint(program, point)) {
      return false;
    }
    List<Integer> zeros =
        IntStream.range(0, point.size())
            .filter(i -> !program.isContinuous(i) && point.get(i).signum() == 0)
            .boxed()
            .toList();
    return zeros.stream()
            .map(program::name)
            .sorted()
            .toList()
            .equals(witness.unitCosts().stream().sorted().toList())
        && witness.solutions().stream().allMatch(z -> BruteForce.isSolution(program, z))
        && solutions(program).allMatch(z -> zeros.stream().anyMatch(i -> z.get(i).signum() > 0));
  }

  private boolean isTrue(Certificate certificate) {
    Problem problem = certificate.problem();
    List<Term> terms = certificate.terms();
    List<Rational> weights = terms.stream().map(Term::weight).toList();
    List<Rational> costs = certificate.worstCosts();
    if (!terms.stream()
            .allMatch(
                term ->
                    term.weight().signum() > 0 && BruteForce.isSolution(problem, term.solution()))
        || !weights.stream().reduce(Rational.ZERO, Rational::add).equals(Rational.ONE)
        || certificate.factor().signum() <= 0
        || (costs != null && costs.size() != problem.variables())) {
      return false;
    }
    for (int i = 0; i < problem.variables(); i++) {
      int variable = i;
      Rational load =
          Rational.dot(weights, terms.stream().map(term -> term.solution().get(variable)).toList());
      int sign = costs == null ? 0 : costs.get(i).signum();
      if (problem.isContinuous(i)
          ? sign != 0
          : sign < 0
              || load.compareTo(certificate.factor().multiply(certificate.point().get(i))) > 0) {
        return false;
      }
    }
    if (costs == null) {
      return true;
    }
    Rational bound = certificate.factor().multiply(Rational.dot(costs, certificate.point()));
    return bound.signum() > 0
        && solutions(problem).allMatch(z -> Rational.dot(costs, z).compareTo(bound) >= 0);
  }

  private Stream<List<Rational>> solutions(Problem problem) {
    return solutions.computeIfAbsent(problem, BruteForce::solutions).stream();
  }
}
