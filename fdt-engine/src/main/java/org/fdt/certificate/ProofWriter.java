package org.fdt.certificate;

import java.util.List;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;

/** Writes proofs as JSON, each in the earliest format that can hold it. */
final class ProofWriter {
  private final JsonText json = new JsonText();
  private final Proof proof;
  private final Problem problem;

  private ProofWriter(Proof proof) {
    this.proof = proof;
    problem = proof.problem();
  }

  static String write(Proof proof) {
    return new ProofWriter(proof).write().raw('}').toString();
  }

  private String format() {
    if (proof instanceof Witness witness) {
      return witness.solution() == null ? Witness.FORMAT_WITHOUT_SOLUTION : Witness.FORMAT;
    }
    Derivation derivation = proof.derivation();
    return derivation == null ? Certificate.FORMAT : derivation.format((MixedModel) problem);
  }

  private JsonText write() {
    Derivation derivation = proof.derivation();
    Rules.of(problem.type()).write(problem, json.open("format").word(format()).key("problem"));
    json.raw('}');
    if (derivation != null) {
      DerivationJson.writeQuestion(derivation, json);
    }
    json.key("point").array(proof.point(), json::number);
    if (proof instanceof Witness witness) {
      json.key("unitCosts").array(witness.unitCosts(), json::name);
      witness.solutions().forEach(this::solution);
      return json;
    }
    json.key("factor").number(proof.factor());
    if (proof instanceof Certificate certificate) {
      json.key("terms").array(certificate.terms(), this::term);
      if (derivation != null) {
        DerivationJson.write(derivation.multipliers(), json);
      }
    } else {
      proof.solutions().forEach(this::solution);
    }
    List<Rational> worstCosts = proof.worstCosts();
    if (worstCosts != null) {
      json.key("worstCosts").array(worstCosts, json::number);
    }
    if (derivation != null) {
      DerivationJson.writeLowerBound(derivation, json);
    }
    return json;
  }

  private void term(Term term) {
    json.open("weight").number(term.weight());
    solution(term.solution());
    json.raw('}');
  }

  private void solution(List<Rational> solution) {
    boolean isQuoted = proof.derivation() != null;
    json.key("solution").raw('[');
    for (int i = 0; i < solution.size(); i++) {
      Rational value = solution.get(i);
      if (i > 0) {
        json.raw(',');
      }
      if (isQuoted || problem.isContinuous(i)) {
        json.number(value);
      } else if (value.signum() == 0 || value.equals(Rational.ONE)) {
        json.raw(value.signum() == 0 ? '0' : '1');
      } else if (value.equals(Rational.TWO)) {
        json.raw('2');
      } else {
        json.number(value);
      }
    }
    json.raw(']');
  }
}
