package org.fdt.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.jobs.digest.CitedRow;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.store.DerivedFiles;
import org.fdt.jobs.store.RunRecord;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.Caveats;
import org.fdt.jobs.table.Headlines;
import org.fdt.jobs.table.Phrases;
import org.fdt.jobs.table.RecordTables;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.table.Tables;
import org.fdt.spi.Seeds;

/** One HTML file that needs nothing else, with each figure beside it as an SVG file. */
public final class Report {
  public static final String FILE = "report/index.html";

  private static final String NO_CHARTS = "Charts could not be drawn";
  private static final String PROVENANCE = "How this was made";
  private static final Pattern NOT_COMPARED =
      Pattern.compile(
          "<figure.*</figure>\n|<p>"
              + NO_CHARTS
              + "[^<]*</p>\n|<h2>"
              + PROVENANCE
              + "</h2>(?s:.*)(?=</html>)");
  private static final int MOST_ROWS = 60;

  /** Figures past this many characters are linked, so that the page stays under 5 MB. */
  private static final int EMBEDDED_CHARS = 3_500_000;

  private final Summary summary;
  private final boolean hasFigures;
  private final StringBuilder html = new StringBuilder();
  private final Map<String, String> figureFiles = new LinkedHashMap<>();

  private Report(Summary summary, boolean hasFigures) {
    this.hasFigures = hasFigures;
    this.summary = summary;
  }

  /** Whether the folder has the report of this summary, with all its figures. */
  public static boolean isCurrent(Summary summary, StudyFolder folder) throws IOException {
    return !DerivedFiles.REPORT.checksums(folder).isEmpty()
        && folder
            .read(FILE)
            .filter(page -> isOf(summary, page) && !page.contains(NO_CHARTS))
            .isPresent();
  }

  /** Whether a page says that it is of this summary. */
  public static boolean isOf(Summary summary, String page) {
    return page.contains(stamp(summary).strip());
  }

  /**
   * Whether a page has just this summary's sentences and tables. Figures differ with the machine's
   * fonts, and the latest run with every sweep, so those are not compared.
   */
  public static boolean saysTheSame(Summary summary, String page) throws IOException {
    Report report = new Report(summary, false);
    report.page(Optional.empty());
    return NOT_COMPARED
        .matcher(page.replace("\r\n", "\n"))
        .replaceAll("")
        .equals(report.html.toString());
  }

  private static String stamp(Summary summary) {
    return "<!-- " + Seeds.fingerprint(summary.text().getBytes(UTF_8)) + " -->\n";
  }

  public static void write(Summary summary, StudyFolder folder) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Report report = new Report(summary, true);
    report.page(folder.latestRun());
    Map<String, byte[]> files = new LinkedHashMap<>();
    report.figureFiles.forEach((name, svg) -> files.put("report/" + name, svg.getBytes(UTF_8)));
    files.put(FILE, report.html.toString().getBytes(UTF_8));
    DerivedFiles.REPORT.write(folder, files);
    for (FileStatus file : folder.list(folder.path("report"))) {
      String name = file.getPath().getName();
      if (name.matches("\\d+-.*\\.svg") && !report.figureFiles.containsKey(name)) {
        folder.delete(file.getPath());
      }
    }
  }

  private void page(Optional<RunRecord> run) throws IOException {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        """);
    html.append(stamp(summary)).append(Markup.element("title", "FDT: " + summary.name()));
    try (InputStream style = requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(style.readAllBytes(), UTF_8)).append("</style>\n");
    }
    html.append(Markup.element("h1", summary.name()));
    answer();
    for (int i = 0; i < summary.parts().size(); i++) {
      experiment(i + 1, summary.parts().get(i));
    }
    run.ifPresent(this::provenance);
    html.append("</html>\n");
  }

  private void answer() {
    Headlines.alerts(summary)
        .forEach(
            line ->
                html.append("<div class=\"alert\">")
                    .append(Markup.element("p", line))
                    .append("</div>\n"));
    RecordTables.ofStudy(summary).ifPresent(this::table);
    html.append("<dl class=\"answer\">\n");
    for (int i = 0; i < summary.parts().size(); i++) {
      Summary.Part part = summary.parts().get(i);
      html.append("<dt><a href=\"#e")
          .append(i + 1)
          .append("\">")
          .append(Markup.escape(part.name()))
          .append("</a></dt>\n");
      html.append(!Headlines.shortfalls(part).isEmpty() ? "<dd class=\"short\">" : "<dd>")
          .append(Markup.escape(String.join(" ", Headlines.of(part))))
          .append("</dd>\n");
    }
    html.append("</dl>\n")
        .append(
            Markup.element(
                "p",
                "A factor C at an LP point x is a proof, in exact arithmetic, that a mix of integer"
                    + " solutions is at most C·x. It bounds IP/LP for all non-negative costs whose"
                    + " LP optimum is x. The exact gap is the least such C. Where several methods"
                    + " ran, each instance counts above with its best factor."));
  }

  private void experiment(int number, Summary.Part part) {
    html.append("<h2 id=\"e")
        .append(number)
        .append("\">")
        .append(Markup.escape(part.name()))
        .append("</h2>\n");
    if (part.digest().certified() > 0) {
      Caveats.all(part).forEach(line -> html.append(Markup.element("p", line)));
    }
    if (!part.digest().failures.isEmpty()) {
      html.append(Markup.element("h3", "The first rows without an answer")).append("<ul>\n");
      part.digest()
          .failures
          .forEach(row -> html.append(Markup.element("li", Headlines.failure(row))));
      html.append("</ul>\n");
    }
    html.append("<div class=\"flow\">\n");
    Tables.of(summary, part).stream()
        .filter(Table::isFeatured)
        .forEach(table -> table(table.forReading()));
    html.append("</div>\n<div class=\"flow\">\n");
    String prefix =
        number
            + "-"
            + part.name().replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("(?<=.{40}).*", "")
            + "-";
    if (hasFigures) {
      Stream.concat(charts(part).stream(), drawings(part).stream())
          .forEach(figure -> figure(prefix + figure.name() + ".svg", figure));
    }
    html.append("</div>\n");
  }

  private List<Figure> charts(Summary.Part part) {
    try {
      return records(part).map(RecordFigures::charts).orElseGet(() -> Figures.of(part));
    } catch (LinkageError | InternalError | RuntimeException e) {
      // A bare JDK has no font libraries, and that must not cost a finished sweep its tables.
      String advice =
          Plot.hasFonts()
              ? ""
              : " Java needs fontconfig and a font for them: install those, and run the report"
                  + " command.";
      String why = NO_CHARTS + " for " + part.name() + " (" + e + ")." + advice;
      System.err.println(Table.printable(why));
      html.append(Markup.element("p", why));
      return List.of();
    }
  }

  private static Optional<RecordFigures> records(Summary.Part part) {
    return part.searchSpace()
        .filter(space -> !part.records().isEmpty())
        .map(space -> new RecordFigures(part, space));
  }

  private static List<Figure> drawings(Summary.Part part) {
    List<Figure> drawings = new ArrayList<>();
    records(part).map(RecordFigures::drawings).ifPresent(drawings::addAll);
    for (CitedRow worst : part.digest().worst) {
      String json = part.certificates().get(worst.instance());
      if (json != null
          && Proof.fromJson(json) instanceof Certificate certificate
          && PointDrawing.isCarrVempala(certificate)) {
        drawings.add(
            new Figure(
                "worst-" + (drawings.size() + 1),
                "A point with one of the largest "
                    + (worst.tight() ? "gaps" : "factors")
                    + (part.hasMaximum() ? ", " : " so far, ")
                    + worst.instance()
                    + ", as "
                    + worst.method()
                    + " decomposes it.",
                PointDrawing.svg(worst.instance(), certificate),
                true));
      }
    }
    return drawings;
  }

  private void table(Table table) {
    html.append("<table>\n").append(Markup.element("caption", table.title())).append("<thead>");
    cells("th", table, table.headings().stream().map(Table.Heading::label).toList());
    html.append("</thead>\n");
    table.rows().stream()
        .limit(MOST_ROWS)
        .forEach(row -> cells("td", table, row.stream().map(Table::show).toList()));
    if (table.rows().size() > MOST_ROWS) {
      html.append("<tr><td colspan=\"")
          .append(table.headings().size())
          .append("\">The rest is in tables/")
          .append(table.name())
          .append(".csv.</td></tr>\n");
    }
    html.append("</table>\n");
  }

  private void cells(String tag, Table table, List<String> texts) {
    html.append("<tr>");
    for (int c = 0; c < texts.size(); c++) {
      html.append('<')
          .append(tag)
          .append(table.headings().get(c).isNumeric() ? " class=\"n\">" : ">")
          .append(Markup.escape(texts.get(c)))
          .append("</")
          .append(tag)
          .append('>');
    }
    html.append("</tr>\n");
  }

  private void figure(String file, Figure figure) {
    figureFiles.put(file, figure.svg());
    String caption = Markup.escape(figure.caption());
    html.append(figure.isWide() ? "<figure class=\"wide\">" : "<figure>");
    String encoded = Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8));
    if (html.length() + encoded.length() < EMBEDDED_CHARS) {
      html.append("<img alt=\"")
          .append(caption)
          .append("\" src=\"data:image/svg+xml;base64,")
          .append(encoded)
          .append("\">");
    }
    html.append("<figcaption>")
        .append(caption)
        .append(" <a href=\"")
        .append(file)
        .append("\">SVG</a></figcaption></figure>\n");
  }

  private void provenance(RunRecord run) {
    html.append(Markup.element("h2", PROVENANCE)).append("<dl>\n");
    html.append(Markup.element("dt", "latest run"))
        .append(
            Markup.element(
                "dd",
                run.runId()
                    + ", started "
                    + run.started()
                    + ", "
                    + run.outcome()
                    + ", on "
                    + Phrases.count(run.cores(), "core")));
    run.environment()
        .forEach(
            (key, value) ->
                html.append(Markup.element("dt", key)).append(Markup.element("dd", value)));
    html.append("</dl>\n<pre>")
        .append(run.config().lines().map(Markup::escape).collect(joining("\n")))
        .append("</pre>\n");
    html.append(
        Markup.element(
            "p",
            "The algorithm is that of Carr, Haddadan and Phillips, “Fractional Decomposition Tree"
                + " Algorithm: A tool for studying the integrality gap of Integer Programs”."));
  }
}
