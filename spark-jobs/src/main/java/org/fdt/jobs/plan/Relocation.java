package org.fdt.jobs.plan;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.fdt.jobs.config.FoundBlock;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.ExecutorFiles;
import org.fdt.jobs.store.Manifest;
import org.fdt.spi.Block;
import org.fdt.spi.Storage;
import org.jspecify.annotations.Nullable;

/**
 * Finds the input files of a study that may have been moved, or sent to someone else. They are
 * looked for at the same place relative to the study, then where they were, and then under the same
 * names around the study and in the working directory. Finding a file proves nothing: its
 * fingerprint is still compared with the plan's.
 */
final class Relocation {

  /** A move is tried on this many of the files, since some may be missing. */
  private static final int FILES_TRIED = 20;

  private final HadoopStorage storage;
  private final Manifest.@Nullable Place former;
  private final UnaryOperator<Path> move;

  /** Finds where the files of some blocks are now. */
  Relocation(
      List<Manifest.Counted> blocks,
      Manifest.@Nullable Place former,
      Manifest.Place present,
      HadoopStorage storage) {
    this.storage = storage;
    this.former = former;
    List<Path> files =
        ExecutorFiles.locationsOf(blocks.stream().map(Manifest.Counted::block).toList()).stream()
            // Those files are the study's own, and tell nothing of where the input went.
            .filter(word -> !word.endsWith(FoundBlock.SUFFIX))
            .flatMap(word -> pathOf(word).stream())
            .limit(FILES_TRIED)
            .toList();
    boolean isWhereItWas = former != null && former.folder().equals(present.folder());
    move =
        files.isEmpty() || isWhereItWas
            ? UnaryOperator.identity()
            : moves(files.get(0), present)
                .filter(one -> files.stream().map(one).anyMatch(this::exists))
                .findFirst()
                .orElse(UnaryOperator.identity());
  }

  private Stream<UnaryOperator<Path>> moves(Path file, Manifest.Place present) {
    Path folder = new Path(present.folder());
    List<UnaryOperator<Path>> moves = new ArrayList<>();
    if (former != null) {
      Path formerFolder = new Path(former.folder());
      moves.add(path -> alongWith(formerFolder, folder, path));
    }
    moves.add(UnaryOperator.identity());
    List<Path> origins = new ArrayList<>(ancestors(file.getParent()));
    Collections.reverse(origins);
    List<Path> targets = new ArrayList<>(ancestors(folder));
    targets.add(new Path(present.directory()));
    for (Path origin : origins) {
      targets.forEach(target -> moves.add(path -> moved(origin, target, path).orElse(path)));
    }
    return moves.stream();
  }

  /** Where a path is if it has kept its place relative to a folder that has moved. */
  private static Path alongWith(Path from, Path to, Path path) {
    List<Path> origins = ancestors(from);
    List<Path> targets = ancestors(to);
    return IntStream.range(0, Math.min(origins.size(), targets.size()))
        .mapToObj(up -> moved(origins.get(up), targets.get(up), path))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(path);
  }

  /** Where a path is after a folder has moved, if it is in that folder. */
  private static Optional<Path> moved(Path from, Path to, Path path) {
    String text = withSlash(path);
    return text.startsWith(withSlash(from))
        ? Optional.of(new Path(withSlash(to) + text.substring(withSlash(from).length())))
        : Optional.empty();
  }

  private static String withSlash(Path path) {
    return path.toString().endsWith("/") ? path.toString() : path + "/";
  }

  /** The folder itself, and then each one above it. */
  private static List<Path> ancestors(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent).toList();
  }

  private static Optional<Path> pathOf(String word) {
    try {
      return HadoopStorage.hasScheme(word)
          ? Optional.of(new Path(URI.create(word)))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private boolean exists(Path path) {
    try {
      return storage.fileSystem(path).exists(path);
    } catch (IOException | RuntimeException e) {
      // The file system of the study's first home may be unknown here.
      return false;
    }
  }

  /** The block, with its files where they are now. */
  Manifest.Counted apply(Manifest.Counted counted) {
    String detail =
        Stream.of(counted.block().detail().split(" ", -1))
            .map(this::relocated)
            .collect(joining(" "));
    return new Manifest.Counted(
        new Block(counted.block().key(), detail), counted.count(), counted.fingerprint());
  }

  /** A word of a block's detail. It keeps its spelling unless it is a file that has moved. */
  private String relocated(String word) {
    return pathOf(word)
        .flatMap(path -> Optional.of(move.apply(path)).filter(now -> !now.equals(path)))
        .map(now -> now.toUri().toString())
        .orElse(word);
  }

  /** The files of a path in the stored config, where they are now. */
  List<Storage.Entry> list(String typed) throws IOException {
    Path path;
    if (HadoopStorage.hasScheme(typed)) {
      path = new Path(typed);
    } else if (typed.startsWith("/")) {
      path = storage.resolve(typed);
    } else if (former != null) {
      path = new Path(withSlash(new Path(former.directory())) + typed);
    } else {
      return storage.list(typed);
    }
    List<Storage.Entry> found = storage.list(move.apply(path).toString());
    return found.isEmpty() ? storage.list(typed) : found;
  }
}
