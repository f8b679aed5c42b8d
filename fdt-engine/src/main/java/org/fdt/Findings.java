package org.fdt;

import java.util.ArrayList;
import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Witness;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** What a run has established so far. It is not changed once a {@link Result} holds it. */
final class Findings {
  final List<String> remarks = new ArrayList<>();
  @Nullable Certificate certificate;
  @Nullable Witness witness;
  @Nullable Rational lpValue;
  @Nullable Rational bestCost;
  @Nullable List<Rational> solution;
}
