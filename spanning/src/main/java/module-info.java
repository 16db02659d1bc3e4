/** The best spanning forests and arborescences. */
module org.coppice.spanning {
  requires transitive org.coppice.graph;

  exports org.coppice.spanning;
  exports org.coppice.spanning.internal to
      org.coppice.forest,
      org.coppice.choco;
}
