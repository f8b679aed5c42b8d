package org.fdt;

import org.fdt.certificate.Checker;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;

/**
 * Infeasibility is a claim about all solutions, so a floating-point solver's word is not enough.
 */
final class Infeasibility {
  private Infeasibility() {}

  /** Puts SCIP's finding that the program has no solution to the checker's exact search. */
  static Status confirm(BinaryProgram program, Budget budget, Findings findings) {
    try {
      if (Checker.hasSolution(program, budget)) {
        findings.remarks.add(
            "the program has a solution, but is too ill-conditioned for the solvers");
        return Status.FAILED;
      }
      findings.remarks.add("there is no integer solution, as an exact search proves");
      return Status.INFEASIBLE;
    } catch (Budget.Exhausted e) {
      findings.remarks.add("SCIP finds no integer solution, and time ran out proving that exactly");
      return Status.TIMEOUT;
    }
  }
}
