package org.fdt.certificate;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;
import org.jspecify.annotations.Nullable;

/**
 * Writes proofs as JSON. Nearly all of the text is numbers and one proof is written for every row,
 * so it is appended directly; only names go through the JSON library.
 */
final class ProofWriter {
  private final StringBuilder out = new StringBuilder(2048);

  private ProofWriter(String format, Proof proof) {
    out.append("{\"format\":\"").append(format).append("\",\"problem\":");
    if (proof.problem() instanceof TwoEcGraph graph) {
      graph(graph);
    } else {
      program((BinaryProgram) proof.problem());
    }
    out.append(",\"point\":");
    array(proof.point(), this::rational);
  }

  static String write(Certificate certificate) {
    ProofWriter json = new ProofWriter(Certificate.FORMAT, certificate);
    json.out.append(",\"factor\":");
    json.rational(certificate.factor());
    json.out.append(",\"terms\":");
    json.array(certificate.terms(), term -> json.term(term, certificate.problem()));
    List<Rational> worstCosts = certificate.worstCosts();
    if (worstCosts != null) {
      json.out.append(",\"worstCosts\":");
      json.array(worstCosts, json::rational);
    }
    return json.out.append('}').toString();
  }

  static String write(Witness witness) {
    ProofWriter json = new ProofWriter(Witness.FORMAT, witness);
    json.out.append(",\"unitCosts\":");
    json.array(witness.unitCosts(), json::text);
    return json.out.append('}').toString();
  }

  private void graph(TwoEcGraph graph) {
    out.append("{\"type\":\"2ec\",\"vertices\":").append(graph.vertices()).append(",\"edges\":");
    array(
        graph.variables(),
        e -> out.append('[').append(graph.from(e)).append(',').append(graph.to(e)).append(']'));
    out.append(",\"required\":");
    indices(graph.variables(), graph::isRequired);
    out.append('}');
  }

  private void program(BinaryProgram program) {
    out.append("{\"type\":\"binary\",\"variables\":");
    array(program.variables(), i -> text(program.name(i)));
    out.append(",\"continuous\":");
    indices(program.variables(), program::isContinuous);
    out.append(",\"rows\":");
    array(program.rows(), this::row);
    out.append('}');
  }

  private void row(Row row) {
    out.append("{\"terms\":");
    array(
        row.size(),
        k -> {
          out.append('[').append(row.variable(k)).append(',');
          rational(row.coefficient(k));
          out.append(']');
        });
    out.append(",\"lower\":");
    rational(row.lower());
    out.append(",\"upper\":");
    rational(row.upper());
    out.append('}');
  }

  private void term(Term term, Problem problem) {
    out.append("{\"weight\":");
    rational(term.weight());
    out.append(",\"solution\":[");
    List<Rational> solution = term.solution();
    for (int i = 0; i < solution.size(); i++) {
      Rational value = solution.get(i);
      if (i > 0) {
        out.append(',');
      }
      if (problem.isContinuous(i) || !value.isInteger()) {
        rational(value);
      } else if (value.signum() == 0 || value.equals(Rational.ONE)) {
        out.append(value.signum() == 0 ? '0' : '1');
      } else {
        out.append(value);
      }
    }
    out.append("]}");
  }

  private void indices(int count, IntPredicate included) {
    int[] chosen = IntStream.range(0, count).filter(included).toArray();
    array(chosen.length, i -> out.append(chosen[i]));
  }

  private <T> void array(List<T> items, Consumer<T> write) {
    array(items.size(), i -> write.accept(items.get(i)));
  }

  private void array(int count, IntConsumer write) {
    out.append('[');
    for (int i = 0; i < count; i++) {
      if (i > 0) {
        out.append(',');
      }
      write.accept(i);
    }
    out.append(']');
  }

  private void rational(@Nullable Rational value) {
    if (value == null) {
      out.append("null");
    } else {
      out.append('"').append(value).append('"');
    }
  }

  private void text(String value) {
    out.append(new JsonPrimitive(value));
  }
}
