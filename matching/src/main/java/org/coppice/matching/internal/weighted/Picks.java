package org.coppice.matching.internal.weighted;

import java.util.Arrays;

/** The few edges with the highest scores at each vertex, of those offered in one pass. */
final class Picks {
  static final int EACH = 8;

  /** Below any score, but not so far that a difference overflows. */
  private static final long NO_SCORE = Long.MIN_VALUE / 4;

  // The fields of an edge, which lie together so that a pick costs few cache misses.
  private static final int NEIGHBOR = 0;
  private static final int GAIN = 1;
  private static final int NAME = 2;
  private static final int STRIDE = 3;

  /** Vertex v's picks have the places from EACH * v on. */
  private final long[] score;

  private final long[] edges;

  /** Vertex v's worst pick has the place EACH * v + worst[v], and the score bar[v]. */
  private final byte[] worst;

  private final long[] bar;

  Picks(int vertexCount) {
    score = new long[EACH * vertexCount];
    edges = new long[STRIDE * score.length];
    worst = new byte[vertexCount];
    bar = new long[vertexCount];
    clear();
  }

  /** Says whether an edge with this score could be picked at either end. */
  boolean wants(int u, int v, long itsScore) {
    return itsScore >= bar[u] || itsScore >= bar[v];
  }

  void offer(int u, int v, long gain, long name, long itsScore) {
    if (itsScore >= bar[u]) {
      pick(u, v, gain, name, itsScore);
    }
    if (itsScore >= bar[v]) {
      pick(v, u, gain, name, itsScore);
    }
  }

  /** Adds the picks to the core, and starts afresh. */
  void moveTo(Core core) {
    for (int at = 0; at < score.length; at++) {
      if (score[at] != NO_SCORE) {
        int edge = STRIDE * at;
        core.add(at / EACH, (int) edges[edge + NEIGHBOR], edges[edge + GAIN], edges[edge + NAME]);
      }
    }
    clear();
  }

  private void clear() {
    Arrays.fill(score, NO_SCORE);
    Arrays.fill(bar, NO_SCORE);
  }

  /** Ties go by a hash, or every vertex would pick the same first few neighbours. */
  private void pick(int v, int w, long gain, long name, long itsScore) {
    int at = EACH * v + worst[v];
    if (itsScore > bar[v] || Core.hash(name) > hashAt(at)) {
      score[at] = itsScore;
      edges[STRIDE * at + NEIGHBOR] = w;
      edges[STRIDE * at + GAIN] = gain;
      edges[STRIDE * at + NAME] = name;
      findWorst(v);
    }
  }

  /** A mask stands for a branch that could not be predicted. */
  private void findWorst(int v) {
    int at = EACH * v;
    long least = score[at];
    for (int other = at + 1; other < EACH * v + EACH && least != NO_SCORE; other++) {
      long lead = score[other] - least;
      long isWorse = (lead == 0 ? (long) hashAt(other) - hashAt(at) : lead) >> 63;
      at ^= (at ^ other) & (int) isWorse;
      least += lead & isWorse;
    }
    worst[v] = (byte) (at - EACH * v);
    bar[v] = least;
  }

  private int hashAt(int at) {
    return Core.hash(edges[STRIDE * at + NAME]);
  }
}
