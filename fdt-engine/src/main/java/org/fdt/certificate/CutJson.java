package org.fdt.certificate;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdt.model.CostCone;
import org.fdt.model.CutRule;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;

/** The rules for cuts in a proof's JSON, and the cuts that its multipliers name. */
final class CutJson {
  private CutJson() {}

  static CutRule rule(JsonFields json, int variables) {
    json.allowOnly("places", "arcs", "from", "to", "demand", "variable");
    List<String> places = json.list("places", JsonValue::name);
    return new CutRule(
        places,
        json.list("arcs", arc -> arc(arc, variables, places.size())),
        places(json, "from", places.size()).stream().boxed().toList(),
        places(json, "to", places.size()).stream().boxed().toList(),
        json.get("demand").number(),
        json.has("variable") ? json.get("variable").index(variables) : null);
  }

  static CostCone.Arc arc(JsonValue json, int variables, int places) {
    List<JsonValue> parts = json.items(3);
    return new CostCone.Arc(
        parts.get(0).index(variables), parts.get(1).index(places), parts.get(2).index(places));
  }

  static CutSet cut(JsonFields json, MixedModel model) {
    json.allowOnly("rule", "set");
    int rule = json.get("rule").index(model.cuts().size());
    return new CutSet(rule, places(json, "set", model.cuts().get(rule).places().size()));
  }

  private static BitSet places(JsonFields json, String key, int count) {
    json.get(key);
    return json.indices(key, count);
  }

  static void write(CutRule rule, JsonText json) {
    json.open("places").array(rule.places(), json::name);
    writeArcs(rule.arcs(), json);
    json.key("from").array(rule.from(), json::whole);
    json.key("to").array(rule.to(), json::whole);
    json.key("demand").number(rule.demand());
    Optional.ofNullable(rule.variable())
        .ifPresent(variable -> json.key("variable").whole(variable));
    json.raw('}');
  }

  static void writeArcs(List<CostCone.Arc> arcs, JsonText json) {
    json.key("arcs")
        .array(arcs, arc -> json.array(List.of(arc.variable(), arc.from(), arc.to()), json::whole));
  }

  static void write(CutSet cut, JsonText json) {
    json.open("rule")
        .whole(cut.rule())
        .key("set")
        .indices(cut.places().length(), cut.places()::get);
    json.raw('}');
  }
}
