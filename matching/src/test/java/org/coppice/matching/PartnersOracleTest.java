package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.matching.PartnersEnumeration.Found;
import org.coppice.matching.PartnersEnumeration.Ranges;
import org.junit.jupiter.api.Test;

/** Every size and goal against enumeration. The checker must pass every outcome too. */
class PartnersOracleTest {
  private static final int SAMPLES = Samples.scaled(800, 200_000);

  private final Set<NoPartners.Cause> causes = EnumSet.noneOf(NoPartners.Cause.class);

  @Test
  void multigraphsEqualEnumeration() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2 * SAMPLES; i++) {
      int n = random.nextInt(9);
      IntGraph.Builder builder = IntGraph.builder(n);
      for (int e = n == 0 ? 0 : random.nextInt(13); e > 0; e--) {
        builder.addEdge(random.nextInt(n), random.nextInt(n));
      }
      IntGraph graph = builder.build();
      boolean weighted = random.nextInt(5) > 0;
      long[] units = weighted ? weights(graph.edgeCount(), random) : new long[graph.edgeCount()];
      Weights weights = Weights.of(units);
      Goal goal = goal(random);
      Ranges ranges = Ranges.random(n, random);
      causes.addAll(
          new PartnersEnumeration(graph, units, goal, ranges)
              .assertAgrees(
                  size -> {
                    var outcome =
                        weighted
                            ? Partners.best(graph, weights, goal, size, ranges.all())
                            : Partners.of(graph, size, ranges.all());
                    PartnersCertificate.check(graph, weights, outcome);
                    return outcome;
                  },
                  best -> read(best, weights)));
    }
    assertEquals(EnumSet.allOf(NoPartners.Cause.class), causes);
  }

  private static Found read(Partners best, Weights weights) {
    IntGraph graph = best.graph();
    assertEquals(weights.total(best.edges()), best.weight());
    assertEquals(best.edges().length, best.size());
    for (int v = 0; v < graph.vertexCount(); v++) {
      int at = v;
      IntStream partners =
          IntStream.range(0, graph.degree(v))
              .filter(i -> best.contains(graph.incidentEdge(at, i)))
              .map(i -> graph.neighbor(at, i));
      assertArrayEquals(partners.sorted().toArray(), best.partners(v));
    }
    return new Found(best.size(), best.weight());
  }

  @Test
  void assignmentsEqualEnumeration() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < SAMPLES; i++) {
      int rows = random.nextInt(1, 6);
      int columns = random.nextInt(Math.min(6, 12 / rows + 1));
      Goal goal = goal(random);
      double[][] table = table(rows, columns, goal, random);
      Ranges ranges = Ranges.random(rows + columns, random);
      PartnerRanges perRow = ranges.slice(0, rows);
      PartnerRanges perColumn = ranges.slice(rows, rows + columns);
      boolean fromArray = random.nextBoolean();
      causes.addAll(
          enumerate(table, false, goal, ranges)
              .assertAgrees(
                  size -> {
                    PairWeights cell = (r, c) -> table[r][c];
                    var outcome =
                        fromArray
                            ? Assignment.best(table, goal, size, perRow, perColumn)
                            : Assignment.best(rows, columns, cell, goal, size, perRow, perColumn);
                    PartnersCertificate.check(table, outcome);
                    if (outcome instanceof NoPartners<?> none) {
                      assertEquals(0, none.oddGroups().length);
                    }
                    return outcome;
                  },
                  best -> read(best, table)));
    }
    assertEquals(EnumSet.allOf(NoPartners.Cause.class), causes);
  }

  private static Found read(Assignment best, double[][] table) {
    long total = 0;
    int size = 0;
    for (int row = 0; row < table.length; row++) {
      for (int column : best.columns(row)) {
        assertTrue(Arrays.binarySearch(best.rows(column), row) >= 0);
        total += (long) table[row][column];
        size++;
      }
    }
    assertEquals(new Found(size, BigDecimal.valueOf(total)), new Found(best.size(), best.weight()));
    return new Found(size, best.weight());
  }

  @Test
  void pairingsEqualEnumeration() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < SAMPLES; i++) {
      int n = random.nextInt(6);
      Goal goal = goal(random);
      double[][] table = table(n, n, goal, random);
      for (int a = 0; a < n; a++) {
        for (int b = 0; b <= a; b++) {
          table[a][b] = a == b ? Double.NaN : table[b][a];
        }
      }
      Ranges ranges = Ranges.random(n, random);
      causes.addAll(
          enumerate(table, true, goal, ranges)
              .assertAgrees(
                  size -> {
                    var outcome = Pairing.best(table, goal, size, ranges.all());
                    PartnersCertificate.check((a, b) -> table[a][b], outcome);
                    return outcome;
                  },
                  best -> read(best, table)));
    }
    assertEquals(EnumSet.allOf(NoPartners.Cause.class), causes);
  }

  private static Found read(Pairing best, double[][] table) {
    long twice = 0;
    for (int item = 0; item < table.length; item++) {
      for (int partner : best.partners(item)) {
        twice += (long) table[item][partner];
      }
    }
    assertEquals(BigDecimal.valueOf(twice / 2), best.weight());
    return new Found(best.size(), best.weight());
  }

  private static PartnersEnumeration enumerate(
      double[][] table, boolean symmetric, Goal goal, Ranges ranges) {
    IntGraph.Builder graph = IntGraph.builder(ranges.least().length);
    LongStream.Builder weights = LongStream.builder();
    for (int row = 0; row < table.length; row++) {
      for (int column = symmetric ? row + 1 : 0; column < table[row].length; column++) {
        if (Double.isFinite(table[row][column])) {
          graph.addEdge(row, symmetric ? column : table.length + column);
          weights.add((long) table[row][column]);
        }
      }
    }
    return new PartnersEnumeration(graph.build(), weights.build().toArray(), goal, ranges);
  }

  private static double[][] table(int rows, int columns, Goal goal, SplittableRandom random) {
    long[] weights = weights(rows * columns, random);
    int forbiddenInTen = random.nextBoolean() ? 0 : random.nextInt(8);
    double forbidden = goal == Goal.MINIMIZE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    double[][] table = new double[rows][columns];
    for (int i = 0; i < weights.length; i++) {
      table[i / columns][i % columns] =
          random.nextInt(10) < forbiddenInTen ? forbidden : (double) weights[i];
    }
    return table;
  }

  /** Draws weights with many ties or few, and with or without negative ones. */
  private static long[] weights(int count, SplittableRandom random) {
    long bound = new long[] {2, 4, 20, 1_000_000_000_000L}[random.nextInt(4)];
    return random.longs(count, random.nextBoolean() ? -bound : 0, bound).toArray();
  }

  private static Goal goal(SplittableRandom random) {
    return random.nextBoolean() ? Goal.MINIMIZE : Goal.MAXIMIZE;
  }
}
