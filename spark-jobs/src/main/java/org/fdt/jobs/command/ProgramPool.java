package org.fdt.jobs.command;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The running copies of one program that no task is using, and what the program has answered. A
 * pool serves the tasks of one sweep or check in this JVM.
 */
final class ProgramPool {
  /**
   * An executor is not told that a sweep is over, so a pool ends when no task has used it for so
   * long.
   */
  private static final Executor AFTER_A_PAUSE =
      CompletableFuture.delayedExecutor(10, TimeUnit.SECONDS);

  private static final Map<Key, ProgramPool> POOLS = new HashMap<>();

  private final Key key;
  private final Deque<ChildProcess> idle = new ArrayDeque<>();
  private final Replies replies = new Replies();
  private int users;
  private long joinings;

  /** Which program it is, and the name of the sweep or check that it works for. */
  record Key(String owner, List<String> command, File directory) {}

  private ProgramPool(Key key) {
    this.key = key;
  }

  /** The pool, which lasts at least until the caller leaves it. */
  static ProgramPool join(Key key) {
    synchronized (POOLS) {
      ProgramPool pool = POOLS.computeIfAbsent(key, ProgramPool::new);
      pool.users++;
      pool.joinings++;
      return pool;
    }
  }

  Replies replies() {
    return replies;
  }

  /** A copy that is running, if one is free. */
  @Nullable ChildProcess take() {
    synchronized (POOLS) {
      return idle.poll();
    }
  }

  /** Leaves it, and hands over a copy that has answered all that it was asked. */
  void leave(@Nullable ChildProcess child) {
    synchronized (POOLS) {
      Optional.ofNullable(child).ifPresent(idle::push);
      users--;
      long before = joinings;
      AFTER_A_PAUSE.execute(() -> end(() -> users == 0 && joinings == before));
    }
  }

  /** Ends the free copies that work for a sweep or a check. */
  static void endAll(String owner) {
    List<ProgramPool> pools;
    synchronized (POOLS) {
      pools = List.copyOf(POOLS.values());
    }
    pools.forEach(pool -> pool.end(() -> pool.key.owner.equals(owner)));
  }

  private void end(BooleanSupplier isDue) {
    List<ChildProcess> ended = new ArrayList<>();
    synchronized (POOLS) {
      if (isDue.getAsBoolean()) {
        POOLS.remove(key, this);
        ended.addAll(idle);
        idle.clear();
      }
    }
    ended.parallelStream().forEach(child -> child.stop(true));
  }
}
