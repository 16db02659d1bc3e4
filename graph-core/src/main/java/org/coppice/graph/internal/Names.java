package org.coppice.graph.internal;

/**
 * What a message calls the vertices, or the edges, of a graph: the user's own, if there are any.
 */
@FunctionalInterface
public interface Names {
  /** For a graph that the user gave in numbers. */
  Names NUMBERS = id -> id;

  /** Returns what to print for this number, which must be in range. */
  Object of(int id);
}
