module example {
  requires org.coppice.loss;
}
