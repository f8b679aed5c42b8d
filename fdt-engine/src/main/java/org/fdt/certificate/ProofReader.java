package org.fdt.certificate;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdt.model.BinaryProgram;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;
import org.jspecify.annotations.Nullable;

/** Reads proofs from JSON. It checks the shape only; whether a claim holds is the checker's job. */
final class ProofReader {
  private ProofReader() {}

  static Proof read(String json) {
    JsonObject root = object(parse(json), "the certificate");
    String format = text(field(root, "format"));
    if (!format.equals(Certificate.FORMAT) && !format.equals(Witness.FORMAT)) {
      throw new InvalidInputException(
          "unknown format \"%s\": this version reads %s and %s"
              .formatted(format, Certificate.FORMAT, Witness.FORMAT));
    }
    Problem problem = problem(object(field(root, "problem"), "\"problem\""));
    List<Rational> point = list(root, "point", ProofReader::rational);
    if (format.equals(Witness.FORMAT)) {
      if (!(problem instanceof BinaryProgram program)) {
        throw new InvalidInputException("a witness needs a binary program");
      }
      return new Witness(program, point, list(root, "unitCosts", ProofReader::text));
    }
    return new Certificate(
        problem,
        point,
        rational(field(root, "factor")),
        list(root, "terms", ProofReader::term),
        has(root, "worstCosts") ? list(root, "worstCosts", ProofReader::rational) : null);
  }

  private static JsonElement parse(String json) {
    try (JsonReader reader = new JsonReader(new StringReader(json))) {
      reader.setStrictness(Strictness.STRICT);
      JsonElement root = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new InvalidInputException("text follows the certificate");
      }
      return root;
    } catch (IOException | JsonParseException e) {
      Matcher place = Pattern.compile(" at line \\d+ column \\d+").matcher("" + e.getMessage());
      throw new InvalidInputException("not valid JSON" + (place.find() ? place.group() : ""), e);
    }
  }

  private static Problem problem(JsonObject json) {
    String type = text(field(json, "type"));
    if (type.equals("2ec")) {
      List<JsonArray> edges = list(json, "edges", ProofReader::pair);
      return new TwoEcGraph(
          index(field(json, "vertices")),
          edges.stream().mapToInt(edge -> index(edge.get(0))).toArray(),
          edges.stream().mapToInt(edge -> index(edge.get(1))).toArray(),
          indices(json, "required", edges.size()));
    }
    if (!type.equals("binary")) {
      throw new InvalidInputException("unknown problem type \"" + type + "\"");
    }
    List<String> names = list(json, "variables", ProofReader::text);
    List<Row> rows = new ArrayList<>();
    for (JsonObject row : list(json, "rows", element -> object(element, "a row"))) {
      Row.Builder terms = Row.named(Integer.toString(rows.size()));
      for (JsonArray term : list(row, "terms", ProofReader::pair)) {
        terms.plus(rational(term.get(1)), index(term.get(0)));
      }
      rows.add(terms.between(bound(row, "lower"), bound(row, "upper")));
    }
    return new BinaryProgram(names, indices(json, "continuous", names.size()), rows);
  }

  private static Term term(JsonElement element) {
    JsonObject json = object(element, "a term");
    return new Term(rational(field(json, "weight")), list(json, "solution", ProofReader::rational));
  }

  private static BitSet indices(JsonObject json, String key, int count) {
    BitSet set = new BitSet();
    if (has(json, key)) {
      for (int index : list(json, key, ProofReader::index)) {
        if (index >= count) {
          throw new InvalidInputException("\"" + key + "\" holds " + index + ", out of range");
        }
        set.set(index);
      }
    }
    return set;
  }

  private static @Nullable Rational bound(JsonObject row, String key) {
    return has(row, key) ? rational(field(row, key)) : null;
  }

  private static boolean has(JsonObject json, String key) {
    return json.has(key) && !json.get(key).isJsonNull();
  }

  private static JsonElement field(JsonObject json, String key) {
    if (!has(json, key)) {
      throw new InvalidInputException("the field \"" + key + "\" is missing");
    }
    return json.get(key);
  }

  private static <T> List<T> list(JsonObject json, String key, Function<JsonElement, T> read) {
    if (!(field(json, key) instanceof JsonArray array)) {
      throw new InvalidInputException("\"" + key + "\" must be an array");
    }
    return array.asList().stream().map(read).toList();
  }

  private static JsonObject object(JsonElement element, String what) {
    if (!(element instanceof JsonObject json)) {
      throw new InvalidInputException(what + " must be a JSON object");
    }
    return json;
  }

  private static JsonArray pair(JsonElement element) {
    if (!(element instanceof JsonArray array) || array.size() != 2) {
      throw unexpected("a pair", element);
    }
    return array;
  }

  private static String text(JsonElement element) {
    if (!element.isJsonPrimitive()) {
      throw unexpected("a string or a number", element);
    }
    return element.getAsString();
  }

  private static Rational rational(JsonElement element) {
    try {
      return Rational.parse(text(element));
    } catch (NumberFormatException e) {
      throw unexpected("a rational number", element);
    }
  }

  private static int index(JsonElement element) {
    Rational value = rational(element);
    if (!value.isInteger() || value.signum() < 0 || value.numerator().bitLength() >= Integer.SIZE) {
      throw unexpected("an index", element);
    }
    return value.numerator().intValue();
  }

  private static InvalidInputException unexpected(String wanted, JsonElement found) {
    String text = found.toString();
    return new InvalidInputException(
        "expected " + wanted + ", found " + text.substring(0, Math.min(40, text.length())));
  }
}
