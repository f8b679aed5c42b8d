package org.fdt.internal.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdt.model.InvalidInputException;

/** The formats that people bring and that are not read, so that a refusal can name them. */
enum ForeignFormat {
  OPB(
      "OPB format of pseudo-Boolean solvers (.opb)",
      ForeignFormat.CONVERT_MODEL,
      "^\\* *+#variable=|^(?:[+-]?\\d++ ++~?x\\d++ ++){1,99}+>?= *+[+-]?\\d++ ;\\h*+$"),
  ZIMPL("ZIMPL format", ForeignFormat.CONVERT_MODEL, "^\\h*+subto\\h++\\w++\\h*+:"),
  MATHPROG(
      "format of GNU MathProg or AMPL",
      "convert it with \"glpsol -m FILE --check --wlp OUT.lp\"",
      "^\\h*+(?:var|param|set)\\h++[A-Za-z_]\\w*+(?:\\h*+(?:\\{\\h*+\\w|[<>:]=)|;\\h*+$|[,"
          + " ]++(?:binary|integer);)"),
  DOT(
      "DOT format of Graphviz",
      ForeignFormat.CONVERT_GRAPH,
      "(?i)^\\h*+(?:strict\\h++)?(?:di)?graph(?:\\h++(?:\\w++|\"[^\"\\n]*+\"))?\\s*+\\{(?![}'])"),
  GML("GML format", ForeignFormat.CONVERT_GRAPH, "^\\h*+graph\\s*+\\[\\s++[a-z]"),
  PAJEK("Pajek format", ForeignFormat.CONVERT_GRAPH, "(?i)^\\*vertices\\h++\\d++[ \\d]*+$"),
  STEINLIB(
      "STP format of SteinLib",
      ForeignFormat.WRITE_MODEL,
      "(?i)^33D32945 |^SECTION\\h++(?:Comments?|Graph)\\h*+$"),
  PORTA(
      "PORTA format (.ieq or .poi)",
      "write it as an .ine or LP file",
      "^DIM\\h*+=\\h*+\\d++\\h*+$"),
  WCNF(
      "WCNF format of MaxSAT solvers",
      ForeignFormat.WRITE_MODEL,
      "^p\\h++wcnf\\h++\\d++\\h++\\d|^h(?:\\h++-?[1-9]\\d*+){2,999}+\\h++0\\h*+$"),
  CNF("CNF format of SAT solvers", ForeignFormat.WRITE_MODEL, "^p\\h++cnf\\h++\\d++\\h++\\d"),
  XML(
      "XML format, such as GraphML or GEXF",
      ForeignFormat.CONVERT_GRAPH,
      "\\A\\s*+<(?:\\?xml|graphml|gexf)\\b"),
  JSON(
      "JSON format",
      "for a certificate, use the command verify",
      "\\A\\s*+[\\[{]\\s*+\\{?\\s*+\"[^\"\\n]*+\"\\s*+:"),
  LP_SOLVE(
      "LP format of lp_solve",
      "convert it with \"lp_solve FILE -wfmps OUT.mps\"",
      "(?i)\\A\\s*+/\\*|^\\h*+(?:min|max)[a-z]*+\\h*+:");

  private static final String CONVERT_MODEL = "have SCIP read it and write it as an LP file";
  private static final String CONVERT_GRAPH = "write the graph as an edge list";
  private static final String WRITE_MODEL = "write its formulation as an LP file";

  /** Each format shows within this many characters. */
  private static final int SAMPLED = 1 << 16;

  private static final Pattern END_OF_STATEMENT = Pattern.compile("(?m);\\h*+(?:$|//|/\\*)");
  private static final Pattern END_OF_CPLEX_LP = Pattern.compile("(?im)^\\h*+end\\h*+$");

  private final String title;
  private final String advice;

  private final Pattern mark;

  ForeignFormat(String title, String advice, String mark) {
    this.title = title;
    this.advice = advice;
    this.mark = Pattern.compile(mark, Pattern.MULTILINE);
  }

  /** The refusal of a text that has the mark of such a format. */
  static Optional<InvalidInputException> refusal(String shownAs, String text) {
    String head = text.substring(0, Math.min(text.length(), SAMPLED));
    return Stream.of(values())
        .filter(format -> format.mark.matcher(head).find())
        .filter(format -> format != LP_SOLVE || hasStatementsAndNoEnd(text))
        .findFirst()
        .map(
            format ->
                new InvalidInputException(
                    "%s:1: this seems to be the %s, which FDT does not read; %s"
                        .formatted(shownAs, format.title, format.advice)));
  }

  /** A CPLEX LP file may start as one of lp_solve does. */
  private static boolean hasStatementsAndNoEnd(String text) {
    return END_OF_STATEMENT.matcher(text).find() && !END_OF_CPLEX_LP.matcher(text).find();
  }
}
