package org.fdt.internal.gap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.BruteForce;
import org.fdt.Generated;
import org.fdt.Lrs;
import org.fdt.RandomModels;
import org.fdt.Trials;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The enumeration against lrs, whole and in parts. */
class ExtremePointsTest {
  private static final EnumerationLimits AMPLE = new EnumerationLimits(() -> {}, Long.MAX_VALUE);

  /** Whether any one variable meets each of its rows, by the definition. */
  private static boolean isSetCover(BinaryProgram program) {
    return !program.hasContinuous()
        && program.rows().stream()
            .allMatch(
                row -> {
                  int size = row.size();
                  List<Boolean> holds = new ArrayList<>();
                  for (int set = 0; set < 1 << size; set++) {
                    Rational sum = Rational.ZERO;
                    for (int k = 0; k < size; k++) {
                      sum = (set >> k & 1) == 0 ? sum : sum.add(row.coefficient(k));
                    }
                    holds.add(row.admits(sum));
                  }
                  return !holds.subList(1, holds.size()).contains(false);
                });
  }

  private static List<List<Rational>> binaryParts(BinaryProgram program, List<List<Rational>> all) {
    int n = ExtremePoints.splitters(RandomModels.definition(program).model()).length;
    return all.stream().map(point -> point.subList(0, n)).toList();
  }

  @ParameterizedTest
  @EnumSource
  void thePointsAreThoseOfLrs(RandomModels kind) throws IOException {
    int fractional = 0;
    for (int seed = 0; seed < Trials.of(50); seed++) {
      BinaryProgram program = (BinaryProgram) kind.draw(new Random(seed)).problem();
      List<List<Rational>> ours = new ExtremePoints(RandomModels.definition(program), AMPLE).all();
      List<List<Rational>> theirs = Lrs.vertices(program, true);
      if (isSetCover(program)) {
        // The dominant's vertices are those of the relaxation that cannot be lowered.
        theirs = theirs.stream().filter(point -> isMinimal(program, point)).toList();
      }
      // Where auxiliaries can move along a line, each tool picks its own point on that.
      assertThat(binaryParts(program, ours))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(binaryParts(program, theirs));
      assertThat(ours)
          .doesNotHaveDuplicates()
          .allMatch(point -> BruteForce.isPoint(program, point))
          .isSortedAccordingTo(
              (a, b) -> Arrays.compare(a.toArray(Rational[]::new), b.toArray(Rational[]::new)));
      fractional +=
          ours.stream().anyMatch(x -> RandomModels.definition(program).isFractional(x)) ? 1 : 0;
    }
    assertThat(fractional).isGreaterThan(10);
  }

  private static boolean isMinimal(BinaryProgram program, List<Rational> point) {
    return IntStream.range(0, point.size())
        .noneMatch(
            i -> {
              List<Rational> lower = new ArrayList<>(point);
              lower.set(i, point.get(i).subtract(Rational.parse("1e-40")));
              return BruteForce.isPoint(program, lower);
            });
  }

  @ParameterizedTest
  @EnumSource
  void thePartsHoldEachPointOnce(RandomModels kind) {
    for (int seed = 0; seed < Trials.of(50); seed++) {
      BinaryProgram program = (BinaryProgram) kind.draw(new Random(seed)).problem();
      ExtremePoints points = new ExtremePoints(RandomModels.definition(program), AMPLE);
      int parts = 2 << seed % 3;
      List<List<Rational>> all = points.all();
      for (int part = 0; part < parts; part++) {
        int number = part;
        assertThat(points.part(part, parts))
            .as("seed %d", seed)
            .isEqualTo(all.stream().filter(point -> partOf(point, parts) == number).toList());
      }
    }
  }

  private static int partOf(List<Rational> point, int parts) {
    return IntStream.range(0, 3).map(i -> point.get(i).signum() << i).sum() % parts;
  }

  /** Over 64 inequalities take several words, and so many rays a deep tree and several tasks. */
  @Test
  void aLargerDegenerateModelIsRightOnSeveralThreads() throws IOException {
    Model model = new Model("cover");
    Random random = new Random(1);
    IntStream.range(0, 11).forEach(i -> model.binary("x" + i, 1));
    for (int r = 0; r < 64; r++) {
      Row.Builder row = Row.named("r");
      random.ints(0, 11).distinct().limit(5).forEach(i -> row.plus(1, i));
      model.add(row.atLeast(1));
    }
    BinaryProgram program = (BinaryProgram) model.build().problem();
    EnumerationLimits parallel =
        new EnumerationLimits(() -> {}, Long.MAX_VALUE, true, (done, rows, rays) -> {});
    List<List<Rational>> ours = new ExtremePoints(RandomModels.definition(program), parallel).all();
    assertThat(ours.size()).isGreaterThan(1000);
    List<List<Rational>> theirs = Lrs.vertices(program, false);
    assertThat(ours).hasSameSizeAs(theirs);
    assertThat(new HashSet<>(ours).equals(new HashSet<>(theirs))).isTrue();
  }

  @Test
  void aModelPastItsMemoryIsGivenUp() {
    BinaryProgram program =
        (BinaryProgram)
            Generated.instances("random-vc", "vertices=60", "edges=150", "count=1")
                .get(0)
                .problem();
    assertThatThrownBy(
            () ->
                new ExtremePoints(
                        RandomModels.definition(program), new EnumerationLimits(() -> {}, 1 << 20))
                    .all())
        .isInstanceOf(EnumerationLimits.OutOfRoom.class);
  }
}
