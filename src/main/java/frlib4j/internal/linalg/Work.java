package frlib4j.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Shares independent tasks among the cores. No result may depend on who did which. */
public final class Work {
  /** Fewer operations than this are done before another thread would have started. */
  private static final double WORTH_A_THREAD = 2e6;

  private static final int MAX_THREADS = 8;

  /** A solver shares thousands of short products, and a new thread for each would cost a part. */
  private static final Executor THREADS = Executors.newCachedThreadPool(Work::daemon);

  private Work() {}

  /** Runs the tasks 0 up to the count, which take about the given operations in all. */
  public static void each(int count, double operations, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
              task.accept(k);
            }
          } finally {
            next.set(count);
          }
        };
    List<Runnable> helpers = new ArrayList<>();
    int threads =
        operations < WORTH_A_THREAD
            ? 1
            : Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    while (helpers.size() + 1 < Math.min(threads, count)) {
      helpers.add(beside(worker));
    }
    worker.run();
    helpers.forEach(Runnable::run);
  }

  /** Starts a task in a thread of its own. The supplier waits for it, and throws what it threw. */
  public static <T> Supplier<T> start(Supplier<T> task) {
    CompletableFuture<T> result = CompletableFuture.supplyAsync(task, THREADS);
    return () -> await(result);
  }

  /** The same for a task without a result. */
  public static Runnable beside(Runnable task) {
    CompletableFuture<?> done = CompletableFuture.runAsync(task, THREADS);
    return () -> await(done);
  }

  private static Thread daemon(Runnable runnable) {
    Thread thread = new Thread(runnable, "frlib4j");
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error) {
        throw (Error) wrapped.getCause();
      }
      throw wrapped.getCause() instanceof RuntimeException
          ? (RuntimeException) wrapped.getCause()
          : wrapped;
    }
  }
}
