package org.fdt.certificate;

import java.util.List;
import org.fdt.certificate.Derivation.Leaf;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Derivation.Node;
import org.fdt.certificate.Derivation.Split;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** The keys of a proof's JSON that hold its {@link Derivation}. */
final class DerivationJson {
  private DerivationJson() {}

  static Derivation read(JsonFields root, MixedModel model) {
    CostCone cone = cone(root.get("cone").fields(), model.variables());
    return new Derivation(
        cone,
        root.listOrEmpty("multipliers", one -> multiplier(one.fields(), cone)),
        root.listOrEmpty("tree", node -> node(node.fields(), model)),
        root.has("lpBound") ? JsonRows.sparse(root.get("lpBound"), model.rows().size()) : null);
  }

  private static CostCone cone(JsonFields json, int variables) {
    json.allowOnly("costed", "rules", "arcs");
    json.get("costed");
    List<List<JsonValue>> arcs = json.listOrEmpty("arcs", arc -> arc.items(3));
    int vertices = 2 * arcs.size();
    return new CostCone(
        json.indices("costed", variables).stream().boxed().toList(),
        json.listOrEmpty("rules", rule -> JsonRows.sparse(rule, variables)),
        arcs.stream()
            .map(
                arc ->
                    new CostCone.Arc(
                        arc.get(0).index(variables),
                        arc.get(1).index(vertices),
                        arc.get(2).index(vertices)))
            .toList());
  }

  private static Multiplier multiplier(JsonFields json, CostCone cone) {
    Rational weight = json.get("weight").number();
    if (json.has("rule")) {
      json.allowOnly("weight", "rule");
      return new Multiplier(weight, json.get("rule").index(cone.rules().size()), null);
    }
    json.allowOnly("weight", "arc", "path");
    int arcs = cone.arcs().size();
    return new Multiplier(
        weight, json.get("arc").index(arcs), json.list("path", arc -> arc.index(arcs)));
  }

  private static Node node(JsonFields json, MixedModel model) {
    if (json.has("split")) {
      json.allowOnly("split", "atMost");
      return new Split(json.get("split").index(model.variables()), json.get("atMost").number());
    }
    String kind = json.has("empty") ? "empty" : "bound";
    json.allowOnly(kind);
    return new Leaf(kind.equals("empty"), JsonRows.sparse(json.get(kind), model.rows().size()));
  }

  static void write(CostCone cone, JsonText json) {
    json.key("cone").open("costed").array(cone.costed(), json::whole);
    json.key("rules").array(cone.rules(), rule -> JsonRows.writeSparse(rule, json));
    json.key("arcs")
        .array(
            cone.arcs(),
            arc -> json.array(List.of(arc.variable(), arc.from(), arc.to()), json::whole));
    json.raw('}');
  }

  static void write(List<Multiplier> multipliers, JsonText json) {
    json.key("multipliers").array(multipliers, one -> write(one, json));
  }

  private static void write(Multiplier multiplier, JsonText json) {
    List<Integer> path = multiplier.path();
    json.open("weight").number(multiplier.weight());
    json.key(path == null ? "rule" : "arc").whole(multiplier.index());
    if (path != null) {
      json.key("path").array(path, json::whole);
    }
    json.raw('}');
  }

  static void write(List<Node> tree, @Nullable Row lpBound, JsonText json) {
    if (!tree.isEmpty()) {
      json.key("tree").array(tree, node -> write(node, json));
    }
    if (lpBound != null) {
      JsonRows.writeSparse(lpBound, json.key("lpBound"));
    }
  }

  private static void write(Node node, JsonText json) {
    if (node instanceof Leaf leaf) {
      JsonRows.writeSparse(leaf.multipliers(), json.open(leaf.isEmpty() ? "empty" : "bound"));
    } else if (node instanceof Split split) {
      json.open("split").whole(split.variable()).key("atMost").number(split.atMost());
    }
    json.raw('}');
  }
}
