package org.fdt.jobs.explore;

import org.fdt.spi.Exploration;

/**
 * One part of a node's neighbours that has yet to be listed. Spark and the files hold it as a line.
 *
 * @param place the label of the node's block, a colon, and its ordinal there
 * @param depth how often the node's neighbours have been split to give this part
 */
record OpenPart(String place, int depth, String part, String node) {
  static OpenPart whole(String label, int ordinal, String node) {
    return new OpenPart(place(label, ordinal), 0, Exploration.WHOLE, node);
  }

  static String place(String label, int ordinal) {
    return label + ":" + ordinal;
  }

  static OpenPart parse(String line) {
    String[] cells = line.split("\t", 4);
    return new OpenPart(cells[0], Integer.parseInt(cells[1]), cells[2], cells[3]);
  }

  String line() {
    return place + "\t" + depth + "\t" + part + "\t" + node;
  }

  /** What no other open part has, and is much shorter than the line. */
  String key() {
    return place + "\t" + part;
  }
}
