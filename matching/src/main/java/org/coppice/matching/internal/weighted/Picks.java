package org.coppice.matching.internal.weighted;

import java.util.Arrays;

/** The few edges with the highest scores at each vertex, of those offered in one pass. */
final class Picks {
  private static final int EACH = 8;
  private static final long NO_SCORE = Long.MIN_VALUE;

  /** Vertex v's picks have the places from EACH * v on, by rising score. */
  private final long[] score;

  private final int[] neighbor;
  private final long[] gain;
  private final long[] name;

  /** bar[v] is the least of the scores at vertex v. */
  private final long[] bar;

  Picks(int vertexCount) {
    score = new long[EACH * vertexCount];
    neighbor = new int[score.length];
    gain = new long[score.length];
    name = new long[score.length];
    bar = new long[vertexCount];
    clear();
  }

  /** Says whether an edge with this score could be picked at either end. */
  boolean wants(int u, int v, long itsScore) {
    return itsScore >= bar[u] || itsScore >= bar[v];
  }

  void offer(int u, int v, long itsGain, long itsName, long itsScore) {
    if (itsScore >= bar[u]) {
      pick(u, v, itsGain, itsName, itsScore);
    }
    if (itsScore >= bar[v]) {
      pick(v, u, itsGain, itsName, itsScore);
    }
  }

  /** Adds the picks to the core, and starts afresh. */
  void moveTo(Core core) {
    for (int at = 0; at < score.length; at++) {
      if (score[at] != NO_SCORE) {
        core.add(at / EACH, neighbor[at], gain[at], name[at]);
      }
    }
    clear();
  }

  private void clear() {
    Arrays.fill(score, NO_SCORE);
    Arrays.fill(bar, NO_SCORE);
  }

  private void pick(int v, int w, long itsGain, long itsName, long itsScore) {
    int first = EACH * v;
    if (!beats(itsName, itsScore, first)) {
      return;
    }
    int at = first;
    for (; at + 1 < first + EACH && beats(itsName, itsScore, at + 1); at++) {
      put(at, neighbor[at + 1], gain[at + 1], name[at + 1], score[at + 1]);
    }
    put(at, w, itsGain, itsName, itsScore);
    bar[v] = score[first];
  }

  private void put(int at, int w, long itsGain, long itsName, long itsScore) {
    neighbor[at] = w;
    gain[at] = itsGain;
    name[at] = itsName;
    score[at] = itsScore;
  }

  /** Ties go by a hash, or every vertex would pick the same first few neighbours. */
  private boolean beats(long itsName, long itsScore, int at) {
    return itsScore != score[at] ? itsScore > score[at] : Core.hash(itsName) > Core.hash(name[at]);
  }
}
