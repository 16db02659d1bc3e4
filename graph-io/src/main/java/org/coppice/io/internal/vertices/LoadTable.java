package org.coppice.io.internal.vertices;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import org.coppice.io.internal.edges.Loads;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.Amounts;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.coppice.io.internal.vertices.VertexTable.Kind;

/** Reads a table with a vertex, its load and perhaps its reactive load in each row. */
public final class LoadTable {
  private static final Kind REAL =
      new Kind(
          "load",
          "load loads demand p pd pl real active power w kw mw last wirkleistung charge carga carico");
  private static final Kind REACTIVE =
      new Kind(
          "reactive load",
          "reactive q qd ql var kvar mvar kvars blindleistung reactiva reativa reattiva");

  private LoadTable() {}

  public static Loads read(Lines lines, Names names) throws IOException {
    VertexTable table = new VertexTable(lines, names::vertex, REAL, REACTIVE);
    Amounts amounts = new Amounts(lines, "load", "loads");
    amounts.doubtsPoints = table.separator == ';';
    Loads loads = new Loads(names.count());
    BitSet listed = new BitSet();
    table.read(
        "vertex",
        (vertex, real, reactive) -> {
          if (listed.get(vertex) && !lines.notes.has("repeat")) {
            String name = Text.quote(names.name(vertex));
            lines.notes.add("repeat", lines.number, name + " is listed again; added up its loads");
          }
          listed.set(vertex);
          loads.add(
              vertex,
              amounts.read(real),
              reactive.isEmpty() ? BigDecimal.ZERO : amounts.read(reactive));
        });
    amounts.finish();
    return loads;
  }
}
