package org.fdt.internal.families;

import java.util.Optional;
import org.fdt.spi.Block;
import org.fdt.spi.Storage;

/**
 * The files that a block of {@link FilesFamily} reads. Studies store its detail, which is {@code
 * STAMP FILE}, or {@code STAMP,STAMP MODEL FILE} for a list of points and its model. A stamp is
 * there to change the detail, and each location is a word of its own.
 */
record BlockFiles(String location, Optional<String> model) {
  static String detail(Storage.Entry file, Optional<Storage.Entry> model) {
    String ofModel = model.map(one -> "," + one.stamp() + " " + one.location()).orElse("");
    return file.stamp() + ofModel + " " + file.location();
  }

  static BlockFiles of(Block block) {
    String[] words = block.detail().split(" ", -1);
    return words.length == 3 && words[0].contains(",")
        ? new BlockFiles(words[2], Optional.of(words[1]))
        : new BlockFiles(
            block.detail().substring(block.detail().indexOf(' ') + 1), Optional.empty());
  }
}
