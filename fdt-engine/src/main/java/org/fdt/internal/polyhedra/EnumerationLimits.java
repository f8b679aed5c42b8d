package org.fdt.internal.polyhedra;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an enumeration may use.
 *
 * @param checkpoint is run often, and throws to end the enumeration
 * @param bytes the heap that its rays may take
 * @param isParallel whether to use all threads of the caller's fork-join pool
 */
public record EnumerationLimits(
    Runnable checkpoint, long bytes, boolean isParallel, Watcher watcher) {
  /** On one thread, and unwatched. */
  public EnumerationLimits(Runnable checkpoint, long bytes) {
    this(checkpoint, bytes, false, (done, constraints, rays) -> {});
  }

  /** The heap for an enumeration on one thread, which shares it with an executor's other tasks. */
  public static long bytesForOneTask() {
    return Runtime.getRuntime().maxMemory() / 8;
  }

  /** Is told before each constraint how many are done, and how many rays they give. */
  public interface Watcher {
    void reached(int done, int constraints, int rays);
  }

  /** Ends an enumeration whose rays would take more memory than it may use. */
  public static final class OutOfRoom extends RuntimeException {

    public OutOfRoom() {
      super("the vertices need more memory than they may have", null, false, false);
    }
  }

  /**
   * The results for the batches of some items, in order. Threads take one batch at a time, since
   * batches differ much in cost.
   *
   * @param work is given the start of a batch
   */
  <T> Stream<T> inBatches(int items, int batch, IntFunction<T> work) {
    if (items > 0 && items <= batch) {
      return Stream.of(work.apply(0));
    }
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>((items + batch - 1) / batch);
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int number = next.getAndIncrement();
              number < results.length();
              number = next.getAndIncrement()) {
            results.set(number, work.apply(number * batch));
          }
        };
    int helpers =
        ForkJoinTask.inForkJoinPool()
            ? ForkJoinTask.getPool().getParallelism() - 1
            : ForkJoinPool.getCommonPoolParallelism();
    int threads = isParallel ? Math.min(results.length(), 1 + helpers) : 1;

    ForkJoinTask.invokeAll(
        Stream.generate(() -> ForkJoinTask.adapt(worker)).limit(threads).toList());
    return IntStream.range(0, results.length()).mapToObj(results::get);
  }

  /** Throws {@link OutOfRoom} if so many bytes are too many. */
  public void requireRoom(long needed) {
    if (needed > bytes) {
      throw new OutOfRoom();
    }
  }
}
