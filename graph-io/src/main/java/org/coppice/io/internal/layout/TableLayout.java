package org.coppice.io.internal.layout;

import java.io.IOException;
import org.coppice.io.internal.attributes.EdgeRules;
import org.coppice.io.internal.attributes.WeightHeadings;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.TopRow.Verdict;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Where an edge table keeps what, worked out from the options and its first rows. */
public final class TableLayout {
  public final Lines lines;
  public final byte separator;
  public final Rows rows;
  public final @Nullable Row header;

  /** The sampled rows below the header. */
  public final Rows body;

  /** The last line of the title and header. */
  public final long preambleEnd;

  /** The number of fields in the header, or else in the first row. */
  public final int width;

  public final int status;
  public final EndColumns ends;

  public TableLayout(Lines lines, ReadOptions options, @Nullable Names known) throws IOException {
    this.lines = lines;
    separator = Separators.choose(lines, options, lines.notes);
    rows = Rows.sample(lines, separator);
    TopRow top = TopRow.find(rows, options, known);
    Verdict verdict = top.judge(options);
    // Markdown and database shells underline the header.
    boolean underlined = String.join("", rows.get(top.index + 1).cells()).matches("[-=+:]{4,}");
    int first = top.index + (verdict == Verdict.EDGE ? 0 : underlined ? 2 : 1);
    body = rows.from(first);
    Lines start = lines.sample();
    long hintLine = start.nextContent() && Separators.hint(start) > 0 ? start.number : 0;
    preambleEnd = first > 0 ? rows.get(first - 1).last() : hintLine;
    if (top.index > 0) {
      rows.get(0).noteTitle(lines.notes, top.index - 1);
    }
    if (verdict == Verdict.GUESS) {
      noteHeader(top.row);
    }
    header = verdict == Verdict.EDGE ? commentedHeader(options) : withCorner(top, options);
    width = header != null ? header.width() : body.size() == 0 ? 2 : body.get(0).width();
    status = options.statusColumn != null ? column(options.statusColumn) : findStatus(options);
    if (options.sourceColumn != null && options.targetColumn != null) {
      ends = EndColumns.at(column(options.sourceColumn), column(options.targetColumn), false);
    } else if (options.costs && width == 3 && endsComeFirst()) {
      ends = EndColumns.at(0, 1, false);
    } else {
      EndColumns found = EndColumns.choose(body, header, width, status);
      boolean downwards = Headings.has(heading(found.pair().source()), Headings.PARENT);
      ends = options.directed && downwards ? found.reversed() : found;
      if (options.directed && downwards && header != null) {
        String parent = Text.quote(heading(found.pair().source()));
        note(
            "direction",
            header,
            "took each arc to point to its "
                + parent
                + "; --columns gives the ends in another order");
      }
    }
    if (header != null && options.sourceColumn == null && ends.pair().has(status)) {
      throw lines.errorAt(header.first(), "expected two vertex columns in " + header.shown());
    } else if (ends.pair().source() == ends.pair().target()) {
      throw lines.errorAt(
          0, "the source and the target are both column " + (ends.pair().source() + 1));
    }
  }

  public String heading(int column) {
    return header == null ? "" : header.cell(column);
  }

  private boolean endsComeFirst() {
    return header == null
        || (Headings.pairs(header).isEmpty()
            && !WeightHeadings.isWeight(heading(0))
            && !WeightHeadings.isWeight(heading(1)));
  }

  void note(String topic, Row row, String text) {
    lines.notes.add(topic, row.first(), text);
  }

  void noteHeader(Row row) {
    note("header", row, "took " + row.shown() + " for a header; if it is an edge, use --no-header");
  }

  private Row withCorner(TopRow top, ReadOptions options) {
    Row row = top.row;
    if (!top.lacksCorner()) {
      return row;
    } else if (options.sourceColumn == null) {
      note("columns", row, "took column 1 for row names; choose the ends with --columns");
    }
    return row.withCorner();
  }

  /** Returns the comment just above the edges if it names their columns, as SNAP's does. */
  private @Nullable Row commentedHeader(ReadOptions options) throws IOException {
    Lines sample = lines.sample();
    while (sample.number < body.get(0).first() - 1) {
      sample.next();
    }
    if (sample.number == 0 || !sample.isComment()) {
      return null;
    }
    while ("#%/".indexOf(sample.peek()) >= 0) {
      sample.cursor++;
    }
    Row row = Row.split(sample.copyOfRest(), separator);
    boolean names = !Headings.pairs(row).isEmpty() || options.namesOneOf(row.cells());
    return names && row.width() == body.get(0).width() ? row : null;
  }

  private int findStatus(ReadOptions options) {
    int status = header == null ? -1 : Text.indexOf(header.cells(), "status");
    Notes notes = options.statuses ? lines.notes : new Notes("");
    for (int c = body.widest() - 1; status < 0 && body.widest() > 2 && c >= 0; c--) {
      if (body.holds(c, EdgeRules::isStatus)) {
        notes.add("statuses", 0, "took column " + (c + 1) + " for the edges' status");
        return c;
      }
    }
    if (status < 0
        && header != null
        && header.has(EdgeRules::isStatus)
        && options.mandatoryIf.isEmpty()) {
      notes.add("statuses", 0, "took every edge for optional; --mandatory-if picks by a column");
    }
    return status;
  }

  /** Returns the column with this heading, or else with this number counted from 1. */
  public int column(String name) throws BadInput {
    int column = header == null ? -1 : Text.indexOf(header.cells(), name);
    int number = Text.plainNumber(name);
    if (column >= 0) {
      return column;
    } else if (number > 0 && (number <= width || !body.all(row -> row.total() < number))) {
      return number - 1;
    }
    Row top = header != null ? header : body.get(0);
    String problem =
        number > 0 ? "there is no column " + name : "no column is headed " + Text.quote(name);
    throw lines.errorAt(top.first(), problem + " in " + top.shown());
  }
}
