package frlib4j.internal.problem;

import frlib4j.model.FrlibException;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.ObjectName;

/** What a file may hold. Each limit is far above the largest public problems. */
public final class Limits {
  /** Rows in all cones together, and also equations. */
  public static final int INDICES = 50_000_000;

  /** Nonzeros in one array or one problem. */
  public static final int ENTRIES = 500_000_000;

  /** Structs and cells inside each other. */
  public static final int NESTING = 32;

  /** Bytes of a file after decompression. */
  public static final long BYTES = 4L << 30;

  private Limits() {}

  /** Refuses an amount past its limit. */
  public static void require(String what, long amount, long limit) {
    if (amount > limit) {
      throw new FrlibException(
          FrlibException.Kind.TOO_LARGE,
          "too large: " + amount + " " + what + ", and the limit is " + limit);
    }
  }

  /** What x takes, with the copies of it for checking and writing. */
  public static double bytesOfSolution(Sdp sdp) {
    return 48.0 * sdp.layout.cone.variables();
  }

  /** Whether so much can be expected to fit in the Java heap, beside the problem itself. */
  public static boolean fitsHeap(double bytes) {
    return bytes < Runtime.getRuntime().maxMemory();
  }

  /** Whether the machine has so much memory; true where it does not tell. */
  public static boolean fitsMachine(double bytes) {
    if (fitsHeap(bytes)) {
      return true;
    }
    try {
      Object total =
          ManagementFactory.getPlatformMBeanServer()
              .getAttribute(
                  new ObjectName(ManagementFactory.OPERATING_SYSTEM_MXBEAN_NAME),
                  "TotalPhysicalMemorySize");
      return !(total instanceof Number) || bytes < ((Number) total).doubleValue();
    } catch (JMException | LinkageError unknown) {
      return true;
    }
  }

  /** The result of some work, which fails with {@link #outOfHeap} where the heap runs out. */
  public static <T> T inHeap(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError full) {
      throw outOfHeap();
    }
  }

  /** The same for work without a result. */
  public static void runInHeap(Runnable work) {
    inHeap(
        () -> {
          work.run();
          return true;
        });
  }

  /** The failure to report for an {@link OutOfMemoryError}. */
  public static FrlibException outOfHeap() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new FrlibException(
        FrlibException.Kind.TOO_LARGE,
        "the Java heap of "
            + megabytes
            + " MB ran out; raise it, for example with JAVA_OPTS=-Xmx"
            + (megabytes / 256 + 1)
            + "g");
  }
}
