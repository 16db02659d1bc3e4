/** Bridges, cut vertices, blocks and dominators. */
module org.coppice.bridges {
  requires transitive org.coppice.graph;

  exports org.coppice.bridges;
  exports org.coppice.bridges.internal to
      org.coppice.forest,
      org.coppice.loss,
      org.coppice.choco;
}
