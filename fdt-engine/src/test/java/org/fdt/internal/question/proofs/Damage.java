package org.fdt.internal.question.proofs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;

/** Damages proofs in one field at a time. */
final class Damage {
  private final Set<String> optional;
  private final Random random = new Random(1);
  private final Map<String, Boolean> damaged = new LinkedHashMap<>();

  private Damage(Set<String> optional) {
    this.optional = optional;
  }

  /**
   * The proofs and their damaged texts, each with whether its shape alone must get it refused.
   *
   * @param optional the keys that may be absent
   */
  static Map<String, Boolean> of(List<String> proofs, Set<String> optional) {
    Damage all = new Damage(optional);
    for (String json : proofs) {
      all.damaged.put(json, false);
      JsonElement root = JsonParser.parseString(json);
      all.damage(root, root);
    }
    return all.damaged;
  }

  /** Changes each thing below the node in turn, records the whole proof, and changes it back. */
  private void damage(JsonElement root, JsonElement node) {
    if (node instanceof JsonObject object) {
      for (String key : List.copyOf(object.keySet())) {
        JsonElement value = object.remove(key);
        damaged.put(root.toString(), !optional.contains(key));
        object.add(key.toUpperCase(Locale.ROOT), value);
        object.add(key, value);
        damaged.put(root.toString(), true);
        damaged.put(
            root.toString().replace('"' + key.toUpperCase(Locale.ROOT) + "\":", '"' + key + "\":"),
            true);
        object.remove(key.toUpperCase(Locale.ROOT));
        replace(root, value, other -> object.add(key, other));
      }
    } else if (node instanceof JsonArray array) {
      List<JsonElement> items = array.asList();
      for (int i = 0; i < items.size(); i++) {
        int index = i;
        JsonElement item = items.remove(index);
        damaged.putIfAbsent(root.toString(), false);
        items.add(index, item);
        items.add(index, item);
        damaged.putIfAbsent(root.toString(), false);
        items.remove(index);
        replace(root, item, other -> items.set(index, other));
      }
    }
  }

  private void replace(JsonElement root, JsonElement value, Consumer<JsonElement> put) {
    put.accept(new JsonPrimitive(true));
    damaged.put(root.toString(), true);
    for (JsonElement other : others(value)) {
      put.accept(other);
      damaged.putIfAbsent(root.toString(), false);
    }
    put.accept(value);
    damage(root, value);
  }

  private List<JsonElement> others(JsonElement value) {
    if (value.isJsonArray()) {
      return List.of(new JsonArray(), JsonParser.parseString("[" + random.nextInt(3) + "]"));
    }
    if (!value.isJsonPrimitive()) {
      return List.of(new JsonPrimitive(random.nextInt(3)), new JsonObject());
    }
    Stream<String> texts;
    if (value.getAsString().matches("-?[\\d/]+")) {
      Rational number = Rational.parse(value.getAsString());
      Rational step =
          Rational.parse(List.of("1/2", "-1/3", "1e-30", "-1e-30").get(random.nextInt(4)));
      texts =
          Stream.of(number.add(Rational.ONE), number.subtract(Rational.ONE), number.add(step))
              .map(Rational::toString);
    } else {
      texts =
          Stream.concat(
              Stream.of("x0", "y", "nothing", "fdt-witness/1"),
              Stream.of(ProblemType.values()).map(ProblemType::label));
    }
    return texts.<JsonElement>map(JsonPrimitive::new).toList();
  }
}
