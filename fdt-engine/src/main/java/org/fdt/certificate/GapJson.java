package org.fdt.certificate;

import java.util.List;
import org.fdt.model.CostCone;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.ProblemType;

/** Reads and writes the lines of a proof of a whole model's gap. It checks their shape only. */
final class GapJson {
  private GapJson() {}

  static GapProof readFirst(JsonFields json) {
    String format = json.get("format").name();
    if (!format.equals(GapProof.FORMAT) && !format.equals(GapProof.FORMAT_OF_COMPARISON)) {
      throw new InvalidInputException(
          "unknown format %s: this version reads %s and %s"
              .formatted(JsonValue.quote(format), GapProof.FORMAT, GapProof.FORMAT_OF_COMPARISON));
    }
    json.allowOnly(
        "format",
        "gap",
        "problem",
        "against",
        "cone",
        "point",
        "worstCosts",
        "cutRows",
        "tree",
        "lpBound",
        "solutions",
        "rows",
        "rules",
        "symmetries");
    MixedModel model = new MixedRules().read(json.get("problem").fields(), ProblemType.MIXED);
    json.get("tree");
    Derivation derivation = DerivationJson.read(json, model);
    ProofReader.require(
        format.equals(format(derivation)),
        "the format " + GapProof.FORMAT_OF_COMPARISON + " exactly if it has a second model");
    CostCone cone = derivation.cone();
    int solved = derivation.solved(model).variables();
    int variables = model.variables();
    int rows = model.rows().size() + derivation.cuts().size();
    return new GapProof(
        model,
        json.get("gap").number(),
        JsonRows.sparse(json.get("point"), variables),
        JsonRows.sparse(json.get("worstCosts"), variables),
        derivation,
        json.list("solutions", solution -> JsonRows.sparse(solution, solved)),
        json.listOrEmpty("rows", row -> row(row.fields(), variables, rows)),
        json.listOrEmpty(
            "rules",
            sum ->
                sum.items().stream()
                    .map(one -> DerivationJson.multiplier(one.fields(), cone))
                    .toList()),
        json.listOrEmpty(
            "symmetries", one -> symmetry(one.fields(), solved, 2 * cone.arcs().size())));
  }

  private static String format(Derivation derivation) {
    return derivation.against() == null ? GapProof.FORMAT : GapProof.FORMAT_OF_COMPARISON;
  }

  private static GapProof.ImpliedRow row(JsonFields json, int variables, int rows) {
    json.allowOnly("terms", "lower", "multipliers");
    return new GapProof.ImpliedRow(
        JsonRows.sparse(json.get("terms"), variables).between(json.get("lower").number(), null),
        JsonRows.sparse(json.get("multipliers"), rows));
  }

  private static GapProof.Symmetry symmetry(JsonFields json, int variables, int places) {
    json.allowOnly("variables", "places", "reversed");
    json.get("variables").items(variables);
    return new GapProof.Symmetry(
        distinct(json, "variables", variables),
        json.listOrEmpty("places", place -> place.index(places)),
        distinct(json, "reversed", places));
  }

  private static List<Integer> distinct(JsonFields json, String key, int count) {
    json.indices(key, count);
    return json.listOrEmpty(key, item -> item.index(count));
  }

  static OrbitProof readOrbit(JsonFields json, GapProof first) {
    json.allowOnly("point", "terms", "multipliers", "tight", "neighbours", "stabiliser");
    return new OrbitProof(
        JsonRows.sparse(json.get("point"), first.problem().variables()),
        json.list("terms", term -> share(term.fields(), first)),
        json.listOrEmpty(
            "multipliers",
            one -> DerivationJson.multiplier(one.fields(), first.derivation().cone())),
        distinct(json, "tight", first.rows().size()),
        json.listOrEmpty("neighbours", one -> neighbour(one.fields(), first)),
        json.listOrEmpty("stabiliser", one -> product(one, first)));
  }

  private static OrbitProof.Share share(JsonFields json, GapProof first) {
    json.allowOnly("weight", "solution");
    return new OrbitProof.Share(
        json.get("weight").number(), json.get("solution").index(first.solutions().size()));
  }

  private static OrbitProof.Neighbour neighbour(JsonFields json, GapProof first) {
    json.allowOnly("point", "product");
    return new OrbitProof.Neighbour(
        JsonRows.sparse(json.get("point"), first.problem().variables()),
        json.has("product") ? product(json.get("product"), first) : List.of());
  }

  private static List<Integer> product(JsonValue json, GapProof first) {
    return json.items().stream().map(one -> one.index(first.symmetries().size())).toList();
  }

  static String write(GapProof proof) {
    JsonText json =
        new JsonText()
            .open("format")
            .word(format(proof.derivation()))
            .key("gap")
            .number(proof.gap());
    new MixedRules().write(proof.problem(), json.key("problem"));
    DerivationJson.writeQuestion(proof.derivation(), json.raw('}'));
    JsonRows.writeSparse(proof.point(), json.key("point"));
    JsonRows.writeSparse(proof.worstCosts(), json.key("worstCosts"));
    DerivationJson.writeLowerBound(proof.derivation(), json);
    json.key("solutions")
        .array(proof.solutions(), solution -> JsonRows.writeSparse(solution, json));
    json.key("rows")
        .array(
            proof.rows(),
            one -> {
              JsonRows.writeSparse(one.row(), json.open("terms"));
              JsonRows.writeSparse(
                  one.multipliers(),
                  json.key("lower").number(one.row().lower()).key("multipliers"));
              json.raw('}');
            });
    json.key("rules")
        .array(proof.rules(), sum -> json.array(sum, one -> DerivationJson.write(one, json)));
    json.key("symmetries")
        .array(
            proof.symmetries(),
            one -> {
              json.open("variables").array(one.variables(), json::whole);
              json.key("places").array(one.places(), json::whole);
              json.key("reversed").array(one.reversed(), json::whole);
              json.raw('}');
            });
    return json.raw('}').toString();
  }

  static String write(OrbitProof orbit) {
    JsonText json = new JsonText();
    JsonRows.writeSparse(orbit.point(), json.open("point"));
    json.key("terms")
        .array(
            orbit.terms(),
            term ->
                json.open("weight")
                    .number(term.weight())
                    .key("solution")
                    .whole(term.solution())
                    .raw('}'));
    DerivationJson.write(orbit.multipliers(), json);
    json.key("tight").array(orbit.tight(), json::whole);
    json.key("neighbours")
        .array(
            orbit.neighbours(),
            one -> {
              JsonRows.writeSparse(one.point(), json.open("point"));
              json.key("product").array(one.product(), json::whole);
              json.raw('}');
            });
    json.key("stabiliser").array(orbit.stabiliser(), product -> json.array(product, json::whole));
    return json.raw('}').toString();
  }
}
