package org.fdt.internal.question.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.certificate.GapProof;
import org.fdt.internal.formats.GapProofLines;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;

/** Makes proofs of whole gaps, and takes them before both checkers. */
final class GapProofs {
  private GapProofs() {}

  /** The text of a model's proof, unless its gap is not exact. */
  static Optional<String> of(Instance model, boolean usesSymmetry, Path temp) throws IOException {
    Options options =
        Options.defaults().withTimeLimit(Duration.ofMinutes(5)).withSymmetry(usesSymmetry);
    Gap gap = Fdt.gap(model, options);
    Path file = temp.resolve("made");
    assertThat(gap.writeProof(file, options, orbits -> {}).isEmpty())
        .as(model.model().toString())
        .isEqualTo(gap.status() == Gap.Kind.EXACT);
    if (gap.status() != Gap.Kind.EXACT) {
      return Optional.empty();
    }
    String text = Files.readString(file);
    assertThat(first(text).gap()).isEqualTo(gap.value().orElseThrow());
    assertThat(inJava(text.getBytes(UTF_8), Question.of(model), Budget.unlimited()))
        .as(text)
        .isEqualTo(new Judgement(Judgement.Kind.PROVED, ""));
    return Optional.of(text);
  }

  static GapProof first(String text) {
    return GapProof.fromJson(text.lines().findFirst().orElseThrow(), Budget.unlimited());
  }

  /** The proof with its claim moved by some amount. */
  static String moved(String text, String amount) {
    Rational gap = first(text).gap();
    return text.replace(
        "\"gap\":\"" + gap + '"', "\"gap\":\"" + gap.add(Rational.parse(amount)) + '"');
  }

  static Judgement inJava(byte[] content, Question about, Budget budget) throws IOException {
    return GapProofLines.of(new BufferedInputStream(new ByteArrayInputStream(content)))
        .map(lines -> Judgement.ofGap(lines, about, proof -> "", budget))
        .orElse(new Judgement(Judgement.Kind.REFUSED, "it is no proof of a gap"));
  }

  static Judgement inJava(String text) throws IOException {
    return inJava(text.getBytes(UTF_8), null, Budget.unlimited());
  }

  static List<Judgement.Kind> inPython(List<String> texts, Path temp) throws Exception {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.write(temp.resolve("p" + files.size()), text.getBytes(UTF_8)));
    }
    List<Judgement.Kind> kinds = PythonChecker.checkGaps(files);
    assertThat(kinds).hasSameSizeAs(texts);
    return kinds;
  }

  static void assertBothSay(Judgement.Kind kind, List<String> texts, Path temp) throws Exception {
    assertThat(texts).isNotEmpty();
    List<Judgement.Kind> python = inPython(texts, temp);
    for (int i = 0; i < texts.size(); i++) {
      assertThat(List.of(inJava(texts.get(i)).kind(), python.get(i)))
          .as(texts.get(i))
          .containsOnly(kind);
    }
  }

  /** The checkers must agree on which are proved. */
  static List<String> acceptedByBoth(List<String> texts, Path temp) throws Exception {
    List<Judgement.Kind> python = inPython(texts, temp);
    List<String> accepted = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Judgement java = inJava(texts.get(i));
      assertThat(python.get(i) == Judgement.Kind.PROVED)
          .as("%s%n%s", java, texts.get(i))
          .isEqualTo(java.kind() == Judgement.Kind.PROVED);
      assertThat(List.of(python.get(i), java.kind())).doesNotContain(Judgement.Kind.UNDECIDED);
      if (java.kind() == Judgement.Kind.PROVED) {
        accepted.add(texts.get(i));
      }
    }
    return accepted;
  }

  static void assertProvedAndTight(List<String> proofs, Path temp) throws Exception {
    assertBothSay(Judgement.Kind.PROVED, proofs, temp);
    assertBothSay(
        Judgement.Kind.FALSE,
        proofs.stream()
            .flatMap(proof -> Stream.of(moved(proof, "-1e-9"), moved(proof, "1e-9")))
            .toList(),
        temp);
  }
}
