package org.fdt.spi;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Random;

/** Randomness that depends on a seed and an identity alone, on every machine and Java version. */
public final class Seeds {
  private Seeds() {}

  public static Random random(long seed, String... identity) {
    byte[] digest =
        sha256((seed + "\0" + String.join("\0", identity)).getBytes(StandardCharsets.UTF_8));
    return new Random(ByteBuffer.wrap(digest).getLong());
  }

  /** A digest of content, for {@link Instances#fingerprint}. */
  public static String fingerprint(byte[] content) {
    return HexFormat.of().formatHex(sha256(content));
  }

  private static byte[] sha256(byte[] content) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(content);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
