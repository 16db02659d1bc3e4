package org.coppice.cli.internal.writers;

/** How an edge is drawn. The looks that can share a picture differ in more than colour. */
public enum EdgeLook {
  MANDATORY("mandatory", Stroke.THICK, "#263238"),
  ENFORCED("enforced: in every solution", Stroke.DOUBLE, "#00795a"),
  UNDECIDED_USED("undecided: in the solution shown", Stroke.THIN, "#0b63b0"),
  UNDECIDED_UNUSED("undecided: in other solutions", Stroke.DASHED, "#0b63b0"),
  CHOSEN("chosen for the best solution", Stroke.THIN, "#0b63b0"),
  LEFT_OUT("left out of the best solution", Stroke.DASHED, "#c25e00"),
  REMOVED("removed: in no solution", Stroke.DOTTED, "#c7401a"),
  PLAIN("", Stroke.THIN, "#78909c"),
  OPTIONAL("optional", Stroke.THIN, "#78909c"),
  CONFLICT("in conflict", Stroke.DOUBLE, "#c7401a"),
  FORCED("in every maximum matching", Stroke.DOUBLE, "#00795a"),
  MATCHED("matched", Stroke.THICK, "#0b63b0"),
  UNMATCHED("unmatched", Stroke.THIN, "#78909c"),
  ALLOWED("in other maximum matchings", Stroke.DASHED, "#0b63b0"),
  NOT_ALLOWED("in no maximum matching", Stroke.DOTTED, "#c7401a"),
  CLOSED("closed, and heavier for a greater flow", Stroke.THICK, "#455a64"),
  TO_CLOSE("to close", Stroke.DOUBLE, "#00795a"),
  TO_OPEN("to open", Stroke.DASHED, "#c7401a"),
  OPEN("open", Stroke.DOTTED, "#90a4ae"),
  BRIDGE("bridge", Stroke.DOUBLE, "#c7401a"),
  IN_BLOCK("on a cycle, with its block's number", Stroke.THIN, "#0b63b0");

  enum Stroke {
    THICK,
    DOUBLE,
    THIN,
    DASHED,
    DOTTED
  }

  /** Empty if the legend need not explain it. */
  final String meaning;

  final Stroke stroke;
  final String color;

  EdgeLook(String meaning, Stroke stroke, String color) {
    this.meaning = meaning;
    this.stroke = stroke;
    this.color = color;
  }

  String attributes() {
    String plain = "color=\"" + color + "\", ";
    return switch (stroke) {
      case THICK -> plain + "penwidth=4";
      case DOUBLE -> "color=\"" + color + ":invis:" + color + "\", penwidth=2";
      case THIN -> plain + "penwidth=1.8";
      case DASHED -> plain + "penwidth=1.5, style=dashed";
      case DOTTED -> plain + "penwidth=2.4, style=dotted";
    };
  }
}
