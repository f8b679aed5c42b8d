package org.fdt.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.jobs.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a study with a counterexample, a failure and hostile names. */
class ReportTest {
  private static final String HOSTILE = "=1+1 <img src=x onerror=alert(1)> & 50%_\\input{x}.gr";

  @TempDir static Path temp;
  private static Path study;
  private static String printed;

  @BeforeAll
  static void sweep() throws IOException {
    Cli.write(temp.resolve("in").resolve(HOSTILE), "p td 3 3\n1 2\n2 3\n1 3\n");
    Cli.write(temp.resolve("in/<script>bad.gr"), "p td 3 3\n</script>\n");
    study = temp.resolve("study");
    printed =
        Cli.sweep(
                Cli.SMOKE,
                study,
                "--set",
                "experiments.cv.target=8/7",
                "--set",
                "experiments.\"<b>own\"={family = files, methods = [fdt], path = \""
                    + temp.resolve("in")
                    + "\"}")
            .expect(1)
            .out();
  }

  @Test
  void leadsWithTheCounterexample() throws IOException {
    String lead =
        "Counterexample in cv: the exact gap at a point is above the target 8/7 at 2 instances";
    assertThat(printed).startsWith(lead);
    assertThat(Files.readString(study.resolve(Report.FILE)))
        .containsSubsequence("<h1>", lead, "class=\"answer\"");
  }

  @Test
  void namesStayTextInEveryOutput() throws Exception {
    assertThat(Files.readString(study.resolve(Report.FILE)))
        .doesNotContain("<script", "<b>", "<img src=x")
        .contains("&lt;img src=x");
    assertThat(Files.readString(study.resolve("tables/sizes.csv"))).contains(",'" + HOSTILE);
    assertThat(Files.readString(study.resolve("tables/sizes.tex")))
        .contains("\\& 50\\%\\_\\textbackslash{}input\\{x\\}");
    Certificate point =
        (Certificate)
            Proof.fromJson(
                Cli.run("show", study, "cv8-35607124", "--svg", temp.resolve("point.svg"))
                    .expect(0)
                    .out());
    assertThat(text(Cli.write(temp.resolve("hostile.svg"), PointDrawing.svg(HOSTILE, point))))
        .contains(HOSTILE);
    assertThat(text(temp.resolve("point.svg")))
        .contains(point.terms().stream().map(term -> term.weight().toString()).toList());
  }

  @Test
  void thePapersFiguresAreSvgFilesWithNamedAxes() throws Exception {
    Map<String, String> figures = new HashMap<>();
    try (Stream<Path> files = Files.list(study.resolve("report"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".svg")).toList()) {
        figures.put(file.getFileName().toString().substring(2), text(file));
      }
    }
    assertThat(figures.get("cv-factors.svg")).contains("certified factor", "fdt, christofides");
    assertThat(figures.get("tap-costs.svg"))
        .contains("fdt: best cost / LP value against frederickson-jaja");
    assertThat(figures.get("vc-time.svg")).contains("time (ms)", "dive", "feasibility-pump");
    assertThat(figures)
        .containsKeys(
            "vc-quality.svg", "cv-distribution.svg", "cv-largest-by-size.svg", "cv-worst-1.svg");
  }

  private static String text(Path svg) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(svg.toFile())
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void opensAloneInABrowserWithoutErrorsOrRequests() throws Exception {
    Path alone = Files.copy(study.resolve(Report.FILE), temp.resolve("alone.html"));
    try (Browser browser = new Browser(temp.resolve("profile"))) {
      browser.open(alone);
      assertThat(
              browser
                  .evaluate("[...document.images].filter(image => image.naturalWidth > 100).length")
                  .getAsInt())
          .isGreaterThan(10)
          .isEqualTo(browser.evaluate("document.querySelectorAll('figure').length").getAsInt());
      assertThat(browser.evaluate("document.body.innerText").getAsString()).contains(HOSTILE);
      assertThat(browser.log("browser")).isEmpty();
      assertThat(browser.requests())
          .filteredOn(url -> !url.startsWith("data:"))
          .containsExactly(alone.toUri().toString());
    }
  }
}
