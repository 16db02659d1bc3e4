package org.coppice.loss;

import java.util.Optional;
import java.util.OptionalInt;
import org.coppice.forest.Infeasible;
import org.coppice.graph.internal.Names;

/**
 * The outcome when it is proven that no configuration is within the limits: the cause, and its
 * evidence.
 *
 * <pre>{@code
 * if (outcome instanceof NoConfiguration none && none.cause() == NoConfiguration.Cause.CHANGES) {
 *   int needed = none.leastChanges().orElseThrow();
 * }
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 */
public final class NoConfiguration implements LossOutcome {
  /**
   * Why there is no configuration. Of several causes, the first here is given. Later releases may
   * add causes.
   */
  public enum Cause {
    /** No forest gives each resource a tree of its own. {@link #infeasible} tells why. */
    NO_FOREST,
    /** Every configuration puts the same flow, and too much, on {@link #overloadedEdge}. */
    OVERLOAD,
    /** Every configuration takes {@link #leastChanges} or more, which is over the limit. */
    CHANGES,
    /** The search found that each configuration breaks a capacity, the changes or the test. */
    LIMITS
  }

  private final Cause cause;
  private final Optional<Infeasible> infeasible;
  private final int number;
  private final Names edges;

  NoConfiguration(Infeasible infeasible) {
    this.cause = Cause.NO_FOREST;
    this.infeasible = Optional.of(infeasible);
    this.number = 0;
    this.edges = Names.NUMBERS;
  }

  NoConfiguration(Cause cause, int number, Names edges) {
    this.cause = cause;
    this.infeasible = Optional.empty();
    this.number = number;
    this.edges = edges;
  }

  /** Returns why there is no configuration. */
  public Cause cause() {
    return cause;
  }

  /** Returns what filtering found, for {@link Cause#NO_FOREST}. */
  public Optional<Infeasible> infeasible() {
    return infeasible;
  }

  /** Returns the edge, for {@link Cause#OVERLOAD}. */
  public OptionalInt overloadedEdge() {
    return cause == Cause.OVERLOAD ? OptionalInt.of(number) : OptionalInt.empty();
  }

  /** Returns the fewest changes that make the network radial, for {@link Cause#CHANGES}. */
  public OptionalInt leastChanges() {
    return cause == Cause.CHANGES ? OptionalInt.of(number) : OptionalInt.empty();
  }

  String explanation() {
    return switch (cause) {
      case NO_FOREST -> "no forest has one resource in each tree: " + infeasible.orElseThrow();
      case OVERLOAD -> "edge " + edges.of(number) + " is over its capacity in every one";
      case CHANGES -> "it takes at least " + number + " changes";
      case LIMITS -> "each one breaks a limit";
    };
  }

  @Override
  public String toString() {
    return "NoConfiguration[cause=" + cause + "]";
  }
}
