package org.fdt.jobs.spark;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import scala.Function0;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** What our jobs need beyond Spark's plain actions. */
public final class Jobs {
  /** How many results one task of a reduction, or the driver, merges. */
  private static final int FAN_IN = 16;

  /** A local master says itself how often a task may fail. */
  private static final Pattern LOCAL_MASTER =
      Pattern.compile("local(?:\\[[\\d*]+\\s*(?:,\\s*(\\d+))?])?");

  private Jobs() {}

  /** Whether Spark is sure to run this task again if it fails, so that a read gets another try. */
  public static boolean willRetry() {
    SparkConf settings = SparkEnv.get().conf();
    Matcher local = LOCAL_MASTER.matcher(settings.get(SparkSettings.MASTER, ""));
    int mostFailures =
        local.matches()
            ? Integer.parseInt(requireNonNullElse(local.group(1), "1"))
            : settings.getInt("spark.task.maxFailures", 4);
    return TaskContext.get().attemptNumber() + 2 < mostFailures;
  }

  /** Shares some items out among so many tasks. */
  public static <T> JavaRDD<T> spread(JavaSparkContext context, List<T> items, int tasks) {
    return context
        .parallelize(items.stream().map(JavaSerialized::wrap).toList(), tasks)
        .map(JavaSerialized::<T>unwrap);
  }

  /** Brings an RDD's elements to the driver. */
  public static <T> List<T> collect(JavaRDD<T> elements) {
    return elements.map(JavaSerialized::wrap).collect().stream()
        .map(JavaSerialized::<T>unwrap)
        .toList();
  }

  /** Merges an RDD's elements on the executors, so that the driver gets a handful. */
  public static <T> T reduce(JavaRDD<T> elements, Function2<T, T, T> merge) {
    double levels = Math.log(elements.getNumPartitions()) / Math.log(FAN_IN);
    return JavaSerialized.unwrap(
        elements
            .map(JavaSerialized::wrap)
            .treeReduce(
                (a, b) ->
                    JavaSerialized.wrap(
                        merge.call(JavaSerialized.unwrap(a), JavaSerialized.unwrap(b))),
                Math.max(1, (int) Math.ceil(levels))));
  }

  /**
   * Starts a job with one task for each item, and does not wait for it.
   *
   * @param work must be serializable
   * @param onResult is given each item's index and result once, on Spark's scheduling thread
   */
  @SuppressWarnings("deprecation") // Scala 2.12 has only this converter.
  public static <T, R> FutureAction<?> submit(
      JavaSparkContext context,
      List<T> items,
      Function<T, R> work,
      BiConsumer<Integer, R> onResult) {
    scala.Function2<Integer, Object, BoxedUnit> handler =
        (index, result) -> {
          onResult.accept(index, JavaSerialized.unwrap(result));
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
              spread(context, items, items.size()).rdd(),
              new OnlyItem<>(work),
              scala.collection.JavaConverters.asScalaBuffer(partitions).toList(),
              handler,
              nothing);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new IllegalStateException(
          "Spark takes no job: " + (e.getCause() == null ? e : e.getCause()), e);
    }
  }

  private static final class OnlyItem<T, R> extends AbstractFunction1<Iterator<T>, Object>
      implements Serializable {
    private final Function<T, R> work;

    OnlyItem(Function<T, R> work) {
      this.work = work;
    }

    @Override
    public Object apply(Iterator<T> partition) {
      return JavaSerialized.wrap(work.apply(partition.next()));
    }
  }
}
