package org.fdt.internal.lp;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.fdt.model.SolverUnavailableException;

/**
 * Loads OR-Tools' native code. OR-Tools' own loader unpacks 70 MB for every JVM, leaves it behind
 * when the JVM is killed, and fails silently. This one unpacks once for each user and version.
 */
final class NativeLibrary {
  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    if (Platform.isWindows()) {
      // There each DLL must be loaded by name and in order, which OR-Tools' loader knows.
      Loader.loadNativeLibraries();
      loaded = true;
      return;
    }
    String library =
        "ortools-" + Platform.RESOURCE_PREFIX + "/" + System.mapLibraryName("jniortools");
    URL resource = NativeLibrary.class.getResource("/" + library);
    if (resource == null) {
      throw new SolverUnavailableException(
          "the jar holds no OR-Tools for %s: build it on that system"
              .formatted(Platform.RESOURCE_PREFIX));
    }
    List<String> failures = new ArrayList<>();
    for (Path folder : NativeFolders.all()) {
      try {
        System.load(unpackThroughInterrupts(resource, folder).toString());
        loaded = true;
        return;
      } catch (IOException | UnsatisfiedLinkError e) {
        failures.add(folder + " (" + e + ")");
      }
    }
    throw new SolverUnavailableException(
        "cannot load the native solver from "
            + String.join(" or ", failures)
            + ". Set "
            + NativeFolders.VARIABLE
            + " (on a cluster, spark.executorEnv."
            + NativeFolders.VARIABLE
            + ") to a writable folder with 80 MB free that is not mounted noexec");
  }

  /** An interrupt closes the lock's file, and must not be taken for a fault of the folder. */
  private static Path unpackThroughInterrupts(URL library, Path folder) throws IOException {
    try {
      return unpack(library, folder);
    } catch (IOException e) {
      if (!Thread.interrupted()) {
        throw e;
      }
      try {
        return unpackThroughInterrupts(library, folder);
      } finally {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Writes whatever files the folder lacks, and returns the library to load. */
  @SuppressWarnings("try") // The lock is held, not used.
  private static Path unpack(URL library, Path folder) throws IOException {
    if (!(library.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException(library + " is not in a jar");
    }
    connection.setUseCaches(false);
    NativeFolders.makePrivate(folder);
    try (JarFile jar = connection.getJarFile();
        FileChannel lockFile =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = lockFile.lock()) {
      Path main = Path.of(connection.getEntryName());
      String prefix = main.getParent() + "/";
      List<JarEntry> entries =
          jar.stream().filter(e -> !e.isDirectory() && e.getName().startsWith(prefix)).toList();
      Path version =
          folder.resolve(Long.toHexString(entries.stream().mapToLong(JarEntry::getCrc).sum()));
      Files.createDirectories(version);
      for (JarEntry entry : entries) {
        Path file = version.resolve(Path.of(entry.getName()).getFileName());
        if (!Files.exists(file) || Files.size(file) != entry.getSize()) {
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, version.resolve("part"), StandardCopyOption.REPLACE_EXISTING);
          }
          Files.move(version.resolve("part"), file, StandardCopyOption.ATOMIC_MOVE);
        }
      }
      return version.resolve(main.getFileName()).toAbsolutePath();
    }
  }
}
