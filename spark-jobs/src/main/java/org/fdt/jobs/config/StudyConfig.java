package org.fdt.jobs.config;

import java.util.List;
import java.util.Map;
import org.fdt.spi.Block;

/**
 * A checked config.
 *
 * @param buckets the edges of the bucket table, rising, as they were written
 * @param blocks each experiment's blocks, by its name
 * @param resolved the config as text, with overrides and substitutions applied
 */
public record StudyConfig(
    String name,
    long seed,
    List<String> buckets,
    List<Experiment> experiments,
    Map<String, List<Block>> blocks,
    String resolved) {}
