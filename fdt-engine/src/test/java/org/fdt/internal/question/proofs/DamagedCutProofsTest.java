package org.fdt.internal.question.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.RandomNetwork;
import org.fdt.Trials;
import org.fdt.model.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates of the third format that are damaged, before both checkers. */
class DamagedCutProofsTest {
  /** Spanning trees of a triangle, at the point with 1/2 on each edge, written by hand. */
  private static final String PROOF =
      """
      {"format":"fdt-certificate/3",
       "problem":{"sense":"minimize","variables":["ab","bc","ac"],"lower":[0,0,0],"upper":[1,1,1],"rows":[],
        "cuts":[{"places":["a","b","c"],"arcs":[[0,0,1],[0,1,0],[1,1,2],[1,2,1],[2,0,2],[2,2,0]],
         "from":[0,1,2],"to":[0,1,2],"demand":1}]},
       "cone":{"costed":[0,1,2]},"point":["1/2","1/2","1/2"],"factor":"4/3",
       "terms":[{"weight":"1/3","solution":[1,1,0]},{"weight":"1/3","solution":[0,1,1]},
        {"weight":"1/3","solution":[1,0,1]}],"worstCosts":[1,1,1],
       "cutRows":[{"rule":0,"set":[0]},{"rule":0,"set":[1]},{"rule":0,"set":[2]}],
       "tree":[{"bound":[[0,"1/2"],[1,"1/2"],[2,"1/2"]]}]}
      """
          .replaceAll("\\s", "");

  @TempDir Path temp;

  @Test
  void eachConditionIsChecked() throws Exception {
    List<List<String>> damages =
        """
        "point":["1/2" | "point":["1/3" | FALSE the point breaks the cut around {a}, whose demand is 1
        "solution":[1,1,0] | "solution":[1,0,0] | FALSE the solution of term 0 breaks the cut around {a, b}
        ,[2,2,0] | ,[2,2,2] | FALSE the point breaks the cut around {b, c}
        "demand":1 | "demand":2 | FALSE the point breaks the cut
        "demand":1 | "demand":"2/3" | FALSE the multipliers of node 0
        "demand":1 | "demand":1,"variable":0 | FALSE the multipliers of node 0
        "from":[0,1,2] | "from":[0,1] | FALSE the set of cut row 2 is no cut
        "to":[0,1,2] | "to":[1] | FALSE the set of cut row 1 is no cut
        "set":[0] | "set":[] | FALSE the set of cut row 0 is no cut
        "set":[0] | "set":[0,1,2] | FALSE the set of cut row 0 is no cut
        "set":[0] | "set":[1] | FALSE the multipliers of node 0
        "set":[0] | "set":[3] | REFUSED in "cutRows"
        {"rule":0,"set":[0]} | {"rule":1,"set":[0]} | REFUSED in "cutRows"
        {"rule":0,"set":[0]}, |  | REFUSED in "tree"
        "demand":1 | "demand":1,"variable":3 | REFUSED in "cuts"
        certificate/3 | certificate/2 | REFUSED a certificate needs the format
        """
            .lines()
            .map(line -> List.of(line.split(" \\| ")))
            .toList();
    List<String> texts = new ArrayList<>(List.of(PROOF));
    List<Judgement.Kind> expected = new ArrayList<>(List.of(Judgement.Kind.PROVED));
    assertThat(JavaChecker.check(PROOF, Budget.unlimited()).reason()).isEmpty();
    for (List<String> damage : damages) {
      assertThat(PROOF).containsOnlyOnce(damage.get(0));
      texts.add(PROOF.replace(damage.get(0), damage.get(1)));
      Judgement judgement = JavaChecker.check(texts.get(texts.size() - 1), Budget.unlimited());
      assertThat(judgement.kind() + " " + judgement.reason())
          .as("%s", damage)
          .startsWith(damage.get(2));
      expected.add(judgement.kind());
    }
    assertThat(PythonChecker.check(Files.write(temp.resolve("all"), texts)).outcomes())
        .isEqualTo(expected);
  }

  /** With a negative capacity, the maximum flow would say nothing of the cuts. */
  @Test
  void aPointMayNotBeNegativeOnAnArc() throws Exception {
    String text =
        PROOF.replace("[0,0,0]", "[-1,0,0]").replace("[\"1/2\",\"1/2\",\"1/2\"]", "[-1,1,1]");
    assertThat(JavaChecker.check(text, Budget.unlimited()).reason()).contains("is negative on ab");
    assertThat(PythonChecker.check(Files.writeString(temp.resolve("one"), text)).lines())
        .singleElement()
        .asString()
        .contains("outside the relaxation");
  }

  @Test
  void bothCheckersAgreeOnEveryDamagedField() throws Exception {
    List<String> proofs = new ArrayList<>(List.of(PROOF));
    IntStream.range(0, 1000)
        .mapToObj(seed -> new RandomNetwork(new Random(seed * 7919L)).withRule())
        .flatMap(model -> Fdt.solve(model, "exact").proofs().stream())
        .filter(proof -> !proof.derivation().cuts().isEmpty() && proof.point().size() < 7)
        .limit(Trials.of(4))
        .forEach(proof -> proofs.add(proof.toJson()));
    List<String> texts = List.copyOf(Damage.of(proofs, Set.of()).keySet());
    List<Judgement.Kind> python =
        PythonChecker.check(Files.write(temp.resolve("all"), texts)).outcomes();
    assertThat(python).hasSameSizeAs(texts).hasSizeGreaterThan(1000);
    for (int i = 0; i < texts.size(); i++) {
      assertThat(JavaChecker.check(texts.get(i), Budget.unlimited()).kind())
          .as(texts.get(i))
          .isEqualTo(python.get(i));
    }
  }
}
