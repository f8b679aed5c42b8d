package org.fdt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.Witness;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.ScipMemory;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.SolverUnavailableException;
import org.fdt.model.Status;
import org.jspecify.annotations.Nullable;

/** What a run has established so far. It is not changed once a {@link Result} holds it. */
final class Evidence {
  final List<String> remarks = new ArrayList<>();
  @Nullable Certificate certificate;
  @Nullable Witness witness;
  @Nullable MixedCertificate mixed;
  @Nullable Gap modelGap;
  @Nullable Rational lpValue;
  @Nullable Rational bestCost;
  @Nullable List<Rational> solution;

  /** Gives the reason for a status. One that is not an answer keeps no proof and no solution. */
  Status conclude(Status status, String reason) {
    remarks.add(reason);
    if (!status.isAnswer()) {
      certificate = null;
      witness = null;
      mixed = null;
      modelGap = null;
      bestCost = null;
      solution = null;
    }
    return status;
  }

  Status concludeInfeasible() {
    return conclude(Status.INFEASIBLE, "there is no integer solution, as an exact search proves");
  }

  /** Does a run's work, and turns whatever goes wrong into a status. */
  Status guard(Options options, Supplier<Status> work) {
    try {
      return work.get();
    } catch (Budget.Exhausted e) {
      return conclude(Status.TIMEOUT, "no answer within the " + limit(options));
    } catch (InvalidInputException e) {
      return conclude(Status.INVALID_INPUT, String.valueOf(e.getMessage()));
    } catch (IllConditioned | ScipMemory.Exceeded e) {
      return conclude(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (SolverUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return conclude(Status.FAILED, e.toString());
    }
  }

  private static String limit(Options options) {
    BigDecimal seconds = BigDecimal.valueOf(options.timeLimit().toMillis(), 3).stripTrailingZeros();
    return "time limit of "
        + seconds.toPlainString()
        + " s"
        + (options.workLimit() < Long.MAX_VALUE ? " and " + options.workLimit() + " steps" : "");
  }
}
