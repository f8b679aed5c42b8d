package org.fdt.internal.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fdt.RandomModels;
import org.fdt.model.Instance;
import org.fdt.model.Model;
import org.fdt.model.Row;

/** A random covering model with awkward names, in each way that tools write one. */
final class ModelSpellings {
  private static final List<String> NAMES =
      List.of(
          "end",
          "End",
          "gen",
          "bin",
          "st",
          "min",
          "max",
          "bounds",
          "free",
          "sos",
          "integer",
          "e1",
          "x[-1]",
          "y(a-b,c)",
          "RHS",
          "BV",
          "d",
          "$x",
          "Zoë",
          "x",
          "y",
          "z");

  private final Random random;
  private final List<String> names = new ArrayList<>(NAMES);
  private final long[] costs;
  private final List<List<Integer>> rows;
  private final boolean maximizes;

  /** A file, and the model in it. */
  record Spelling(String text, String option, Instance model) {}

  ModelSpellings(Random random) {
    this.random = random;
    Collections.shuffle(names, random);
    costs = random.longs(1 + random.nextInt(5), 1, 4).toArray();
    rows = Stream.generate(this::members).limit(1 + random.nextInt(4)).toList();
    maximizes = random.nextBoolean();
  }

  private List<Integer> members() {
    int sure = random.nextInt(costs.length);
    return columns().filter(j -> j == sure || random.nextBoolean()).boxed().toList();
  }

  private IntStream columns() {
    return IntStream.range(0, costs.length);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  List<Spelling> all() {
    List<String> numbers = columns().mapToObj(j -> "" + (j + 1)).toList();
    return List.of(
        new Spelling(lp(), "lp", model(names, maximizes)),
        new Spelling(mps(names), "mps", model(names, maximizes)),
        new Spelling(mps(numbers), "mps", model(numbers, maximizes)),
        new Spelling(byRow(), "set-cover", model(numbers, false)),
        new Spelling(byColumn(), "rail", model(numbers, false)));
  }

  private Instance model(List<String> labels, boolean isMaximum) {
    Model model = new Model("");
    columns().forEach(j -> model.binary(labels.get(j), costs[j]));
    for (List<Integer> members : rows) {
      Row.Builder row = Row.named("");
      members.forEach(j -> row.plus(1, j));
      model.add(row.atLeast(1));
    }
    if (isMaximum) {
      model.maximize();
    }
    return RandomModels.program(model);
  }

  /** Writers differ in their keywords, and in where they break and indent lines. */
  private String lp() {
    String indent = any("", " ");
    String gap = any(" ", "\n" + indent);
    String plus = any(" + ", gap + "+ ", " +" + gap);
    String afterCost = any(" ", gap);
    StringBuilder text =
        new StringBuilder(maximizes ? any("Maximize", "max") : any("MINIMIZE", "min"));
    text.append("\n" + indent + "obj:" + gap)
        .append(columns().mapToObj(j -> costs[j] + afterCost + names.get(j)).collect(joining(plus)))
        .append(any("\nSubject To\n", "\nst\n", "\ns.t.\n"));
    for (int r = 0; r < rows.size(); r++) {
      text.append(indent + any("", "r" + r + ":" + gap))
          .append(rows.get(r).stream().map(names::get).collect(joining(plus)))
          .append(gap + ">= 1\n");
    }
    if (random.nextBoolean()) {
      text.append(any("Bounds\n", "bounds\n"));
      columns()
          .forEach(j -> text.append(indent + any("0 <= ", "") + names.get(j) + " <= 1.79e308\n"));
    }
    return text.append(any("Binaries\n", "binary\n", "bin\n") + indent)
        + columns().mapToObj(names::get).collect(joining(gap))
        + any("\nEnd\n", "\nend\n");
  }

  private String mps(List<String> labels) {
    String exponent = any("", "D+00", ".0d0", "e0");
    String comment = any("", " $ a remark", " $remark");
    String bound =
        any(" BV BND %s\n", " BV %s\n", " BV %s 1\n", " BV BND %s 1\n", " UI BND %s 1\n");
    StringBuilder text =
        new StringBuilder(
            maximizes
                ? any("*SENSE:Maximize\nNAME m\n", "NAME\nOBJSENSE\n MAX\n", "OBJSENSE MAXIMIZE\n")
                : any("*SENSE:Minimize\nNAME m\n", "$ a remark\nNAME a b\n", ""));
    text.append("ROWS\n N obj" + comment + "\n");
    IntStream.range(0, rows.size()).forEach(r -> text.append(" G r" + r + "\n"));
    text.append("COLUMNS\n");
    for (int j = 0; j < costs.length; j++) {
      text.append(" " + labels.get(j) + " obj " + costs[j] + exponent + comment + "\n");
      for (int r = 0; r < rows.size(); r++) {
        text.append(rows.get(r).contains(j) ? " " + labels.get(j) + " r" + r + " 1\n" : "");
      }
    }
    text.append("RHS\n");
    IntStream.range(0, rows.size()).forEach(r -> text.append(" B r" + r + " 1" + exponent + "\n"));
    text.append("BOUNDS\n");
    columns().forEach(j -> text.append(bound.formatted(labels.get(j))));
    return text + "ENDATA\n";
  }

  private static String counted(List<Integer> members, String gap) {
    return members.size()
        + members.stream().map(j -> " " + (j + 1)).collect(joining("", gap, "\n"));
  }

  private String byRow() {
    String gap = any("", "\n");
    return rows.size()
        + " "
        + costs.length
        + LongStream.of(costs).mapToObj(Long::toString).collect(joining(" ", "\n", "\n"))
        + rows.stream().map(members -> counted(members, gap)).collect(joining());
  }

  private String byColumn() {
    StringBuilder text = new StringBuilder(rows.size() + " " + costs.length + "\n");
    for (int column : columns().toArray()) {
      List<Integer> covered =
          IntStream.range(0, rows.size())
              .filter(r -> rows.get(r).contains(column))
              .boxed()
              .toList();
      text.append(costs[column] + " " + counted(covered, ""));
    }
    return text.toString();
  }
}
