package org.fdt.jobs.io;

import static java.util.Objects.requireNonNull;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Names;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;

/** How a study's own files are written as JSON: snake_case keys, with fractions as strings. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .registerTypeAdapter(Rational.class, new Fraction().nullSafe())
          .disableHtmlEscaping()
          .serializeNulls()
          .create();

  private Json() {}

  public static String write(Object value) {
    return GSON.toJson(value);
  }

  /** Reads a file's text. The name is for the error. */
  public static <T> T read(String name, String text, Class<T> type) {
    try {
      return requireNonNull(GSON.fromJson(text, type));
    } catch (RuntimeException e) {
      throw new InvalidInputException(
          name + " is damaged: it is not the JSON that was written there", e);
    }
  }

  /** Names a key of the text that the record lacks, or that a record within it does. */
  public static Optional<String> unknownKey(String text, Class<? extends Record> type) {
    return unknownKey(JsonParser.parseString(text), type);
  }

  private static Optional<String> unknownKey(JsonElement json, Class<?> type) {
    if (!type.isRecord() || !(json instanceof JsonObject object)) {
      return Optional.empty();
    }
    Map<String, Class<?>> known = new TreeMap<>();
    Stream.of(type.getDeclaredFields())
        .forEach(
            field -> known.put(GSON.fieldNamingStrategy().translateName(field), field.getType()));
    return object.entrySet().stream()
        .flatMap(
            entry ->
                known.containsKey(entry.getKey())
                    ? unknownKey(entry.getValue(), known.get(entry.getKey())).stream()
                    : Stream.of(Names.unknown("key", entry.getKey(), known.keySet())))
        .findFirst();
  }

  private static final class Fraction extends TypeAdapter<Rational> {
    @Override
    public void write(JsonWriter out, Rational value) throws IOException {
      out.value(value.toString());
    }

    @Override
    public Rational read(JsonReader in) throws IOException {
      return Rational.parse(in.nextString());
    }
  }
}
