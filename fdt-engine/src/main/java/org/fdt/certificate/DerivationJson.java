package org.fdt.certificate;

import java.util.List;
import org.fdt.certificate.Derivation.Leaf;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.certificate.Derivation.Node;
import org.fdt.certificate.Derivation.Split;
import org.fdt.model.CostCone;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** The keys of a proof's JSON that hold its {@link Derivation}. */
final class DerivationJson {
  private DerivationJson() {}

  static Derivation read(JsonFields root, MixedModel model) {
    CostCone cone = cone(root.get("cone").fields(), model.variables());
    List<CutSet> cuts = cuts(root, model);
    Derivation.Against against = root.has("against") ? against(root.get("against").fields()) : null;
    MixedModel solved = against == null ? model : against.model();
    int rows = model.rows().size() + cuts.size();
    int solvedRows = against == null ? rows : solved.rows().size() + against.cuts().size();
    return new Derivation(
        cone,
        root.listOrEmpty("multipliers", one -> multiplier(one.fields(), cone)),
        root.listOrEmpty("tree", node -> node(node.fields(), solved.variables(), solvedRows)),
        root.has("lpBound") ? JsonRows.sparse(root.get("lpBound"), rows) : null,
        cuts,
        against);
  }

  private static List<CutSet> cuts(JsonFields json, MixedModel model) {
    return json.listOrEmpty("cutRows", cut -> CutJson.cut(cut.fields(), model));
  }

  private static Derivation.Against against(JsonFields json) {
    json.allowOnly("problem", "cutRows");
    MixedModel model = new MixedRules().read(json.get("problem").fields(), ProblemType.MIXED);
    return new Derivation.Against(model, cuts(json, model));
  }

  private static CostCone cone(JsonFields json, int variables) {
    json.allowOnly("costed", "rules", "arcs");
    json.get("costed");
    int vertices = 2 * json.listOrEmpty("arcs", arc -> arc).size();
    return new CostCone(
        json.indices("costed", variables).stream().boxed().toList(),
        json.listOrEmpty("rules", rule -> JsonRows.sparse(rule, variables)),
        json.listOrEmpty("arcs", arc -> CutJson.arc(arc, variables, vertices)));
  }

  static Multiplier multiplier(JsonFields json, CostCone cone) {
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

  private static Node node(JsonFields json, int variables, int rows) {
    if (json.has("split")) {
      json.allowOnly("split", "atMost");
      return new Split(json.get("split").index(variables), json.get("atMost").number());
    }
    String kind = json.has("empty") ? "empty" : "bound";
    json.allowOnly(kind);
    return new Leaf(kind.equals("empty"), JsonRows.sparse(json.get(kind), rows));
  }

  /** Writes any second model, and the cone. */
  static void writeQuestion(Derivation derivation, JsonText json) {
    Derivation.Against against = derivation.against();
    if (against != null) {
      new MixedRules().write(against.model(), json.key("against").open("problem"));
      writeCuts(against.cuts(), json.raw('}'));
      json.raw('}');
    }
    CostCone cone = derivation.cone();
    json.key("cone").open("costed").array(cone.costed(), json::whole);
    json.key("rules").array(cone.rules(), rule -> JsonRows.writeSparse(rule, json));
    CutJson.writeArcs(cone.arcs(), json);
    json.raw('}');
  }

  static void write(List<Multiplier> multipliers, JsonText json) {
    json.key("multipliers").array(multipliers, one -> write(one, json));
  }

  static void write(Multiplier multiplier, JsonText json) {
    List<Integer> path = multiplier.path();
    json.open("weight").number(multiplier.weight());
    json.key(path == null ? "rule" : "arc").whole(multiplier.index());
    if (path != null) {
      json.key("path").array(path, json::whole);
    }
    json.raw('}');
  }

  static void writeLowerBound(Derivation derivation, JsonText json) {
    List<Node> tree = derivation.tree();
    Row lpBound = derivation.lpBound();
    writeCuts(derivation.cuts(), json);
    if (!tree.isEmpty()) {
      json.key("tree").array(tree, node -> write(node, json));
    }
    if (lpBound != null) {
      JsonRows.writeSparse(lpBound, json.key("lpBound"));
    }
  }

  private static void writeCuts(List<CutSet> cuts, JsonText json) {
    if (!cuts.isEmpty()) {
      json.key("cutRows").array(cuts, cut -> CutJson.write(cut, json));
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
