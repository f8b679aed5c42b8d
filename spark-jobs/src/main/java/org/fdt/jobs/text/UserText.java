package org.fdt.jobs.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** Reads and quotes users' text by the same rules as the engine's readers. */
public final class UserText {
  /** The most that a file may hold, after decompression. */
  public static final int MAX_BYTES = Text.MAX_BYTES;

  private UserText() {}

  /** A stream's content, decompressed if it is gzip. */
  public static byte[] bytes(String name, InputStream in) throws IOException {
    return Text.bytes(name, in);
  }

  public static byte[] bytes(Path file) {
    return Text.bytes(file);
  }

  public static String decode(String name, byte[] content) {
    return Text.decode(name, content);
  }

  public static InvalidInputException unreadable(String name, IOException cause) {
    return Text.unreadable(name, cause);
  }

  public static String quote(String text) {
    return Text.quote(text);
  }

  /** The value of a name, or else an error that suggests the nearest one. */
  public static <T> T lookUp(String kind, String name, Map<String, T> known) {
    return Names.lookUp(kind, name, known);
  }

  public static String unknown(String kind, String name, Collection<String> known) {
    return Names.unknown(kind, name, known);
  }
}
