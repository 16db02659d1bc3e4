package org.coppice.cli.internal.writers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A picture's title and legend, as one of Graphviz's HTML-like tables. */
final class Legend {
  private static final String BARE_TABLE =
      "<table border=\"0\" cellspacing=\"0\" cellpadding=\"0\" fixedsize=\"true\" width=\"36\""
          + " height=\"%s\">%s</table>";

  private Legend() {}

  /** The title is made of fixed words and numbers, so it needs no escaping. */
  static String html(
      String title,
      Collection<EdgeLook> edges,
      Collection<VertexLook> vertices,
      List<String> treeFills) {
    List<String> entries = new ArrayList<>();
    for (EdgeLook look : edges) {
      if (!look.meaning.isEmpty()) {
        entries.add(entry(sample(look), look.meaning));
      }
    }
    for (VertexLook look : vertices) {
      if (!look.meaning.isEmpty()) {
        entries.add(
            entry(
                treeFills.isEmpty() ? symbol(look.symbol, look.color) : symbol("□", "#263238"),
                look.meaning));
      }
    }
    if (!treeFills.isEmpty()) {
      String dots = treeFills.stream().map(fill -> symbol("●", fill)).collect(joining());
      entries.add(entry(dots, "a colour for each tree"));
    }
    StringBuilder html = new StringBuilder("<table border=\"0\" cellspacing=\"4\">");
    html.append("<tr><td colspan=\"4\" height=\"44\" valign=\"bottom\"><b>");
    html.append(title).append("</b></td></tr>");
    int rows = (entries.size() + 1) / 2;
    for (int row = 0; row < rows; row++) {
      String right = rows + row < entries.size() ? entries.get(rows + row) : "";
      html.append("\n    <tr>").append(entries.get(row)).append(right).append("</tr>");
    }
    return html.append("</table>").toString();
  }

  private static String symbol(String text, String color) {
    return "<font point-size=\"19\" color=\"" + color + "\">" + text + "</font>";
  }

  private static String entry(String sample, String meaning) {
    return "<td height=\"24\">" + sample + "</td><td align=\"left\">" + meaning + "   </td>";
  }

  /** Draws a piece of the line from table cells, which look the same in every font. */
  private static String sample(EdgeLook look) {
    String color = look.color;
    return switch (look.stroke) {
      case THICK -> table(4, row(cell(36, 4, color)));
      case THIN -> table(2, row(cell(36, 2, color)));
      case DOUBLE ->
          table(6, row(cell(36, 2, color)) + row(cell(36, 2, "white")) + row(cell(36, 2, color)));
      case DASHED -> table(2, row((cell(6, 2, color) + cell(3, 2, "white")).repeat(4)));
      case DOTTED -> table(2, row((cell(2, 2, color) + cell(4, 2, "white")).repeat(6)));
    };
  }

  private static String table(int height, String rows) {
    return BARE_TABLE.formatted(height, rows);
  }

  private static String row(String cells) {
    return "<tr>" + cells + "</tr>";
  }

  private static String cell(int width, int height, String color) {
    return "<td fixedsize=\"true\" width=\"%s\" height=\"%s\" bgcolor=\"%s\"></td>"
        .formatted(width, height, color);
  }
}
