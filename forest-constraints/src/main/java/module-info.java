/** Exact filtering and optimization for constraints that split a graph into trees. */
module org.coppice.forest {
  requires transitive org.coppice.graph;
  requires org.coppice.bridges;
  requires org.coppice.matching;
  requires org.coppice.spanning;

  exports org.coppice.forest;
  exports org.coppice.forest.internal to
      org.coppice.choco;
  exports org.coppice.forest.internal.filter to
      org.coppice.choco;
  exports org.coppice.forest.internal.lightest to
      org.coppice.choco;
}
