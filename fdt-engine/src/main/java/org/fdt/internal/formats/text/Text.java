package org.fdt.internal.formats.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.fdt.model.InvalidInputException;

/** The one place where users' files become text, however they were saved. */
public final class Text {
  /** The most that a file may hold, after decompression. */
  public static final int MAX_BYTES = 256 << 20;

  private Text() {}

  /** Reads a local file. */
  public static String read(Path file) {
    return decode(file.toString(), bytes(file));
  }

  /** A local file's content, decompressed if it is gzip. */
  public static byte[] bytes(Path file) {
    // A channel's stream fails on a pipe, when it is asked how much is left.
    try (InputStream in =
        Files.isRegularFile(file) || !Files.isReadable(file) || Files.isDirectory(file)
            ? Files.newInputStream(file)
            : new FileInputStream(file.toFile())) {
      return bytes(file.toString(), in);
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** A stream's content, decompressed if it is gzip. */
  public static byte[] bytes(String name, InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, 1 << 16);
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    byte[] content = bounded(name, in);
    if (!gzip) {
      return content;
    }
    try {
      // A first pass measures, so that nothing is allocated for a file that expands without end.
      try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = 0; read >= 0; read = plain.read(buffer)) {
          size += read;
          requireSize(name, size);
        }
      }
      return bounded(name, new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16));
    } catch (IOException e) {
      throw new InvalidInputException(name + ": the gzip data is cut short or damaged", e);
    }
  }

  private static byte[] bounded(String name, InputStream in) throws IOException {
    requireSize(name, in.available());
    byte[] content = in.readNBytes(MAX_BYTES + 1);
    requireSize(name, content.length);
    return content;
  }

  private static void requireSize(String name, long size) {
    if (size > MAX_BYTES) {
      throw new InvalidInputException(
          name + ": the content is over the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as
   * Windows-1252. Lines come back ended by {@code \n}.
   */
  public static String decode(String name, byte[] content) {
    Charset charset = wideCharset(content).orElse(StandardCharsets.UTF_8);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new InvalidInputException(
            name + ": the " + charset + " text is cut short or damaged", e);
      }
      text = new String(content, Charset.forName("windows-1252"));
    }
    if (text.indexOf('\0') >= 0) {
      long line = 1 + text.chars().limit(text.indexOf('\0')).filter(c -> c == '\n').count();
      throw new InvalidInputException(
          name + ":" + line + ": this is not text: it holds a zero byte");
    }
    // Byte-order marks also turn up inside files that were joined, and Ctrl-Z ends old DOS files.
    return text.replace("\uFEFF", "")
        .replace("\u001A", "")
        .replace('\u00A0', ' ')
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /**
   * Decodes without mending or refusing anything: what is not valid Unicode becomes U+FFFD. This is
   * for text whose damage must stay in the line that has it.
   */
  public static String verbatim(byte[] content) {
    return new String(content, wideCharset(content).orElse(StandardCharsets.UTF_8));
  }

  /** Every format starts in ASCII, so a wide encoding shows in the first four bytes. */
  private static Optional<Charset> wideCharset(byte[] content) {
    if (content.length < 2) {
      return Optional.empty();
    }
    int head = ByteBuffer.wrap(Arrays.copyOf(content, 4)).getInt();
    if (content.length >= 4 && (head == 0xFFFE0000 || head == 0xFEFF)) {
      return Optional.of(Charset.forName(head == 0xFEFF ? "UTF-32BE" : "UTF-32LE"));
    }
    if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  public static InvalidInputException unreadable(String name, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
                || (cause instanceof FileNotFoundException
                    && String.valueOf(cause.getMessage()).contains("does not exist"))
            ? "no such file"
            : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InvalidInputException(name + ": cannot be read: " + reason, cause);
  }

  /** A piece of a user's text, made short and printable for a one-line message. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }
}
