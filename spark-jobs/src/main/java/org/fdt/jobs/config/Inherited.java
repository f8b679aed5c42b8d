package org.fdt.jobs.config;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment keeps from the time when its first rows were stored. No config states it.
 *
 * @param defaults the family's settings that hold where the config has none
 * @param firstMeaning what its explorations are filed under, if that is not its present meaning
 */
public record Inherited(Map<String, String> defaults, @Nullable Map<String, String> firstMeaning)
    implements Serializable {}
