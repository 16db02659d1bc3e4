/** The forest, tree and pairing constraints for Choco-solver. */
module org.coppice.choco {
  requires transitive org.chocosolver.solver;
  requires transitive org.coppice.graph;
  requires org.coppice.bridges;
  requires org.coppice.forest;
  requires org.coppice.spanning;

  exports org.coppice.choco;
}
