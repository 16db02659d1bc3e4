package org.coppice.bench.assignment;

import java.util.Locale;
import java.util.SplittableRandom;

/** Seeded papers and reviewers, with whole costs. A paper needs 3, and a reviewer gives 0 to 10. */
enum Reviews {
  /** Uniform costs. */
  RANDOM,
  /** Each has a point in a cube of topics, and a cost is a distance. */
  TOPICS,
  /** Most of a cost is the reviewer's own, so all papers want the same few. */
  POPULAR;

  private static final Problem.Rules RULES = new Problem.Rules(false, 3, 3, 0, 10);
  private static final int DIMENSIONS = 4;
  private static final int CHOICES = 10;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  Problem dense(int papers, int reviewers, SplittableRandom random) {
    double[] points = random.doubles((long) DIMENSIONS * (papers + reviewers)).toArray();
    double[][] costs = new double[papers][reviewers];
    for (int paper = 0; paper < papers; paper++) {
      for (int reviewer = 0; reviewer < reviewers; reviewer++) {
        costs[paper][reviewer] = cost(points, paper, papers + reviewer, random);
      }
    }
    return Problem.table(costs, RULES);
  }

  /** Gives each paper ten reviewers at random. */
  Problem sparse(int papers, int reviewers, SplittableRandom random) {
    double[] points = random.doubles((long) DIMENSIONS * (papers + reviewers)).toArray();
    int[] ends = new int[2 * CHOICES * papers];
    double[] costs = new double[CHOICES * papers];
    for (int paper = 0, e = 0; paper < papers; paper++) {
      for (int reviewer : random.ints(0, reviewers).distinct().limit(CHOICES).toArray()) {
        ends[2 * e] = paper;
        ends[2 * e + 1] = papers + reviewer;
        costs[e++] = cost(points, paper, papers + reviewer, random);
      }
    }
    return new Problem(papers, reviewers, ends, new double[][] {costs}, RULES);
  }

  private double cost(double[] points, int paper, int reviewer, SplittableRandom random) {
    double squared = 0;
    for (int i = 0; i < DIMENSIONS; i++) {
      double gap = points[DIMENSIONS * paper + i] - points[DIMENSIONS * reviewer + i];
      squared += gap * gap;
    }
    double share =
        switch (this) {
          case RANDOM -> random.nextDouble();
          case TOPICS -> Math.sqrt(squared) / 2;
          case POPULAR -> 0.8 * points[DIMENSIONS * reviewer] + 0.2 * random.nextDouble();
        };
    return Math.rint(1e6 * share);
  }
}
