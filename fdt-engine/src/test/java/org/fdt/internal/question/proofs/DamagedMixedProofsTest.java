package org.fdt.internal.question.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdt.MixedBruteForce;
import org.fdt.Trials;
import org.fdt.certificate.LowerBound;
import org.fdt.certificate.Proof;
import org.fdt.internal.question.proofs.Judgement.Kind;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates of the second format that are damaged in one field each, before both checkers. */
class DamagedMixedProofsTest {
  private static final Set<String> OPTIONAL =
      Set.of(
          "factor",
          "multipliers",
          "worstCosts",
          "tree",
          "lpBound",
          "continuous",
          "lower",
          "upper",
          "rules",
          "arcs");

  /** Max x + y with 2x + 2y ≤ 3 and one cost for both, at (1, 1/2), written by hand. */
  private static final String PROOF =
      """
      {"format":"fdt-certificate/2",
       "problem":{"sense":"maximize","variables":["x","y"],"continuous":[],"lower":[0,0],"upper":[1,1],
                  "rows":[{"terms":[[0,2],[1,2]],"upper":3}]},
       "cone":{"costed":[0,1],"rules":[[[0,-1],[1,1]]],"arcs":[[0,0,1],[1,0,1]]},
       "point":[1,"1/2"],"factor":"3/2","terms":[{"weight":1,"solution":[0,1]}],
       "multipliers":[{"weight":"1/2","rule":0},{"weight":"1/2","arc":0,"path":[1]}],
       "worstCosts":[1,1],"lpBound":[[0,"-1/2"]],
       "tree":[{"split":0,"atMost":0},{"bound":[]},{"split":1,"atMost":0},{"bound":[]},{"empty":[[0,-1]]}]}
      """
          .replaceAll("\\s", "");

  @TempDir Path temp;

  @Test
  void eachConditionIsChecked() throws Exception {
    List<List<String>> damages =
        """
        maximize | minimize | the factor allows
        "continuous":[] | "continuous":[0] | does not split an integer
        "lower":[0,0] | "lower":[0,1] | the point has y = 1/2, below
        "upper":[1,1] | "upper":[1,2] | multipliers of node 1
        "upper":[1,1] | "upper":[1,null] | multipliers of node 1
        "upper":3 | "upper":2 | the point breaks row 0
        "upper":3 | "upper":4 | the point is optimal
        "costed":[0,1] | "costed":[0] | y cannot have the worst cost
        [[[0,-1],[1,1]]] | [[[0,-2],[1,1]]] | break rule 0
        [[0,0,1],[1,0,1]] | [[0,0,1],[1,1,0]] | a path does not join
        [1,0,1]] | [1,0,1],[0,1,1]] | a path is cheaper than x
        "factor":"3/2" | "factor":"7/5" | the factor allows
        "factor":"3/2" | "factor":"8/5" | multipliers of node 1
        "factor":"3/2" | "factor":"-3/2" | factor is not positive
        "weight":1 | "weight":2 | the weights sum to 2
        "solution":[0,1] | "solution":[1,1] | term 0 breaks row 0
        "solution":[0,1] | "solution":["1/2",1] | not an integer
        "1/2","rule" | "-1/2","rule" | multiplier is not positive
        "1/2","rule" | "1/3","rule" | the factor allows
        "path":[1] | "path":[] | a path does not join
        "worstCosts":[1,1] | "worstCosts":[0,0] | the point has the value 0
        "worstCosts":[1,1] | "worstCosts":[-1,-1] | x cannot have the worst cost
        "worstCosts":[1,1] | "worstCosts":[1,2] | a path is cheaper than y
        "worstCosts":[1,1] | "worstCosts":[1] | 1 worst costs for 2
        [[0,"-1/2"]] | [[0,"-1/3"]] | the point is optimal
        [[0,"-1/2"]] | [[0,"1/2"]] | the point is optimal
        "split":0,"atMost":0 | "split":0,"atMost":"1/2" | does not split an integer
        "split":0,"atMost":0 | "split":0,"atMost":1 | multipliers of node 1
        "split":1,"atMost":0 | "split":0,"atMost":0 | node 4 do not show that it is empty
        {"empty":[[0,-1]]} | {"empty":[]} | node 4 do not show that it is empty
        {"empty":[[0,-1]]} | {"bound":[]} | multipliers of node 4
        ,{"empty":[[0,-1]]}] | ] | lacks a leaf
        {"empty":[[0,-1]]} | {"empty":[[0,-1]]},{"bound":[]} | goes on after
        """
            .lines()
            .map(line -> List.of(line.split(" \\| ")))
            .toList();
    List<String> texts = new ArrayList<>(List.of(PROOF));
    assertThat(JavaChecker.check(PROOF, Budget.unlimited()).reason()).isEmpty();
    for (List<String> damage : damages) {
      assertThat(PROOF).containsOnlyOnce(damage.get(0));
      texts.add(PROOF.replace(damage.get(0), damage.get(1)));
      Judgement judgement = JavaChecker.check(texts.get(texts.size() - 1), Budget.unlimited());
      assertThat(judgement.kind() + " " + judgement.reason())
          .as("%s", damage)
          .startsWith("FALSE")
          .contains(damage.get(2));
    }
    List<Kind> python = PythonChecker.check(Files.write(temp.resolve("all"), texts)).outcomes();
    assertThat(python).hasSameSizeAs(texts).startsWith(Kind.PROVED);
    assertThat(python.subList(1, python.size())).containsOnly(Kind.FALSE);
  }

  /** Some damage leaves a claim true, such as a change to a row that does not bind. */
  @Test
  void bothCheckersAgreeAndProveNothingThatBruteForceRefutes() throws Exception {
    Map<String, Boolean> damaged = Damage.of(TrueProofs.mixed(Trials.of(1)), OPTIONAL);
    List<String> texts = List.copyOf(damaged.keySet());
    List<Kind> python = PythonChecker.check(Files.write(temp.resolve("all"), texts)).outcomes();
    assertThat(python).hasSameSizeAs(texts).hasSizeGreaterThan(5000);
    Set<List<Object>> confirmed = new HashSet<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      Judgement java = JavaChecker.check(text, Budget.unlimited());
      assertThat(java.kind()).as("%s%n%s", java.reason(), text).isEqualTo(python.get(i));
      assertThat(!damaged.get(text) || java.kind() == Kind.REFUSED).as(text).isTrue();
      Proof proof = java.kind() == Kind.PROVED ? Proof.fromJson(text) : null;
      if (java.kind() == Kind.PROVED
          && canBeListed((MixedModel) proof.problem())
          && confirmed.add(
              Arrays.asList(
                  (MixedModel) proof.problem(),
                  proof.derivation().cone(),
                  proof.point(),
                  proof.factor(),
                  proof instanceof LowerBound))) {
        assertTrueClaim(proof, text);
      }
    }
    assertThat(confirmed).hasSizeGreaterThan(200);
  }

  private static boolean canBeListed(MixedModel model) {
    return model.columns().stream()
        .allMatch(
            one ->
                one.isInteger()
                    && one.lower() != null
                    && one.lower().signum() >= 0
                    && one.upper() != null);
  }

  private static void assertTrueClaim(Proof proof, String text) {
    MixedBruteForce bruteForce = new MixedBruteForce((MixedModel) proof.problem());
    assertThat(
            MixedBruteForce.holds(
                MixedBruteForce.relaxation((MixedModel) proof.problem()), proof.point()))
        .as(text)
        .isTrue();
    assertThat(bruteForce.solutions()).as(text).isNotEmpty();
    Optional<Rational> gap =
        bruteForce.gap(
            MixedBruteForce.rows(proof.derivation().cone(), proof.point().size()),
            List.of(proof.point()));
    int order =
        gap.isEmpty()
            ? proof.factor() == null ? 0 : 1
            : proof.factor() == null ? -1 : gap.get().compareTo(proof.factor());
    assertThat(order)
        .as("%s for %s", gap, text)
        .isBetween(proof.worstCosts() == null ? -1 : 0, proof instanceof LowerBound ? 1 : 0);
  }
}
