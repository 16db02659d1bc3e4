/**
 * Maximum and weighted matching in general graphs, the structure of all maximum matchings,
 * assignment, and ranges of partners.
 */
module org.coppice.matching {
  requires transitive org.coppice.graph;

  exports org.coppice.matching;
  exports org.coppice.matching.internal.allowed to
      org.coppice.forest;
  exports org.coppice.matching.internal.maximum to
      org.coppice.forest;
  exports org.coppice.matching.internal.weighted to
      org.coppice.forest;
}
