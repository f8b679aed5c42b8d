package org.fdt.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdt.internal.formats.graph.Graph6Reader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies of marked graphs, set systems and digraphs. */
class KindStudyTest {
  private static final String TOURS =
      "kind = digraph, formulation = directed-tsp, methods = [gap], ";

  @TempDir Path temp;

  private Cli.Outcome sweep(String experiment, String study) throws IOException {
    return Cli.sweep(Cli.config(temp, experiment), temp.resolve(study));
  }

  private List<String> column(String study, String expression) {
    return Duck.query(
        temp.resolve(study), "SELECT " + expression + " FROM RESULTS ORDER BY block, ordinal");
  }

  @Test
  void theReportDrawsMarksAndArrows() throws IOException {
    assertThat(sweep(TOURS + "family = graphs, vertices = [4], marks = [1]", "s").expect(0).out())
        .contains("graphs on 4 vertices, the largest gap is 6/5");
    Cli.run("verify", temp.resolve("s")).expect(0);
    int arcs =
        Graph6Reader.simple(Files.readString(temp.resolve("s/worst/e-4.g6")).strip())
            .edges()
            .size();
    String drawing = Files.readString(temp.resolve("s/report/1-e-graph-4.svg"));
    assertThat(drawing.split("class='arrow'")).hasSize(arcs + 1);
    assertThat(drawing.split("class='mark'")).hasSize(2);
    assertThat(drawing.split(">1/2 <tspan")).hasSize(9);
    assertThat(sweep(TOURS + "family = graphs, vertices = [4], marks = [2]", "s").expect(2).err())
        .contains("has marks = [2], and its stored rows have [1]");
  }

  @Test
  void aSearchStartsFromTheRecordsThatItsStudyFirstSaw() throws IOException {
    sweep(TOURS + "family = search, sizes = [7], chains = 1, steps = 4000", "first").expect(0);
    assertThat(column("first", "model_gap_exact")).containsExactly("4/3");
    String next =
        TOURS
            + "family = search, sizes = [7], steps = 1, from = \""
            + temp.resolve("first")
            + "\", chains = ";
    assertThat(sweep(next + 1, "next").expect(0).err()).doesNotContain("keeps");
    Files.writeString(temp.resolve("first/worst/e-7.g6"), "&AW\n");
    sweep(next + 2, "next").expect(0);
    assertThat(column("next", "graph6")).hasSize(2).containsOnly(column("first", "graph6").get(0));
    Cli.run("verify", temp.resolve("next")).expect(0);

    Duck.resultFiles(temp.resolve("next"))
        .forEach(file -> Duck.edit(file, "UPDATE t SET graph6 = 'F~~~w'"));
    assertThat(Cli.run("verify", temp.resolve("next")).expect(3).out())
        .contains("has no directions");
  }

  @ParameterizedTest
  @CsvSource({"7/6, true", "6/5, false"})
  void aGapAboveThePublishedOneLeadsTheSummaryAndTheReport(String published, boolean isNews)
      throws IOException {
    String printed =
        sweep(
                TOURS
                    + "family = graphs, vertices = [4], published { label = someone, method = gap,"
                    + " largest { 4 = "
                    + published
                    + " } }",
                "s")
            .expect(0)
            .out();
    assertThat(printed.strip().startsWith("News in e: the gap of g4-"))
        .as(printed)
        .isEqualTo(isNews);
    assertThat(Files.readString(temp.resolve("s/report/index.html")).contains("News in e"))
        .isEqualTo(isNews);
  }

  @Test
  void aFilesGraphsMustBeOfTheKind() throws IOException {
    Path file = Cli.write(temp.resolve("mine.d6"), ">>digraph6<<&BP_\r\n&B\\o\r\nBw\r\n&B_?\r\n");
    String ofFile = "family = graphs, path = \"" + file + "\", methods = [gap], formulation = ";
    sweep(ofFile + "feedback-vertex-set, kind = digraph", "digraphs").expect(1);
    assertThat(column("digraphs", "coalesce(model_gap_exact, message)"))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("1"), row -> assertThat(row).isEqualTo("4/3"),
            row -> assertThat(row).contains("has no directions"),
                row -> assertThat(row).contains("has a loop"));
    assertThat(
            sweep(ofFile + "feedback-vertex-set, kind = tournament", "tournaments").expect(1).out())
        .contains("is no tournament");
    assertThat(sweep(ofFile + "matching", "plain").expect(1).out())
        .contains("needs kind = digraph");
    assertThat(sweep(ofFile + "set-cover, kind = bipartite, marks = [1]", "sets").expect(1).out())
        .contains("edge 1-2 does not join");
    assertThat(Cli.run("gap", Cli.write(temp.resolve("one.d6"), "&BP_\n")).expect(2).err())
        .contains("needs a formulation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "graphs, vertices = [5], formulation = directed-tsp | needs kind = digraph or tournament",
        "graphs, vertices = [5], formulation = matching, kind = digraph | needs kind = graph or"
            + " bipartite",
        "graphs, vertices = [5], formulation = matching, kind = tree | must be graph or bipartite"
            + " or digraph",
        "graphs, vertices = [5], formulation = bidirected-cut | needs marks for at least 2",
        "graphs, vertices = [5], formulation = set-cover, kind = bipartite | needs marks",
        "graphs, vertices = [5], formulation = matching, marks = [0] | marks must be a whole"
            + " number",
        "graphs, vertices = [3], formulation = matching, marks = [2, 2] | from 4 to",
        "graphs, vertices = [8], formulation = directed-tsp, kind = digraph | from 1 to 7",
        "graphs, vertices = [20], formulation = matching, marks = [20] | are for more vertices",
        "search, sizes = [4], formulation = set-cover, kind = bipartite, marks = [4] | from 5 to"
            + " 60",
        "search, sizes = [8], marks = [4] | marks needs a formulation",
        "search, sizes = [8], formulation = matching, from = nowhere | nowhere"
      })
  void aWrongSettingIsRefusedBeforeAnythingRuns(String settings, String cause) throws IOException {
    assertThat(sweep("methods = [gap], family = " + settings, "none").expect(2).err())
        .contains(cause);
    assertThat(temp.resolve("none")).doesNotExist();
  }

  @Test
  void aSearchOfAnEarlierReleaseKeepsItsMoves() throws IOException {
    String search =
        "family = search, sizes = [8], steps = 6000, formulation = matching, methods = [gap],"
            + " chains = ";
    sweep(search + 1, "s").expect(0);
    Cli.toFormat1(temp.resolve("s"));
    assertThat(sweep(search + 2, "s").expect(0).err()).contains("keeps moves = costs");
    assertThat(column("s", "graph6")).endsWith("GlSmJ{");
  }
}
