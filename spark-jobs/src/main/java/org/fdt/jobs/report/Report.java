package org.fdt.jobs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.jobs.digest.CitedRow;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.digest.WorstModel;
import org.fdt.jobs.store.DerivedFiles;
import org.fdt.jobs.store.RunRecord;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.Caveats;
import org.fdt.jobs.table.Headlines;
import org.fdt.jobs.table.RecordTables;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.table.Tables;
import org.fdt.jobs.text.Phrases;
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
  private static final int MOST_GRAPHS = 12;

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
    html.append(stamp(summary));
    add("<title>FDT: %s</title>\n", summary.name());
    try (InputStream style = requireNonNull(Report.class.getResourceAsStream("report.css"))) {
      html.append("<style>\n").append(new String(style.readAllBytes(), UTF_8)).append("</style>\n");
    }
    add("<h1>%s</h1>\n", summary.name());
    answer();
    for (int i = 0; i < summary.parts().size(); i++) {
      experiment(i + 1, summary.parts().get(i));
    }
    run.ifPresent(this::provenance);
    html.append("</html>\n");
  }

  /** Adds markup, with each value escaped as text. */
  @FormatMethod
  private void add(String markup, Object... values) {
    html.append(
        markup.formatted(Stream.of(values).map(String::valueOf).map(Markup::escape).toArray()));
  }

  private void answer() {
    Headlines.alerts(summary)
        .forEach(line -> add("<div class=\"alert\"><p>%s</p>\n</div>\n", line));
    RecordTables.ofStudy(summary).ifPresent(this::table);
    add("<dl class=\"answer\">\n");
    for (int i = 0; i < summary.parts().size(); i++) {
      Summary.Part part = summary.parts().get(i);
      add("<dt><a href=\"#e%s\">%s</a></dt>\n", i + 1, part.name());
      html.append(Headlines.shortfalls(part).isEmpty() ? "<dd>" : "<dd class=\"short\">");
      add("%s</dd>\n", String.join(" ", Headlines.of(part)));
    }
    add(
        "</dl>\n"
            + "<p>A factor C at an LP point x is a proof, in exact arithmetic, that a mix of"
            + " integer solutions is at most C·x. It bounds IP/LP for all non-negative costs whose"
            + " LP optimum is x. The exact gap is the least such C. Where several methods ran, each"
            + " instance counts above with its best factor.%s</p>\n",
        summary.parts().stream().anyMatch(part -> part.experiment().against().isPresent())
            ? " Where two relaxations are compared, the second takes the place of the IP."
            : "");
  }

  private void experiment(int number, Summary.Part part) {
    add("<h2 id=\"e%s\">%s</h2>\n", number, part.name());
    if (part.digest().certified() > 0 || !part.worstModels().isEmpty()) {
      Caveats.all(part).forEach(line -> add("<p>%s</p>\n", line));
    }
    if (!part.digest().failures.isEmpty()) {
      add("<h3>The first rows without an answer</h3>\n<ul>\n");
      part.digest().failures.forEach(row -> add("<li>%s</li>\n", Headlines.failure(row)));
      add("</ul>\n");
    }
    add("<div class=\"flow\">\n");
    Tables.of(summary, part).stream()
        .filter(Table::isFeatured)
        .forEach(table -> table(table.forReading()));
    add("</div>\n<div class=\"flow\">\n");
    String stem = part.name().replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("(?<=.{40}).*", "");
    if (hasFigures) {
      Stream.concat(charts(part).stream(), drawings(part).stream())
          .forEach(figure -> figure(number + "-" + stem + "-" + figure.name() + ".svg", figure));
    }
    add("</div>\n");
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
      add("<p>%s</p>\n", why);
      return List.of();
    }
  }

  private static Optional<RecordFigures> records(Summary.Part part) {
    return part.search()
        .filter(space -> !part.records().isEmpty())
        .map(space -> new RecordFigures(part, space));
  }

  private static List<Figure> drawings(Summary.Part part) {
    List<Figure> drawings = new ArrayList<>();
    records(part).map(RecordFigures::drawings).ifPresent(drawings::addAll);
    part.worstModels().stream()
        .sorted(Comparator.comparing(WorstModel::model))
        .flatMap(worst -> ModelDrawing.of(part, worst).stream())
        .limit(MOST_GRAPHS)
        .forEach(drawings::add);
    for (CitedRow worst : part.digest().worst) {
      String json = part.certificates().get(worst.instance());
      if (json != null
          && Proof.fromJson(json) instanceof Certificate certificate
          && PointDrawing.isCarrVempala(certificate)) {
        String largest =
            (worst.tight() ? "gaps" : "factors") + (part.hasMaximum() ? "" : " so far");
        String caption =
            "A point with one of the largest %s, %s, as %s decomposes it."
                .formatted(largest, worst.instance(), worst.method());
        String svg = PointDrawing.svg(worst.instance(), certificate);
        drawings.add(new Figure("worst-" + (drawings.size() + 1), caption, svg, true));
      }
    }
    return drawings;
  }

  private void table(Table table) {
    add("<table>\n<caption>%s</caption>\n<thead>", table.title());
    cells("th", table, table.headings().stream().map(Table.Heading::label).toList());
    add("</thead>\n");
    table.rows().stream()
        .limit(table.shownRows(MOST_ROWS))
        .forEach(row -> cells("td", table, row.stream().map(Table::show).toList()));
    if (table.rows().size() > table.shownRows(MOST_ROWS)) {
      add("<tr><td colspan=\"%s\">", table.headings().size());
      add("The rest is in tables/%s.csv.</td></tr>\n", table.name());
    }
    add("</table>\n");
  }

  private void cells(String tag, Table table, List<String> texts) {
    add("<tr>");
    for (int c = 0; c < texts.size(); c++) {
      html.append('<')
          .append(tag)
          .append(table.headings().get(c).isNumeric() ? " class=\"n\"" : "");
      add(">%s</%s>", texts.get(c), tag);
    }
    add("</tr>\n");
  }

  private void figure(String file, Figure figure) {
    figureFiles.put(file, figure.svg());
    html.append(figure.isWide() ? "<figure class=\"wide\">" : "<figure>");
    String encoded = Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8));
    if (html.length() + encoded.length() < EMBEDDED_CHARS) {
      add("<img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">", figure.caption(), encoded);
    }
    add("<figcaption>%s <a href=\"%s\">SVG</a></figcaption></figure>\n", figure.caption(), file);
  }

  private void provenance(RunRecord run) {
    add("<h2>%s</h2>\n<dl>\n<dt>latest run</dt>\n", PROVENANCE);
    String cores = Phrases.count(run.cores(), "core");
    add("<dd>%s, started %s, %s, on %s</dd>\n", run.runId(), run.started(), run.outcome(), cores);
    run.environment().forEach((key, value) -> add("<dt>%s</dt>\n<dd>%s</dd>\n", key, value));
    html.append(
        run.config()
            .lines()
            .map(Markup::escape)
            .collect(joining("\n", "</dl>\n<pre>", "</pre>\n")));
    add(
        "<p>The algorithm is that of Carr, Haddadan and Phillips, “Fractional Decomposition Tree"
            + " Algorithm: A tool for studying the integrality gap of Integer Programs”.</p>\n");
  }
}
