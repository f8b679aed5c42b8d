package org.fdt.jobs.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.JavaSerializer;

/**
 * Gets our values through any of Spark's serializers. A {@link HostContext} may use Kryo, which
 * cannot write records, and there a value travels as bytes. Whatever is not a string or a number
 * must be wrapped before it is sent to a task, shuffled or returned.
 */
public final class JavaSerialized {
  private JavaSerialized() {}

  private static boolean areNeeded() {
    SparkEnv spark = SparkEnv.get();
    return spark != null && !(spark.serializer() instanceof JavaSerializer);
  }

  public static Object wrap(Object value) {
    if (!areNeeded()) {
      return value;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The value that was wrapped, whose type the caller knows. It is never an array of bytes. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> T unwrap(Object wrapped) {
    if (!(wrapped instanceof byte[] bytes)) {
      return (T) wrapped;
    }
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a task's value cannot be read", e);
    }
  }

  /** A key to shuffle by. Different lists have different keys. */
  public static String key(List<String> parts) {
    StringBuilder key = new StringBuilder();
    parts.forEach(part -> key.append(part.length()).append(':').append(part));
    return key.toString();
  }
}
