package org.fdt.internal.lp;

/** The floating-point solvers cannot cope with a model's numbers. Nothing is claimed about it. */
public final class IllConditioned extends RuntimeException {

  public IllConditioned(String symptom) {
    super("the model is too ill-conditioned for the solvers (" + symptom + "); rescale its rows");
  }
}
