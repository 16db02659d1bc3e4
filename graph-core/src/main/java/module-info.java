/** Immutable int-indexed graphs, their components, and adapters for other graph types. */
module org.coppice.graph {
  requires transitive com.google.common;
  requires static transitive org.jspecify;

  exports org.coppice.graph;
  exports org.coppice.graph.internal to
      org.coppice.bridges,
      org.coppice.matching,
      org.coppice.spanning,
      org.coppice.forest,
      org.coppice.loss,
      org.coppice.choco,
      org.coppice.io;
}
