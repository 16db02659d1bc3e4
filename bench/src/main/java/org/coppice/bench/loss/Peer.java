package org.coppice.bench.loss;

import java.time.Duration;
import java.util.Optional;

/** Another solver of least loss. */
interface Peer {
  /** The least loss by the peer's own arithmetic, and the time to prove it. */
  record Proof(double loss, double millis) {}

  /** Returns nothing if the limit comes first. The peer may scale its model by the usual loss. */
  Optional<Proof> prove(Grid grid, double usualLoss, Duration limit);
}
