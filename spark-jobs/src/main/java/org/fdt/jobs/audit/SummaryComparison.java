package org.fdt.jobs.audit;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Text;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.plan.Coverage;

/** Compares a stored summary with one that is made afresh from the rows, value by value. */
final class SummaryComparison {
  /** Sums of doubles depend on the order in which the tasks end, by much less than this. */
  private static final double SUM_TOLERANCE = 1e-9;

  private final List<String> outdated = new ArrayList<>();
  private final Optional<String> difference;

  SummaryComparison(String storedText, Summary fresh) {
    Optional<String> found;
    try {
      JsonObject stored = JsonParser.parseString(storedText).getAsJsonObject();
      JsonObject expected = JsonParser.parseString(fresh.text()).getAsJsonObject();
      for (int i = 0; i < fresh.parts().size(); i++) {
        excuseOtherInputs(fresh.parts().get(i), part(stored, i), part(expected, i));
      }
      found = difference("", stored, expected);
    } catch (RuntimeException e) {
      found = Optional.of("it is not the JSON that was written there");
    }
    difference = found;
  }

  private static JsonObject part(JsonObject summary, int index) {
    return summary.getAsJsonArray("parts").get(index).getAsJsonObject();
  }

  /** What is said of completeness is out of date once input files have come, gone or changed. */
  private void excuseOtherInputs(Summary.Part fresh, JsonObject stored, JsonObject expected) {
    Coverage then = Json.read("", stored.get("coverage").toString(), Coverage.class);
    Coverage now = fresh.coverage();
    if (!now.outsideState().isEmpty() && !now.outsideState().equals(then.outsideState())) {
      outdated.add(fresh.name());
      expected.add("coverage", stored.get("coverage"));
      if (!now.isConfirmed() || !then.isConfirmed()) {
        expected.add("gaps", stored.get("gaps"));
      }
    }
  }

  private static Optional<String> difference(
      String path, JsonElement stored, JsonElement expected) {
    if (stored instanceof JsonObject ours
        && expected instanceof JsonObject theirs
        && ours.keySet().equals(theirs.keySet())) {
      // A cited row's location is that of the study when it was summarised.
      return theirs.keySet().stream()
          .filter(key -> !key.equals("location") || !theirs.has("instance"))
          .flatMap(key -> difference(path + "." + key, ours.get(key), theirs.get(key)).stream())
          .findFirst();
    }
    if (stored instanceof JsonArray ours
        && expected instanceof JsonArray theirs
        && ours.size() == theirs.size()) {
      return IntStream.range(0, ours.size())
          .mapToObj(i -> difference(path + "[" + i + "]", ours.get(i), theirs.get(i)))
          .flatMap(Optional::stream)
          .findFirst();
    }
    boolean agrees =
        stored.toString().equals(expected.toString())
            || (path.endsWith(".sum")
                && Math.abs(stored.getAsDouble() - expected.getAsDouble())
                    <= SUM_TOLERANCE * (1 + Math.abs(expected.getAsDouble())));
    return agrees
        ? Optional.empty()
        : Optional.of(
            "summary%s is %s, where the rows give %s"
                .formatted(path, shown(stored), shown(expected)));
  }

  private static String shown(JsonElement value) {
    return Text.quote(value.isJsonPrimitive() ? value.getAsString() : value.toString());
  }

  /** The first value that differs, if any does. */
  Optional<String> difference() {
    return difference;
  }

  /** The experiments whose input files are not those that the stored summary found. */
  List<String> outdated() {
    return outdated;
  }
}
