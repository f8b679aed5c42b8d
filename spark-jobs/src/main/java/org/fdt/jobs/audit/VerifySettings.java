package org.fdt.jobs.audit;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/**
 * How to verify a study.
 *
 * @param limit for each proof, and for each model that a command writes
 * @param commands the stored commands that the user lets it run
 */
public record VerifySettings(Duration limit, Set<List<String>> commands) implements Serializable {}
