package org.fdt.jobs.explore;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.fdt.model.Budget;
import org.fdt.spi.Exploration;

/** The kinds of line that expanding an open part gives. A line starts with its kind's letter. */
enum ExpansionLine {
  NEIGHBOUR('N'),
  /** A smaller part, which is open. */
  OPEN_PART('L'),
  /** The check of an open part that has been expanded, a tab, and its key. */
  DONE('D');

  private final char letter;

  ExpansionLine(char letter) {
    this.letter = letter;
  }

  /** Expands an open part. */
  static List<String> of(OpenPart openPart, Exploration graph) {
    Exploration.Step step = graph.expand(openPart.node(), openPart.part(), Budget.unlimited());
    List<String> lines = new ArrayList<>();
    step.neighbours().forEach(node -> lines.add(NEIGHBOUR.letter + node));
    step.parts()
        .forEach(
            part ->
                lines.add(
                    OPEN_PART.letter
                        + new OpenPart(
                                openPart.place(), openPart.depth() + 1, part, openPart.node())
                            .line()));
    lines.add(DONE.letter + (step.check() + "\t" + openPart.key()));
    return lines;
  }

  /** The lines of this kind, without their letter. */
  JavaRDD<String> in(JavaRDD<String> lines) {
    char wanted = letter;
    return lines.filter(line -> line.charAt(0) == wanted).map(line -> line.substring(1));
  }

  /** The open parts that the lines do not say to be done. */
  static JavaRDD<String> notDone(JavaRDD<String> openParts, JavaRDD<String> lines) {
    return openParts
        .keyBy(line -> OpenPart.parse(line).key())
        .subtractByKey(DONE.in(lines).keyBy(line -> line.substring(line.indexOf('\t') + 1)))
        .values();
  }

  /** The sum of the lines' checks. */
  static long check(JavaRDD<String> lines) {
    return DONE.in(lines)
        .map(line -> Long.parseLong(line.substring(0, line.indexOf('\t'))))
        .fold(0L, ExpansionLine::add);
  }

  static long add(long check, long other) {
    return (check + other) % Exploration.MODULUS;
  }
}
