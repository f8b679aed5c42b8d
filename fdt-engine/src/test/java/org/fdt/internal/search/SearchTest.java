package org.fdt.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.BruteForce;
import org.fdt.Fdt;
import org.fdt.Generated;
import org.fdt.InstanceFiles;
import org.fdt.Result;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.proofs.JavaChecker;
import org.fdt.internal.question.proofs.Judgement;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TreeAugmentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chains and the problems' search spaces, against published gaps, exact and brute force. */
class SearchTest {
  @TempDir Path temp;

  private static SearchSpace space(String problem) {
    return Domains.searchSpaces().get(problem);
  }

  static Certificate exact(Instance instance) {
    Result result = Fdt.solve(instance, "exact");
    assertThat(result.isTight()).as(result.message()).isTrue();
    return (Certificate) Proof.fromJson(result.certificate().orElseThrow().toJson());
  }

  private static List<Instance> chains(String problem, int size, int chains, int steps) {
    return Generated.instances(
        "search", "problem=" + problem, "sizes=" + size, "chains=" + chains, "steps=" + steps);
  }

  record Ended(Candidate best, double bestGap) {}

  static Ended chain(String problem, int size, int steps, List<Candidate> scored) {
    Chain<Candidate> chain =
        new Chain<>(
            space(problem),
            new Chain.Plan(size, steps, true),
            new Random(size),
            Budget.unlimited(),
            scored::add);
    return new Ended(chain.run(progress -> {}).orElseThrow(), chain.bestGap());
  }

  /** The TSP's are the proved maxima of Benoit and Boyd, and of Boyd and Elliott-Magwood. */
  @ParameterizedTest
  @CsvSource({
    "tsp, 6, 10/9",
    "tsp, 7, 9/8",
    "tsp, 8, 8/7",
    "tsp, 9, 7/6",
    "tsp, 10, 20/17",
    "tsp, 11, 19/16",
    "tsp, 12, 6/5",
    "2ec, 12, 13/11",
    "tap, 3, 4/3",
    "tap, 7, 32/23"
  })
  void reachesTheKnownGaps(String problem, int size, String gap) {
    assertThat(
            Generated.instances("search", "problem=" + problem, "sizes=" + size, "chains=2")
                .stream()
                .map(instance -> exact(instance).factor())
                .max(Comparator.naturalOrder()))
        .contains(Rational.parse(gap));
  }

  @ParameterizedTest
  @CsvSource({"2ec, 7, 200", "2ec, 14, 800", "2ec, 17, 300", "tsp, 13, 500", "tap, 9, 1500"})
  void stoppingEarlyAndRememberingMissNoRecord(String problem, int size, int steps) {
    List<Candidate> scored = new ArrayList<>();
    Ended chain = chain(problem, size, steps, scored);
    Map<Long, Rational> gaps = new HashMap<>();
    scored.forEach(
        one -> gaps.computeIfAbsent(one.key(), key -> exact(one.toInstance("met")).factor()));
    Rational largest = gaps.values().stream().max(Comparator.naturalOrder()).orElseThrow();
    assertThat(gaps).hasSizeGreaterThan(20);
    assertThat(exact(chain.best().toInstance("best")).factor()).isEqualTo(largest);
    assertThat(chain.bestGap()).isCloseTo(largest.doubleValue(), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"2ec, 6", "2ec, 7", "tsp, 7", "tap, 6", "tap, 10"})
  void theScoreIsTheGapByBruteForce(String problem, int size) {
    Ended chain = chain(problem, size, 300, new ArrayList<>());
    Instance best = chain.best().toInstance("best");
    assertThat(chain.bestGap())
        .isCloseTo(BruteForce.gap(best.problem(), best.point().orElseThrow()), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"2ec, 14", "2ec, 15", "tsp, 16", "tap, 12"})
  void everyStateIsAPointOfItsSizeAndSomeAreNotHalfIntegral(String problem, int size) {
    List<Candidate> scored = new ArrayList<>();
    chain(problem, size, 3000, scored);
    List<Instance> points = scored.stream().map(one -> one.toInstance("met")).toList();
    for (Instance instance : points) {
      List<Rational> point = instance.point().orElseThrow();
      assertThat(Checker.pointFault(instance.problem(), point)).isEmpty();
      Certificate bare = new Certificate(instance.problem(), point, Rational.ONE, List.of(), null);
      Instance recovered = space(problem).instanceOf("met", bare);
      assertThat(List.of(instance.size(), recovered.size())).containsOnly(size);
      assertThat(recovered.problem()).isEqualTo(instance.problem());
    }
    assertThat(points.stream().flatMap(instance -> instance.point().orElseThrow().stream()))
        .anyMatch(value -> !value.multiply(Rational.TWO).isInteger());
  }

  @ParameterizedTest
  @CsvSource({"2ec, 6", "2ec, 60", "tsp, 6", "tsp, 100", "tap, 3", "tap, 60"})
  void theSmallestAndLargestSizesHaveStates(String problem, int size) {
    SearchSpace space = space(problem);
    assertThat(size).isIn(space.sizes().least(), space.sizes().most());
    Random random = new Random(1);
    assertThat(
            IntStream.range(0, 1000)
                .mapToObj(i -> space.draw(size, random))
                .filter(state -> state.point().isPresent())
                .limit(20))
        .isNotEmpty()
        .allMatch(state -> state.toInstance("drawn").size() == size);
  }

  @Test
  void aChainDependsOnItsSeedAndNameAlone() {
    assertThat(chains("2ec", 16, 3, 100).stream().map(Instance::problem))
        .doesNotHaveDuplicates()
        .startsWith(chains("2ec", 16, 1, 100).get(0).problem());
    assertThat(
            Generated.blocks("search", 2, "sizes=16", "steps=100")
                .get(0)
                .get(0, Budget.unlimited())
                .problem())
        .isNotEqualTo(chains("2ec", 16, 1, 100).get(0).problem());
  }

  private Instance read(String problem, Certificate certificate) throws IOException {
    SearchSpace space = space(problem);
    Path file = temp.resolve("record." + space.extension());
    Files.writeString(file, space.worstFile("record", certificate));
    Instance instance = InstanceFiles.read(file).get(0);
    assertThat(instance.costs()).allMatch(Rational::isInteger);
    return instance;
  }

  private static Rational lpValue(Instance instance) {
    return Fdt.solve(instance, "exact").lpValue().orElseThrow();
  }

  /** Short chains end at points that are not optimal under their worst costs. */
  @ParameterizedTest
  @CsvSource({"1", "30", "3000"})
  void aTreesFileHasTheStatedOptimumAndFitsItsCertificate(int steps) throws IOException {
    for (Instance found : chains("tap", 8, 5, steps)) {
      Certificate certificate = exact(found);
      Instance file = read("tap", certificate);
      Rational optimum = BruteForce.cheapest(file.problem(), file.costs()).orElseThrow();
      assertThat(file.tree().orElseThrow().vertices()).isEqualTo(9);
      assertThat(space("tap").worstFile("", certificate)).contains("optimum is " + optimum + " ");
      assertThat(optimum.divide(lpValue(file))).isGreaterThanOrEqualTo(certificate.factor());
      assertThat(JavaChecker.check(certificate.toJson(), file, Budget.unlimited()).kind())
          .isEqualTo(Judgement.Kind.PROVED);
    }
  }

  @ParameterizedTest
  @CsvSource({"6, 1", "7, 1", "8, 1", "8, 300"})
  void theFinite2ecInstanceHasTheStatedRatio(int size, int steps) throws IOException {
    Certificate certificate = exact(chains("2ec", size, 1, steps).get(0));
    Instance file = read("2ec", certificate);
    GraphProblem graph = (GraphProblem) file.problem();
    assertThat(graph.vertices()).isEqualTo(size + size / 2);
    Rational optimum = cheapestByEdgeSets(graph, file.costs());
    Rational ratio = optimum.divide(lpValue(file));
    assertThat(space("2ec").worstFile("", certificate))
        .contains("length 2", "optimum is " + optimum + " ", "ratio is " + ratio + ".");
    assertThat(ratio).isGreaterThanOrEqualTo(certificate.factor());
  }

  /** Every connected edge set, with each edge doubled that it cannot do without. */
  private static Rational cheapestByEdgeSets(GraphProblem graph, List<Rational> costs) {
    return IntStream.range(0, 1 << graph.variables())
        .filter(set -> connects(graph, set))
        .mapToObj(
            set ->
                Rational.dot(
                    costs,
                    IntStream.range(0, costs.size())
                        .map(e -> (set >> e & 1) == 0 ? 0 : connects(graph, set ^ 1 << e) ? 1 : 2)
                        .mapToObj(Rational::of)
                        .toList()))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static boolean connects(GraphProblem graph, int set) {
    int reached = 1;
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int e = 0; e < graph.variables(); e++) {
        int ends = 1 << graph.from(e) | 1 << graph.to(e);
        reached |= (set >> e & 1) != 0 && (reached & ends) != 0 ? ends : 0;
      }
    }
    return Integer.bitCount(reached) == graph.vertices();
  }

  @ParameterizedTest
  @CsvSource({"1", "1000"})
  void theTspsFileIsAMetricWithTheStatedOptimum(int steps) throws IOException {
    for (Instance found : chains("tsp", 9, 3, steps)) {
      Certificate certificate = exact(found);
      Instance file = read("tsp", certificate);
      GraphProblem graph = (GraphProblem) file.problem();
      long[][] distance = new long[9][9];
      for (int e = 0; e < graph.variables(); e++) {
        distance[graph.from(e)][graph.to(e)] = file.costs().get(e).numerator().longValueExact();
        distance[graph.to(e)][graph.from(e)] = distance[graph.from(e)][graph.to(e)];
      }
      assertThat(IntStream.range(0, 9 * 9 * 9))
          .allMatch(
              i ->
                  distance[i / 81][i % 9]
                      <= distance[i / 81][i / 9 % 9] + distance[i / 9 % 9][i % 9]);
      Rational optimum = Rational.of(shortestTour(distance, 0, 1));
      assertThat(space("tsp").worstFile("", certificate)).contains("optimum is " + optimum + " ");
      assertThat(optimum.divide(lpValue(file))).isGreaterThanOrEqualTo(certificate.factor());
    }
  }

  private static long shortestTour(long[][] distance, int at, int visited) {
    return IntStream.range(0, distance.length)
        .filter(next -> (visited >> next & 1) == 0)
        .mapToLong(next -> distance[at][next] + shortestTour(distance, next, visited | 1 << next))
        .min()
        .orElse(distance[at][0]);
  }

  @Test
  void aCertificateOfAnotherProblemIsRefused() {
    for (String own : Domains.searchSpaces().keySet()) {
      Certificate certificate = exact(chains(own, 8, 1, 50).get(0));
      Domains.searchSpaces().values().stream()
          .filter(other -> !other.label().equals(own))
          .forEach(
              other ->
                  assertThatThrownBy(() -> other.instanceOf("", certificate))
                      .isInstanceOf(InvalidInputException.class));
    }
  }

  @Test
  void aChangedProgramIsAcceptedOnlyIfSomeTreeGivesIt() {
    Instance found = chains("tap", 7, 1, 20_000).get(0);
    Certificate certificate = exact(found);
    List<Problem> ofTrees =
        breadthFirstTrees(8).stream()
            .map(tree -> new TreeAugmentation(tree, found.tree().orElseThrow().links()))
            .map(tree -> tree.toInstance("").problem())
            .toList();
    BinaryProgram program = (BinaryProgram) certificate.problem();
    List<String> names = IntStream.range(0, program.variables()).mapToObj(program::name).toList();
    for (int r = 0; r < program.rows().size(); r++) {
      for (int flipped = -1; flipped < names.size(); flipped++) {
        Row row = program.rows().get(r);
        Row.Builder terms = Row.named("");
        BitSet links = new BitSet();
        IntStream.range(0, row.size()).forEach(k -> links.set(row.variable(k)));
        links.flip(Math.max(0, flipped), flipped + 1);
        links.stream().forEach(link -> terms.plus(1, link));
        List<Row> rows = new ArrayList<>(program.rows());
        rows.set(r, terms.atLeast(flipped < 0 ? 2 : 1));
        Certificate forged =
            new Certificate(
                new BinaryProgram(names, new BitSet(), rows),
                certificate.point(),
                Rational.ONE,
                List.of(),
                null);
        if (ofTrees.contains(forged.problem())) {
          assertThat(space("tap").instanceOf("", forged).problem()).isEqualTo(forged.problem());
        } else {
          assertThatThrownBy(() -> space("tap").instanceOf("", forged))
              .hasMessageContaining("not about a tree");
        }
      }
    }
  }

  /** All lists of parents that never fall. */
  private static List<int[]> breadthFirstTrees(int vertices) {
    if (vertices == 1) {
      return List.of(new int[1]);
    }
    List<int[]> trees = new ArrayList<>();
    for (int[] smaller : breadthFirstTrees(vertices - 1)) {
      for (int parent = smaller[vertices - 2]; parent < vertices - 1; parent++) {
        int[] tree = Arrays.copyOf(smaller, vertices);
        tree[vertices - 1] = parent;
        trees.add(tree);
      }
    }
    return trees;
  }
}
