package org.coppice.cli.internal.writers;

/** How a vertex is drawn. The looks that can share a picture differ in shape. */
public enum VertexLook {
  PLAIN("", "ellipse", "", "#f4f6f7"),
  RESOURCE("resource", "box", "■", "#ffcf4d"),
  ROOT("root in the solution shown", "box", "■", "#ffcf4d"),
  STRANDED("stranded", "diamond", "◆", "#f5a58c"),
  CUT("cut vertex", "box", "■", "#f5a58c"),
  UNMATCHED("unmatched vertex", "box", "■", "#f5a58c"),
  BARRIER("barrier", "diamond", "◆", "#ffcf4d"),
  IN_ODD_GROUP("in an odd component without the barrier", "box", "■", "#a9d3f5"),
  NEEDY("cannot all be served", "box", "■", "#f5a58c"),
  ODD_NEED("in a group with an odd need", "ellipse", "●", "#a9d3f5"),
  TOO_FEW("their possible partners", "diamond", "◆", "#ffcf4d"),
  PART_D("D: missed by some maximum matching", "ellipse", "●", "#a9d3f5"),
  PART_A("A: always matched into D", "diamond", "◆", "#ffcf4d"),
  PART_C("C: always matched within C", "box", "■", "#a8dfc9");

  /** Empty if the legend need not explain it. */
  final String meaning;

  final String shape;
  final String symbol;
  final String color;

  VertexLook(String meaning, String shape, String symbol, String color) {
    this.meaning = meaning;
    this.shape = shape;
    this.symbol = symbol;
    this.color = color;
  }

  String attributes() {
    return "shape=" + shape + ", fillcolor=\"" + color + "\"";
  }

  /** In a tree's colour, a vertex that is not plain stands out by its outline. */
  String attributes(String fill) {
    return "shape=" + shape + ", fillcolor=\"" + fill + (this == PLAIN ? "\"" : "\", penwidth=3.5");
  }
}
