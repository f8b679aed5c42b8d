package org.fdt.jobs.report;

/**
 * A figure of one experiment.
 *
 * @param name part of its file's name
 */
record Figure(String name, String caption, String svg, boolean isWide) {}
