/** The radial configuration of a network that loses least, with a proof or a bound. */
module org.coppice.loss {
  requires transitive org.coppice.forest;
  requires org.coppice.bridges;
  requires ejml.core;
  requires ejml.ddense;

  exports org.coppice.loss;
}
