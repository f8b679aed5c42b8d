package org.fdt.jobs.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fdt.spi.Storage;

/** Gzipped files of lines. */
public final class LineFiles {
  private LineFiles() {}

  public static ByteArrayOutputStream encode(Collection<String> lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8))) {
      for (String line : lines) {
        out.write(line);
        out.write('\n');
      }
    }
    return bytes;
  }

  /**
   * A file's lines.
   *
   * @throws UncheckedIOException if it is absent or damaged
   */
  public static List<String> read(String location, Storage storage) {
    try (InputStream file = storage.open(location);
        BufferedReader in =
            new BufferedReader(new InputStreamReader(new GZIPInputStream(file), UTF_8))) {
      List<String> lines = new ArrayList<>();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        lines.add(line);
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + location + ": " + e.getMessage(), e);
    }
  }
}
