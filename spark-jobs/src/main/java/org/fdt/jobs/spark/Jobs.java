package org.fdt.jobs.spark;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import scala.Function0;
import scala.Function1;
import scala.collection.Iterator;
import scala.runtime.BoxedUnit;

/** What our jobs need beyond Spark's plain actions. */
public final class Jobs {
  /** How many results one task of a reduction, or the driver, merges. */
  private static final int FAN_IN = 16;

  private Jobs() {}

  /** Whether Spark is sure to run this task again if it fails, so that a read gets another try. */
  public static boolean willRetry() {
    int mostFailures = SparkEnv.get().conf().getInt("spark.task.maxFailures", 4);
    return TaskContext.get().attemptNumber() + 2 < mostFailures;
  }

  /** Merges an RDD's elements on the executors, so that the driver gets a handful. */
  public static <T> T reduce(JavaRDD<T> elements, Function2<T, T, T> merge) {
    double levels = Math.log(elements.getNumPartitions()) / Math.log(FAN_IN);
    return elements.treeReduce(merge, Math.max(1, (int) Math.ceil(levels)));
  }

  /**
   * Starts a job with one task for each item, and does not wait for it.
   *
   * @param onResult is given each item's index and result once, on Spark's scheduling thread
   */
  @SuppressWarnings("deprecation") // Scala 2.12 has only this converter.
  public static <T, R> FutureAction<?> submit(
      JavaSparkContext context,
      List<T> items,
      Function1<Iterator<T>, R> work,
      BiConsumer<Integer, R> onResult) {
    scala.Function2<Integer, R, BoxedUnit> handler =
        (index, result) -> {
          onResult.accept(index, result);
          return BoxedUnit.UNIT;
        };
    Function0<BoxedUnit> nothing = () -> BoxedUnit.UNIT;
    List<Integer> partitions = IntStream.range(0, items.size()).boxed().toList();
    // The method is looked up by name, since its Seq is another type in Scala 2.12 than in 2.13.
    Method submitJob =
        Stream.of(SparkContext.class.getMethods())
            .filter(method -> method.getName().equals("submitJob"))
            .findFirst()
            .orElseThrow();
    try {
      return (FutureAction<?>)
          submitJob.invoke(
              context.sc(),
              context.parallelize(items, items.size()).rdd(),
              work,
              scala.collection.JavaConverters.asScalaBuffer(partitions).toList(),
              handler,
              nothing);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new IllegalStateException(
          "Spark takes no job: " + (e.getCause() == null ? e : e.getCause()), e);
    }
  }
}
