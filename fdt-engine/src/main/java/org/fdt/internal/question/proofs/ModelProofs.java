package org.fdt.internal.question.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdt.certificate.MixedCertificate;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.files.FileInstances;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.jspecify.annotations.Nullable;

/** Judges proofs that must be about the question that a user's file and rules ask. */
public final class ModelProofs {
  private final @Nullable Instance plain;

  /** A binary program has rows where the written model has bounds, and a proof may state either. */
  private final List<GapDefinition> forms = new ArrayList<>();

  /**
   * Reads the model.
   *
   * @throws InvalidInputException if its gap is not defined
   */
  public ModelProofs(ProblemFile file, int index, List<String> rules) {
    ParsedFile reading = FileInstances.read(file, index, rules);
    plain = reading.plain();
    if (plain == null || !plain.problem().type().isOnGraph()) {
      Optional.ofNullable(reading.written()).map(GapDefinition::of).ifPresent(forms::add);
      forms.add(FileInstances.definition(reading));
    }
  }

  public Judgement judge(String json, Budget budget) {
    return Judgement.of(json, plain, this::mismatch, budget);
  }

  private Optional<String> mismatch(MixedCertificate certificate) {
    if (forms.stream().noneMatch(form -> certificate.isAbout(form.model()))) {
      return Optional.of(Judgement.ANOTHER_PROBLEM);
    }
    return forms.get(0).cone().equals(certificate.cone())
        ? Optional.empty()
        : Optional.of("it is about other rules for the costs");
  }
}
