package org.fdt.jobs.subject;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fdt.Status;
import org.fdt.model.Rational;

/**
 * What came of running a method on a subject.
 *
 * @param solution a value for each of the subject's variables
 * @param entries the same solution as the {@code solution} column has it
 */
public record RunResult(
    Status status,
    String message,
    Optional<Claim> certificate,
    Optional<Claim> witness,
    Optional<Rational> lpValue,
    Optional<Rational> bestCost,
    Optional<List<Rational>> solution,
    Optional<List<String>> entries,
    long lpSolves,
    Duration time) {}
