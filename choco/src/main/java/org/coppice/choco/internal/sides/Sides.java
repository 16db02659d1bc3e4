package org.coppice.choco.internal.sides;

import java.util.List;

/** The side constraints that every solution meets. */
public record Sides(List<Limit> limits, List<LoadRange> ranges) {
  public static final Sides NONE = new Sides(List.of(), List.of());

  public boolean isEmpty() {
    return limits.isEmpty() && ranges.isEmpty();
  }
}
