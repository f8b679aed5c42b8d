package org.fdt.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.spi.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random files of every sign, with constants and defined variables, through every door. */
class OneAnswerIT {
  private static final int FILES = 150;
  private static final String REFUSED = "refused";

  @TempDir Path temp;

  /**
   * A model in three integers.
   *
   * @param rows each has three coefficients and an upper bound. Bounds on the variables are among
   *     them.
   * @param objective three costs and a constant, with all definitions replaced
   */
  private record Drawn(String lp, boolean maximizes, List<long[]> rows, long[] objective) {}

  private static Drawn draw(Random random) {
    boolean maximizes = random.nextBoolean();
    int sign = random.nextBoolean() ? 1 : -1;
    int side = (maximizes ? sign : -sign) * (random.nextInt(6) == 0 ? -1 : 1);
    int most = 1 + random.nextInt(2);
    List<long[]> rows = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int r = 1 + random.nextInt(3); r > 0; r--) {
      long[] row = random.longs(4, 1, 5).map(a -> side * a).toArray();
      row[3] += side * random.nextInt(4);
      rows.add(row);
      text.append(" %+d a %+d b %+d c <= %d\n".formatted(row[0], row[1], row[2], row[3]));
    }
    long[] own = random.longs(4, random.nextInt(6) == 0 ? -2 : 0, 4).map(a -> sign * a).toArray();
    own[3] = random.nextBoolean() ? 0 : sign * (random.nextInt(5) - 2);
    String sum = "%+d a %+d b %+d c".formatted(own[0], own[1], own[2]);
    String bounds = "Bounds\n a <= %d\n b <= %1$d\n c <= %1$d\n".formatted(most);
    int form = random.nextInt(5);
    String objective =
        switch (form) {
          case 0 -> "s";
          case 1 -> "s + t";
          case 2 -> sum + " %+d one".formatted(own[3]);
          default -> sum + " %+d".formatted(own[3]);
        };
    boolean isFree = random.nextBoolean();
    for (String name : List.of("s", "t").subList(0, form < 2 ? form + 1 : 0)) {
      text.append(" %s - %s = %d\n".formatted(sum, name, -own[3]));
      bounds += isFree ? " " + name + " free\n" : "";
      if (!isFree) {
        rows.add(new long[] {-own[0], -own[1], -own[2], own[3]});
      }
    }
    for (int i = 0; i < 6; i++) {
      long[] bound = new long[4];
      bound[i % 3] = i < 3 ? 1 : -1;
      bound[3] = i < 3 ? most : 0;
      rows.add(bound);
    }
    return new Drawn(
        "%s\n %s\nSubject To\n%s%s%sGeneral\n a b c\nEnd\n"
            .formatted(
                maximizes ? "Maximize" : "Minimize",
                objective,
                text,
                bounds,
                form == 2 ? " one = 1\n" : ""),
        maximizes,
        rows,
        LongStream.of(own).map(a -> form == 1 ? 2 * a : a).toArray());
  }

  /**
   * The best of the feasible ones among some points, each of three numerators and a denominator.
   */
  private static Optional<Rational> optimum(Drawn model, Stream<long[]> points) {
    return points
        .filter(x -> x[3] > 0 && model.rows.stream().allMatch(row -> dot(row, x) <= row[3] * x[3]))
        .map(x -> Rational.of(dot(model.objective, x) + model.objective[3] * x[3], x[3]))
        .reduce(model.maximizes ? Rational::max : Rational::min);
  }

  private static long dot(long[] a, long[] x) {
    return a[0] * x[0] + a[1] * x[1] + a[2] * x[2];
  }

  /** Where any three rows meet, by Cramer's rule. */
  private static Stream<long[]> corners(List<long[]> rows) {
    int n = rows.size();
    return IntStream.range(0, n * n * n)
        .mapToObj(k -> List.of(rows.get(k % n), rows.get(k / n % n), rows.get(k / n / n)))
        .map(m -> new long[] {det(m, 3, 1, 2), det(m, 0, 3, 2), det(m, 0, 1, 3), det(m, 0, 1, 2)});
  }

  private static long det(List<long[]> m, int i, int j, int k) {
    return IntStream.range(0, 3)
        .mapToLong(
            r ->
                m.get(r)[i]
                    * (m.get((r + 1) % 3)[j] * m.get((r + 2) % 3)[k]
                        - m.get((r + 1) % 3)[k] * m.get((r + 2) % 3)[j]))
        .sum();
  }

  @Test
  void everyDoorGivesOneAnswerThatBoundsTheFilesOwnRatio() throws Exception {
    Map<String, String> answers = new TreeMap<>();
    int attained = 0;
    for (int seed = 0; seed < FILES; seed++) {
      Drawn model = draw(Seeds.random(seed, "one answer"));
      Path file = Cli.write(temp.resolve("in/%03d.lp".formatted(seed)), model.lp);
      String answer = ofJava(file);
      answers.put(file.getFileName().toString(), answer);
      Cli.Outcome command = Cli.run("gap", file, "--json");
      assertThat(command.code() == 2 ? REFUSED : ofJson(JsonParser.parseString(command.out())))
          .as(model.lp)
          .isEqualTo(answer);
      attained += requireInvariant(model, answer) ? 1 : 0;
    }
    assertThat(attained).isGreaterThan(3);
    assertThat(answers.values()).contains(REFUSED, "unbounded_gap null", "exact 1");
    assertThat(new HashSet<>(answers.values())).hasSizeGreaterThan(15);
    List<String> expected = List.copyOf(answers.values());

    Path study = temp.resolve("study");
    Cli.sweep(
            Cli.config(
                temp,
                "family = files, path = \"%s\", methods = [gap]".formatted(temp.resolve("in"))),
            study)
        .expect(1);
    assertThat(
            Duck.query(
                study,
                "SELECT CASE status WHEN 'invalid_input' THEN 'refused' ELSE model_gap_status || '"
                    + " ' || coalesce(model_gap_exact, 'null') END FROM RESULTS ORDER BY instance"))
        .isEqualTo(expected);
    Cli.run("verify", study).expect(0);
    assertThat(ofServe(answers.keySet())).isEqualTo(expected);
    assertThat(ofPython()).isEqualTo(expected);
  }

  /** Returns whether the file's own ratio is a gap above 1. */
  private static boolean requireInvariant(Drawn model, String answer) {
    Optional<Rational> ip =
        optimum(
            model, IntStream.range(0, 27).mapToObj(k -> new long[] {k % 3, k / 3 % 3, k / 9, 1}));
    if (!answer.equals(REFUSED)) {
      assertThat(answer.startsWith("infeasible")).as(model.lp).isEqualTo(ip.isEmpty());
    }
    if (!answer.startsWith("exact ")) {
      return false;
    }
    Rational gap = Rational.parse(answer.substring("exact ".length()));
    Rational lp = optimum(model, corners(model.rows)).orElseThrow();
    assertThat(lp.signum() * ip.get().signum()).as(model.lp).isNotNegative();
    List<Rational> sizes =
        Stream.of(lp, ip.get()).map(value -> value.max(value.negate())).sorted().toList();
    assertThat(sizes.get(1)).as(model.lp).isLessThanOrEqualTo(gap.multiply(sizes.get(0)));
    return !sizes.get(0).equals(sizes.get(1)) && sizes.get(1).equals(gap.multiply(sizes.get(0)));
  }

  private static String ofJava(Path file) {
    String answer = ofJava(() -> Fdt.gap(InstanceFiles.readModel(file).over()));
    List<Instance> programs;
    try {
      programs = InstanceFiles.read(file);
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining("no binary program");
      return answer;
    }
    assertThat(ofJava(() -> Fdt.gap(programs.get(0)))).as("" + file).isEqualTo(answer);
    return answer;
  }

  private static String ofJava(Supplier<Gap> call) {
    try {
      Gap gap = call.get();
      return gap.status().label() + " " + gap.value().orElse(null);
    } catch (InvalidInputException e) {
      return REFUSED;
    }
  }

  private static String ofJson(JsonElement result) {
    JsonObject json = result.getAsJsonObject();
    return (json.get("status") + " " + json.get("gap_exact")).replace("\"", "");
  }

  private List<String> ofServe(Set<String> files) throws Exception {
    try (Child serve = Child.fdt(Map.of(), "serve")) {
      for (String file : files) {
        serve
            .process()
            .getOutputStream()
            .write(
                "{\"id\":1,\"command\":\"gap\",\"model\":{\"name\":\"%s\"}}\n"
                    .formatted(temp.resolve("in/" + file))
                    .getBytes(UTF_8));
      }
      serve.process().getOutputStream().flush();
      Callable<List<String>> replies =
          () ->
              serve
                  .output()
                  .lines()
                  .filter(line -> line.matches(".\"id\":1,\"(result|error)\".*}}"))
                  .toList();
      serve.await(() -> replies.call().size() == files.size());
      return replies.call().stream()
          .map(line -> JsonParser.parseString(line).getAsJsonObject())
          .map(reply -> reply.has("error") ? REFUSED : ofJson(reply.get("result")))
          .toList();
    }
  }

  private List<String> ofPython() throws Exception {
    String script =
        """
        import glob, fdt_gap as fdt
        for file in sorted(glob.glob("in/*.lp")):
            try:
                gap = fdt.gap(file, progress=False)
                print(gap.status, gap.value or "null")
            except fdt.InputError:
                print("refused")
        """;
    return new Child(
            temp, Map.of("PYTHONPATH", Cli.ROOT + "/python/src"), "python3", "-B", "-c", script)
        .expect(0)
        .lines()
        .toList();
  }
}
