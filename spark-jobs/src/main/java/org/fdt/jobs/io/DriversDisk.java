package org.fdt.jobs.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** The disk of a driver that a cluster runs, some of which is deleted when the driver ends. */
public final class DriversDisk {
  private DriversDisk() {}

  /** Kubernetes runs spark-submit again in the pod, and there in client mode. */
  private static boolean isPod() {
    return Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  static boolean isClusters() {
    return isPod() || System.getProperty("spark.submit.deployMode", "").equals("cluster");
  }

  /** Refuses a folder for a study that would go with the driver. */
  public static void requireLasting(String typed, URI resolved) throws IOException {
    if (!isClusters() || !resolved.getScheme().equals("file")) {
      return;
    }
    if (isPod() && isInImage(Path.of(resolved.getPath()))) {
      throw refusal(typed, "pod", "on a volume");
    }
    if (System.getProperty("spark.yarn.app.id") != null
        && !HadoopStorage.hasScheme(typed)
        && !typed.startsWith("/")) {
      throw refusal(typed, "working directory", "on a shared disk by its whole path");
    }
  }

  private static InvalidInputException refusal(String typed, String place, String better) {
    return new InvalidInputException(
        "the study %s would be in the driver's %s, which the cluster deletes; give --out a folder %s, or a URI such as hdfs:///studies/NAME"
            .formatted(Text.quote(typed), place, better));
  }

  private static boolean isInImage(Path folder) throws IOException {
    Path existing = folder;
    while (!Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    return Files.getFileStore(existing).equals(Files.getFileStore(folder.getRoot()));
  }
}
