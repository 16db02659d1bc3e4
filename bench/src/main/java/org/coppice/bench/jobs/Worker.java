package org.coppice.bench.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.bench.graphs.Instance;
import org.coppice.bench.harness.Job;
import org.jspecify.annotations.Nullable;

/** The JVM as a contender. One run does the job on every instance of the file. */
public final class Worker {
  /** Long enough that reading the clock and printing do not count. */
  private static final long BATCH_NANOS = 10_000_000;

  /** Keeps the compiler from dropping a result. */
  static volatile @Nullable Object sink;

  private Worker() {}

  /** Takes the name of a {@link Work} and a file of instances. */
  public static void main(String[] args) throws Exception {
    List<Job<?>> jobs = new ArrayList<>();
    for (Instance instance : Instance.read(Path.of(args[1]))) {
      jobs.add(Work.valueOf(args[0]).prepare(instance));
    }
    serve(jobs);
  }

  /** Times the jobs, as one run, until the reader has gone. */
  public static void serve(List<Job<?>> jobs) throws Exception {
    System.gc();
    System.out.println("ready");
    runFirst(jobs);
    // An error means that the reader has gone.
    while (!System.out.checkError()) {
      runBatch(jobs);
    }
  }

  private static void runFirst(List<Job<?>> jobs) throws Exception {
    Map<String, Long> sums = new TreeMap<>();
    List<Runnable> descriptions = new ArrayList<>();
    long start = System.nanoTime();
    for (Job<?> job : jobs) {
      descriptions.add(run(job, sums));
    }
    printTime(System.nanoTime() - start, 1);
    descriptions.forEach(Runnable::run);
    System.out.println("answer " + sums);
  }

  /** Runs the job, and returns the untimed step that adds its facts to the sums. */
  private static <T> Runnable run(Job<T> job, Map<String, Long> sums) throws Exception {
    T result = job.timed().call();
    return () ->
        job.facts().apply(result).forEach((name, n) -> sums.merge(name, n.longValue(), Long::sum));
  }

  private static void runBatch(List<Job<?>> jobs) throws Exception {
    long start = System.nanoTime();
    long runs = 0;
    do {
      for (Job<?> job : jobs) {
        sink = job.timed().call();
      }
      runs++;
    } while (System.nanoTime() - start < BATCH_NANOS);
    printTime(System.nanoTime() - start, runs);
  }

  private static void printTime(long nanos, long runs) {
    System.out.println("time " + nanos + " " + runs);
  }
}
