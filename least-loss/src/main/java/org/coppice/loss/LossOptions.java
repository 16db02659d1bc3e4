package org.coppice.loss;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The limits on a search by {@link LeastLoss}. At first there is only a time limit, of ten seconds.
 *
 * <pre>{@code
 * LossOptions options =
 *     LossOptions.create().withPresentEdges(closedToday).withMostChanges(4).withTimeLimit(Duration.ofMinutes(1));
 * }</pre>
 *
 * <p>Immutable: each method returns new options. The functions that you give are called on the
 * thread that searches, and whatever they throw ends the search.
 */
public final class LossOptions {
  static final int ANY_CHANGES = -1;

  final int @Nullable [] present;
  final int changes;
  final IntFunction<? extends Number> capacity;
  final @Nullable Predicate<? super Configuration> test;
  final Duration timeLimit;
  final @Nullable Consumer<? super LossProgress> progress;

  private LossOptions(
      int @Nullable [] present,
      int changes,
      IntFunction<? extends Number> capacity,
      @Nullable Predicate<? super Configuration> test,
      Duration timeLimit,
      @Nullable Consumer<? super LossProgress> progress) {
    this.present = present;
    this.changes = changes;
    this.capacity = capacity;
    this.test = test;
    this.timeLimit = timeLimit;
    this.progress = progress;
  }

  /** Returns the default options. */
  public static LossOptions create() {
    return new LossOptions(
        null, ANY_CHANGES, e -> Double.POSITIVE_INFINITY, null, Duration.ofSeconds(10), null);
  }

  /**
   * Sets the edges that are closed at present. They need not be radial, or reach every vertex. The
   * result then tells what to switch.
   */
  public LossOptions withPresentEdges(int... closedEdges) {
    return new LossOptions(closedEdges.clone(), changes, capacity, test, timeLimit, progress);
  }

  /**
   * Lets at most so many edges differ from {@link #withPresentEdges the present ones}. Closing one
   * and opening another is two.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public LossOptions withMostChanges(int most) {
    checkArgument(most >= 0, "the number of changes must be 0 or more, but is %s", most);
    return new LossOptions(present, most, capacity, test, timeLimit, progress);
  }

  /**
   * Limits √(flow² + reactive flow²) on each edge to what the function gives for its number, in the
   * units of the loads. Infinity is no limit, and zero allows no flow. The search refuses a
   * capacity that is null, NaN or negative.
   */
  public LossOptions withCapacities(IntFunction<? extends Number> capacityOfEdge) {
    return new LossOptions(
        present, changes, requireNonNull(capacityOfEdge), test, timeLimit, progress);
  }

  /**
   * Counts only the configurations that this test accepts, such as those whose voltages a power
   * flow finds in range. It sees only ones within the other limits, and may see one twice.
   */
  public LossOptions withTest(Predicate<? super Configuration> accepts) {
    return new LossOptions(
        present, changes, capacity, requireNonNull(accepts), timeLimit, progress);
  }

  /**
   * Sets how long the search may take. Setting it up, in near-linear time, is never cut short.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public LossOptions withTimeLimit(Duration limit) {
    checkArgument(!limit.isNegative(), "the time limit must be 0 or more, but is %s", limit);
    return new LossOptions(present, changes, capacity, test, limit, progress);
  }

  /**
   * Tells a listener the loss and the bound after each round of the search. The rounds grow longer.
   */
  public LossOptions withProgress(Consumer<? super LossProgress> listener) {
    return new LossOptions(present, changes, capacity, test, timeLimit, requireNonNull(listener));
  }
}
