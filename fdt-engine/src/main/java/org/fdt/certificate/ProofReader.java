package org.fdt.certificate;

import java.util.List;
import org.fdt.model.BinaryProgram;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** Reads proofs from JSON. It checks the shape only; whether a claim holds is the checker's job. */
final class ProofReader {

  private static final List<String> FORMATS =
      List.of(
          Certificate.FORMAT,
          Derivation.FORMAT,
          Derivation.FORMAT_WITH_CUTS,
          Derivation.FORMAT_OF_COMPARISON,
          Witness.FORMAT_WITHOUT_SOLUTION,
          Witness.FORMAT);

  private ProofReader() {}

  static Proof read(String json, Clock clock) {
    JsonFields root = JsonValue.parse(json, clock).fields();
    String format = root.get("format").name();
    return switch (format) {
      case Certificate.FORMAT -> {
        root.allowOnly("format", "problem", "point", "factor", "terms", "worstCosts");
        yield certificate(root, problem(root), null);
      }
      case Derivation.FORMAT, Derivation.FORMAT_WITH_CUTS, Derivation.FORMAT_OF_COMPARISON ->
          withDerivation(root, format);
      case Witness.FORMAT, Witness.FORMAT_WITHOUT_SOLUTION ->
          witness(root, format.equals(Witness.FORMAT));
      default ->
          throw new InvalidInputException(
              "unknown format %s: this version reads %s"
                  .formatted(JsonValue.quote(format), String.join(", ", FORMATS)));
    };
  }

  static void require(boolean condition, String needed) {
    if (!condition) {
      throw new InvalidInputException("a certificate needs " + needed);
    }
  }

  private static Certificate certificate(
      JsonFields root, Problem problem, @Nullable Derivation derivation) {
    return new Certificate(
        problem,
        vector(root, "point"),
        root.get("factor").number(),
        root.list("terms", term -> term(term.fields())),
        root.has("worstCosts") ? vector(root, "worstCosts") : null,
        derivation);
  }

  private static Proof withDerivation(JsonFields root, String format) {
    root.allowOnly(
        "format",
        "problem",
        "against",
        "cone",
        "point",
        "factor",
        "terms",
        "multipliers",
        "solution",
        "worstCosts",
        "cutRows",
        "tree",
        "lpBound");
    MixedModel model = new MixedRules().read(root.get("problem").fields(), ProblemType.MIXED);
    Derivation derivation = DerivationJson.read(root, model);
    require(
        format.equals(derivation.format(model)),
        "the format "
            + Derivation.FORMAT_OF_COMPARISON
            + " exactly if it has a second model, and else "
            + Derivation.FORMAT_WITH_CUTS
            + " exactly if it has rules for cuts");
    require(root.has("terms") != root.has("solution"), "either terms or a solution");
    return root.has("terms")
        ? certificate(root, model, derivation)
        : new LowerBound(
            model,
            vector(root, "point"),
            root.has("factor") ? root.get("factor").number() : null,
            vector(root, "solution"),
            vector(root, "worstCosts"),
            derivation);
  }

  private static Term term(JsonFields json) {
    json.allowOnly("weight", "solution");
    return new Term(json.get("weight").number(), vector(json, "solution"));
  }

  private static List<Rational> vector(JsonFields json, String key) {
    return json.list(key, JsonValue::number);
  }

  private static Witness witness(JsonFields root, boolean withSolution) {
    if (withSolution) {
      root.allowOnly("format", "problem", "point", "unitCosts", "solution");
    } else {
      root.allowOnly("format", "problem", "point", "unitCosts");
    }
    if (!(problem(root) instanceof BinaryProgram program)) {
      throw new InvalidInputException("a witness needs a binary program");
    }
    return new Witness(
        program,
        vector(root, "point"),
        root.list("unitCosts", JsonValue::name),
        withSolution ? vector(root, "solution") : null);
  }

  /** The problem of a format that has no derivation. */
  private static Problem problem(JsonFields root) {
    JsonFields json = root.get("problem").fields();
    String label = json.get("type").name();
    ProblemType type =
        ProblemType.labelled(label)
            .filter(known -> known != ProblemType.MIXED)
            .orElseThrow(
                () -> new InvalidInputException("unknown problem type " + JsonValue.quote(label)));
    return Rules.of(type).read(json, type);
  }
}
