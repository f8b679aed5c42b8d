package org.fdt.jobs.io;

import com.github.luben.zstd.util.Native;
import java.io.IOException;
import java.nio.file.Path;
import org.fdt.internal.lp.NativeFolders;

/** Loads the native code of Parquet's codec from the folders that the solver's is loaded from. */
final class Zstd {
  private Zstd() {}

  /** If no folder will do, the codec is left to try the temporary one, and to fail there. */
  static synchronized void load() {
    if (Native.isLoaded() || System.getProperty("ZstdTempFolder") != null) {
      return;
    }
    for (Path folder : NativeFolders.all()) {
      try {
        NativeFolders.makePrivate(folder);
        Native.load(folder.toFile());
        return;
      } catch (IOException | UnsupportedOperationException | LinkageError e) {
        // The next folder may allow running code.
      }
    }
  }
}
