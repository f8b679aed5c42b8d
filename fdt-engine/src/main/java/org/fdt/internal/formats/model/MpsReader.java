package org.fdt.internal.formats.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * MPS, free and fixed. Fields are split at spaces, and by column only if that fails, as it does
 * when names hold spaces. OR-Tools has a reader, but it rounds decimals to doubles and names no
 * lines.
 */
public final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Set<String> BOUNDS_WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private static final class Constraint {
    final char type;
    final Row.Builder terms;
    String rhs = "0";
    @Nullable Rational range;

    Constraint(char type, String name) {
      this.type = type;
      terms = Row.named(name);
    }
  }

  private final Lines lines;
  private final MpsSense sense;
  private final boolean fixed;
  private final ModelDraft draft;
  private final Map<String, Constraint> rows = new LinkedHashMap<>();
  private final Map<String, String> vectors = new HashMap<>();
  private final Set<String> given = new HashSet<>();
  private final BitSet bounded = new BitSet();
  private @Nullable String objective;
  private String section = "";
  private boolean inIntegers;

  private MpsReader(String shownAs, String text, Decimals decimals, boolean fixed) {
    this.lines = new Lines(shownAs, text, this::isComment, decimals);
    sense = new MpsSense(lines);
    this.fixed = fixed;
    draft = new ModelDraft(lines);
  }

  public static Content.Linear read(
      String shownAs, String text, Decimals decimals, Consumer<String> onGuess) {
    MpsReader free = new MpsReader(shownAs, text, decimals, false);
    try {
      free.parse();
    } catch (InvalidInputException freeError) {
      MpsReader fixed = new MpsReader(shownAs, text, decimals, true);
      try {
        fixed.parse();
      } catch (InvalidInputException fixedError) {
        throw fixed.lines.lineNumber() > free.lines.lineNumber() + 1 ? fixedError : freeError;
      }
      return fixed.build(onGuess);
    }
    return free.build(onGuess);
  }

  /** A name may start with a dollar too. */
  private boolean isComment(String line) {
    if (line.startsWith("*")) {
      sense.readComment(line);
      return true;
    }
    return line.startsWith("# ")
        || (line.startsWith("$")
            && Stream.of(line.split("\\s+", -1))
                .skip(1)
                .limit(1)
                .noneMatch(
                    word -> rows.containsKey(word) || word.matches("(?i)['\"]?MARKER['\"]?")));
  }

  private void parse() {
    while (!section.equals("ENDATA")) {
      if (!lines.next()) {
        throw lines.error("the file ends before ENDATA");
      }
      String[] words = lines.words();
      String keyword = lines.keyword();
      boolean takesValue = !rowsBegun() && (keyword.equals("NAME") || keyword.startsWith("OBJ"));
      if (SECTIONS.contains(keyword) && (words.length == 1 || takesValue)) {
        section = keyword;
        if (words.length > 1 && !keyword.equals("NAME")) {
          data(List.of(words[1]));
        }
      } else if (words.length <= 2 && lines.line().startsWith("SCENARIOS")) {
        throw lines.error(ModelDraft.SCENARIOS);
      } else if (words.length == 1 && !section.startsWith("OBJ")) {
        throw lines.error("expected data or a supported section, found " + Text.quote(words[0]));
      } else {
        data(fields());
      }
    }
    lines.passOverRest("ENDATA");
    do {
      if (lines.keyword().matches("QUADOBJ|QC?MATRIX|QSECTION")) {
        throw lines.error("only linear terms are read, not those of " + lines.keyword());
      }
    } while (lines.next());
  }

  private boolean rowsBegun() {
    return !section.isEmpty() && !section.equals("NAME") && !section.startsWith("OBJ");
  }

  private List<String> fields() {
    List<String> fields =
        fixed && rowsBegun()
            ? MpsColumns.fields(lines, this::opensComment)
            : List.of(lines.words());
    // The second field of these sections is a new name.
    int first = section.equals("ROWS") || section.equals("BOUNDS") ? 2 : 1;
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).equals("$") || (i >= first && opensComment(fields.get(i)))) {
        return fields.subList(0, i);
      }
    }
    return fields;
  }

  private boolean opensComment(String field) {
    return field.startsWith("$") && !rows.containsKey(field) && draft.find(field).isEmpty();
  }

  /** Fortran writes an exponent with D. */
  private static String number(String word) {
    return word.replace('D', 'E').replace('d', 'e');
  }

  private void data(List<String> fields) {
    require(!fields.isEmpty(), "data");
    switch (section) {
      case "OBJSENSE" -> require(sense.readWord(fields.get(0)), "MAX or MIN");
      case "OBJNAME" -> objective = fields.get(0);
      case "ROWS" -> row(fields);
      case "COLUMNS" -> column(fields);
      case "RHS", "RANGES" -> rightHandSide(fields);
      case "BOUNDS" -> bound(fields);
      default -> require(false, "a section such as ROWS");
    }
  }

  private void row(List<String> fields) {
    // A priority, a weight and two tolerances follow the name of each of several objectives.
    if (fields.size() == 6 && fields.get(0).equals("N")) {
      throw lines.error(ModelDraft.OBJECTIVES);
    }
    require(fields.size() == 2 && fields.get(0).matches("(?i)[NLGE]"), "a row's type and name");
    char type = Character.toUpperCase(fields.get(0).charAt(0));
    if (rows.put(fields.get(1), new Constraint(type, fields.get(1))) != null) {
      throw lines.error("two rows are named " + Text.quote(fields.get(1)));
    }
    objective = objective == null && type == 'N' ? fields.get(1) : objective;
  }

  private void column(List<String> fields) {
    if (fields.size() == 3
        && fields.get(1).matches("(?i)['\"]?MARKER['\"]?")
        && !rows.containsKey(fields.get(1))) {
      require(fields.get(2).matches("(?i)['\"]?INT(ORG|END)['\"]?"), "'INTORG' or 'INTEND'");
      inIntegers = fields.get(2).matches("(?i).*ORG.*");
      return;
    }
    require(fields.size() == 3 || fields.size() == 5, "a column, then one or two rows with values");
    ModelDraft.Column column = draft.column(fields.get(0));
    column.integer |= inIntegers;
    for (int i = 1; i < fields.size(); i += 2) {
      Constraint row = knownRow(fields.get(i));
      Rational value = draft.coefficient(number(fields.get(i + 1)));
      if (fields.get(i).equals(objective)) {
        column.cost = column.cost.add(value);
      } else {
        row.terms.plus(value, column.index);
      }
    }
  }

  private void rightHandSide(List<String> fields) {
    require(fields.size() >= 2 && fields.size() <= 5, "one or two rows with values");
    int first = fields.size() % 2;
    requireOneVector(first == 1 ? fields.get(0) : "");
    for (int i = first; i < fields.size(); i += 2) {
      Constraint row = knownRow(fields.get(i));
      String word = number(fields.get(i + 1));
      if (!given.add(section + " " + fields.get(i))) {
        lines.guess("took the last of a row's several values in " + section);
      }
      if (section.equals("RANGES")) {
        row.range = lines.number(word, "a range");
      } else if (fields.get(i).equals(objective)) {
        draft.addConstant(lines.number(word, "a constant").negate());
      } else {
        draft.bound(word, row.type == 'G' ? -1 : row.type == 'E' ? 0 : 1);
        row.rhs = word;
      }
    }
  }

  private void bound(List<String> fields) {
    String type = fields.get(0).toUpperCase(Locale.ROOT);
    boolean valued =
        !BOUNDS_WITHOUT_VALUE.contains(type) || fields.size() == 4 || endsWithValue(fields);
    int at = fields.size() - (valued ? 2 : 1);
    require(at == 1 || at == 2, "a bound's type, set, column and value");
    // In "BV 1 1" the variable is clear, and whether there is a set is not.
    if (fields.size() != 3 || !fields.get(1).equals(fields.get(2))) {
      requireOneVector(at == 2 ? fields.get(1) : "");
    }
    ModelDraft.Column column = draft.knownColumn(fields.get(at));
    String word = number(fields.get(fields.size() - 1));
    switch (type) {
      case "UP", "UI" -> {
        column.upper = draft.bound(word, 1);
        // By convention, a negative upper bound lifts the default lower bound of 0.
        if (column.upper != null && column.upper.signum() < 0 && !bounded.get(column.index)) {
          column.lower = null;
          lines.guess("took a negative upper bound to lift the lower bound, as is the convention");
        }
      }
      case "LO", "LI" -> column.lower = draft.bound(word, -1);
      case "FX" -> {
        column.lower = lines.number(word, "a bound");
        column.upper = column.lower;
      }
      case "FR", "BV" -> {
        column.lower = type.equals("BV") ? Rational.ZERO : null;
        column.upper = type.equals("BV") ? Rational.ONE : null;
      }
      case "MI" -> column.lower = null;
      case "PL" -> column.upper = null;
      default ->
          throw lines.error(
              "the bound type "
                  + Text.quote(type)
                  + " of "
                  + Text.quote(column.name)
                  + " is not supported");
    }
    if (type.equals("BV") && !given.add(section + " " + column.name)) {
      throw lines.error(
          Text.quote(column.name)
              + " is made binary twice, so two variables may have that name; give each its own");
    }
    column.integer |= type.equals("BV") || type.equals("UI") || type.equals("LI");
    bounded.set(column.index);
  }

  /** Tells {@code BV x 1}, which has no set, from {@code BV set x}. */
  private boolean endsWithValue(List<String> fields) {
    if (fields.size() != 3
        || draft.find(fields.get(1)).isEmpty()
        || !number(fields.get(2)).matches("[-+.\\d][-+.\\deE]*")) {
      return false;
    }
    String set = vectors.get(section);
    if (draft.find(fields.get(2)).isEmpty() || fields.get(1).equals(fields.get(2))) {
      return true;
    }
    if (set == null) {
      throw lines.error(
          "either field may be the variable in "
              + Text.quote(lines.line().strip())
              + "; give the set a name that no variable has");
    }
    return set.isEmpty();
  }

  private void requireOneVector(String name) {
    if (!name.equals(vectors.computeIfAbsent(section, key -> name))) {
      throw lines.error(section + " holds a second set, " + Text.quote(name) + "; keep one");
    }
  }

  private Constraint knownRow(String name) {
    Constraint row = rows.get(name);
    if (row == null) {
      throw lines.error("there is no row " + Text.quote(name));
    }
    return row;
  }

  private void require(boolean condition, String expected) {
    if (!condition) {
      throw lines.expected(expected);
    }
  }

  private Content.Linear build(Consumer<String> onGuess) {
    if (objective != null) {
      knownRow(objective);
    }
    if (sense.isMaximum()) {
      draft.maximize();
    }
    if (rows.values().stream().filter(row -> row.type == 'N').count() > 1) {
      lines.guess(
          "took "
              + Text.quote(String.valueOf(objective))
              + " for the objective, and passed over the other N rows");
    }
    for (ModelDraft.Column column : draft.columns()) {
      if (column.integer && !bounded.get(column.index)) {
        column.upper = Rational.ONE;
        lines.guess("took integers without bounds for binary, as is the convention");
      }
    }
    rows.values().stream().filter(row -> row.type != 'N').forEach(this::addRow);
    Content.Linear model = draft.build();
    lines.guesses().forEach(onGuess);
    return model;
  }

  private void addRow(Constraint row) {
    Rational rhs = draft.bound(row.rhs, row.type == 'G' ? -1 : 1);
    Rational range = row.range;
    if (rhs == null) {
      return;
    }
    boolean isLower =
        row.type == 'G' || (row.type == 'E' && (range == null || range.signum() >= 0));
    Rational other = row.type == 'E' ? rhs : null;
    if (range != null) {
      Rational width = range.max(range.negate());
      other = isLower ? rhs.add(width) : rhs.subtract(width);
    }
    draft.add(isLower ? row.terms.between(rhs, other) : row.terms.between(other, rhs));
  }
}
