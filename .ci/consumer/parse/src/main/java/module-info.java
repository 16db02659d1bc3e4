module example {
  requires org.coppice.spanning;
}
