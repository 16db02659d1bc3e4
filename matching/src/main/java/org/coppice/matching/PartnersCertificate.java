package org.coppice.matching;

import static com.google.common.base.Preconditions.checkArgument;

import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.internal.partners.Vocabulary.Kind;
import org.coppice.matching.internal.proof.AnswerCheck;
import org.coppice.matching.internal.table.Cells;
import org.coppice.matching.internal.table.Table;
import org.coppice.matching.internal.table.TableCandidates;
import org.coppice.matching.internal.weighted.Candidates;

/**
 * Checks an {@link Assignment}, a {@link Pairing}, {@link Partners} or {@link NoPartners} against
 * the input. It shares no code with the solvers but the reading and rounding of weights.
 *
 * <pre>{@code
 * PartnersCertificate.check(costs, Assignment.best(costs, Goal.MINIMIZE));
 * }</pre>
 *
 * <p>An outcome carries the goal, the size and the ranges that were asked for, and its proof. Each
 * method returns normally only if the proof shows that the solution is within the ranges, has that
 * size and is best, or that there is none. Otherwise it throws {@link IllegalArgumentException}
 * with the cause. A check reads each weight once or twice, and is thread-safe.
 */
public final class PartnersCertificate {
  private PartnersCertificate() {}

  /**
   * Checks the outcome of an {@link Assignment} or a {@link Pairing} against an array. That of
   * {@link Partners} is refused, like one of a table of another shape.
   */
  public static void check(double[][] weights, PartnersOutcome<?> outcome) {
    Solved solved = solved(outcome);
    boolean items = solved.words.kind() == Kind.ITEMS;
    check(items ? Cells.triangle(weights) : Cells.rectangle(weights), solved);
  }

  /**
   * Checks the outcome of an {@link Assignment} or a {@link Pairing} against a function. For one of
   * lists, pass {@code (r, c) -> weight(rows.get(r), columns.get(c))}.
   */
  public static void check(PairWeights weights, PartnersOutcome<?> outcome) {
    Solved solved = solved(outcome);
    int n = solved.demand.vertexCount();
    check(
        solved.words.kind() == Kind.ITEMS
            ? Cells.triangle(n, weights)
            : Cells.rectangle(solved.words.rows(), n - solved.words.rows(), weights),
        solved);
  }

  /** Checks the outcome of {@link Partners#best}. */
  public static void check(IntGraph graph, Weights weights, PartnersOutcome<Partners> outcome) {
    Solved solved = solved(outcome);
    long[] gains = Partners.gains(graph, weights, solved.goal);
    check(Candidates.of(GraphAccess.adjacency(graph), gains), Partners.scale(weights), solved);
  }

  /** Checks the outcome of {@link Partners#of}. */
  public static void check(IntGraph graph, PartnersOutcome<Partners> outcome) {
    check(graph, Weights.of(new long[graph.edgeCount()]), outcome);
  }

  private static void check(Cells cells, Solved solved) {
    checkArgument(solved.words.kind() != Kind.VERTICES, "the outcome is of a graph, not a table");
    checkArgument(
        cells.vertexCount() == solved.demand.vertexCount()
            && (solved.words.kind() == Kind.ITEMS || cells.rows() == solved.words.rows()),
        "the outcome is not of a table with %s rows and %s columns",
        cells.rows(),
        cells.columns());
    Table table = new Table(cells, solved.goal, solved.demand);
    check(new TableCandidates(table), table.scale(), solved);
  }

  private static void check(Candidates edges, int scale, Solved solved) {
    checkArgument(
        edges.vertexCount() == solved.demand.vertexCount(),
        "the outcome is of %s vertices, not %s",
        solved.demand.vertexCount(),
        edges.vertexCount());
    checkArgument(scale == solved.scale, "the outcome is of other weights, in another unit");
    AnswerCheck.check(edges, solved.demand, solved.answer, solved.words);
  }

  private static Solved solved(PartnersOutcome<?> outcome) {
    if (outcome instanceof Assignment assignment) {
      return assignment.solved;
    } else if (outcome instanceof Pairing pairing) {
      return pairing.solved;
    } else if (outcome instanceof Partners partners) {
      return partners.solved;
    }
    return ((NoPartners<?>) outcome).solved;
  }
}
