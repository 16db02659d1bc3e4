package org.coppice.loss.internal.search;

import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.bounds.Bounds;

/** What all the tasks of one network share. */
record Tools(Rules rules, Clock clock, Bounds bounds, BranchAndBound search) {
  static Tools of(Rules rules, Clock clock) {
    Bounds bounds = new Bounds(rules, clock);
    return new Tools(rules, clock, bounds, new BranchAndBound(rules, clock, bounds));
  }
}
