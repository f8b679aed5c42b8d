/** Reads a study's config, and refuses a wrong one before anything runs. Starts no Spark. */
@NullMarked
package org.fdt.jobs.config;

import org.jspecify.annotations.NullMarked;
