package org.coppice.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.internal.partners.Shortage;

/**
 * No set of edges meets the ranges and the size. The cause is always that more is {@link #needed}
 * than is {@link #available}, and {@link PartnersCertificate} checks it.
 *
 * <p>If the ranges are at fault, the {@link #needy} vertices need more partners than their {@link
 * #neighbors} can give. On two sides, the needy are all on one side and that is the whole cause
 * (Hall, 1935). On other graphs some {@link #oddGroups} may each need one partner more (Lovász,
 * 1970). With the size {@link MatchingSize#PERFECT}, each vertex needs as many as its upper limit.
 *
 * <p>The vertices of an {@link Assignment} are its rows and then its columns, so column c is vertex
 * {@code rows + c}. Immutable and thread-safe. Arrays are new and ascending, and are empty if the
 * size is at fault.
 *
 * @param <T> the type of the solution that does not exist
 */
public final class NoPartners<T> implements PartnersOutcome<T> {
  /** What cannot be met, and what the two counts then mean. */
  public enum Cause {
    /**
     * The lower limits cannot be met, whatever the size: 40 papers need 120 reviews, and their
     * reviewers can give 100. Needed is the sum of the lower limits of the needy vertices, and one
     * for each odd group. Available is the sum of the upper limits of the barrier, and one for each
     * time that an edge leads from a needy vertex to a vertex outside the barrier.
     */
    RANGES,
    /** Needed is the size that was asked for, and available the greatest that the ranges allow. */
    SIZE_TOO_LARGE,
    /**
     * Needed is the least size that the ranges allow, and available the size that was asked for.
     */
    SIZE_TOO_SMALL
  }

  final Solved solved;
  private final Cause cause;
  private final Shortage shortage;

  NoPartners(Solved solved) {
    this.solved = solved;
    Shortage found = solved.answer.shortage();
    int asked = solved.demand.size();
    int nearest = solved.size();
    if (found != null) {
      cause = Cause.RANGES;
      shortage = found;
    } else {
      cause = asked > nearest ? Cause.SIZE_TOO_LARGE : Cause.SIZE_TOO_SMALL;
      int[] nobody = {};
      shortage =
          new Shortage(nobody, 0, Math.max(asked, nearest), Math.min(asked, nearest), nobody);
    }
  }

  /** Returns what cannot be met. */
  public Cause cause() {
    return cause;
  }

  /** Returns how many partners or pairs are needed, as the {@link #cause} defines it. */
  public long needed() {
    return shortage.needed();
  }

  /** Returns how many can be had, which is fewer. */
  public long available() {
    return shortage.available();
  }

  /** Returns the vertices that cannot all be served. */
  public int[] needy() {
    return verticesIn(Shortage.NEEDY);
  }

  /** Returns the other vertices that have an edge to a needy one. */
  public int[] neighbors() {
    return shortage.neighbors().clone();
  }

  /**
   * Returns the vertices that are counted as giving all they may to the needy and the odd groups.
   */
  public int[] barrier() {
    return verticesIn(Shortage.BARRIER);
  }

  /**
   * Returns sets such as three items that must each have one partner, and so need a fourth. Their
   * edges to the outside all lead to the needy or the barrier. In each, every range is one number,
   * and the sum of those and of the edges to the needy is odd. So it takes a partner from the
   * barrier, or leaves an edge to the needy unused.
   */
  public int[][] oddGroups() {
    int[] part = shortage.part();
    int[] size = new int[shortage.groupCount()];
    Arrays.stream(part).filter(group -> group >= 0).forEach(group -> size[group]++);
    int[][] groups = Arrays.stream(size).mapToObj(int[]::new).toArray(int[][]::new);
    for (int v = part.length - 1; v >= 0; v--) {
      if (part[v] >= 0) {
        groups[part[v]][--size[part[v]]] = v;
      }
    }
    return groups;
  }

  private String explanation() {
    return switch (cause) {
      case RANGES -> shortfall();
      case SIZE_TOO_LARGE -> "the size is " + needed() + ", but can be at most " + available();
      case SIZE_TOO_SMALL -> "the size is " + available() + ", but must be at least " + needed();
    };
  }

  private String shortfall() {
    int[] needy = needy();
    int groups = shortage.groupCount();
    List<String> who = new ArrayList<>();
    if (needy.length > 0) {
      who.add(solved.words.describe(needy));
    }
    if (groups > 0) {
      int[] members = Ids.where(shortage.part().length, v -> shortage.part()[v] >= 0);
      String kind = groups == 1 ? "a group" : groups + " groups";
      who.add(kind + " with an odd need, of " + solved.words.describe(members) + ",");
    }
    return String.join(" and ", who)
        + (needy.length + groups == 1 ? " needs " : " need ")
        + needed()
        + (needed() == 1 ? " partner" : " partners")
        + (needy.length == 0 ? " from outside" : "")
        + (needy.length + groups == 1 ? ", and its" : ", and their")
        + " neighbours can give "
        + available();
  }

  private int[] verticesIn(int part) {
    return Ids.where(shortage.part().length, v -> shortage.part()[v] == part);
  }

  @Override
  public T orElseThrow() {
    throw new NoSuchElementException(explanation());
  }

  /** Returns the cause in a sentence for a person, whose wording may change. */
  @Override
  public String toString() {
    return "NoPartners[" + explanation() + "]";
  }
}
