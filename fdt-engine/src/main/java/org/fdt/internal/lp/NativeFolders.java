package org.fdt.internal.lp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;

/** The folders that native code may be unpacked into. */
public final class NativeFolders {
  private static final String PROPERTY = "fdt.native.dir";
  static final String VARIABLE = "FDT_NATIVE_DIR";

  private NativeFolders() {}

  /** They are to be tried in this order. */
  public static List<Path> all() {
    String chosen = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    if (chosen != null && !chosen.isEmpty()) {
      return List.of(Path.of(chosen));
    }
    String user = System.getProperty("user.name").replaceAll("[^\\w.-]", "_");
    return List.of(
        Path.of(System.getProperty("java.io.tmpdir"), "fdt-native-" + user),
        Path.of(System.getProperty("user.home"), ".cache", "fdt-native"));
  }

  /** Code is run from the folder, so another user must not have made it. */
  public static void makePrivate(Path folder) throws IOException {
    Files.createDirectories(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Path probe = Files.createTempFile(folder, "owner", null);
    try {
      UserPrincipal owner = Files.getOwner(folder);
      if (!owner.equals(Files.getOwner(probe)) && !owner.getName().equals("root")) {
        throw new IOException("it belongs to " + owner.getName());
      }
    } finally {
      Files.delete(probe);
    }
  }
}
