package org.fdt.jobs.report;

import org.fdt.jobs.table.Table;

/** Text for HTML and SVG. */
final class Markup {
  private Markup() {}

  /** Makes any text safe as content and as an attribute's value. */
  static String escape(String text) {
    return Table.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** An element that holds text. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }
}
