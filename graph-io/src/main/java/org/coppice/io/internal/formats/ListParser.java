package org.coppice.io.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.coppice.io.internal.attributes.EdgeRules;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.names.NameReview;
import org.coppice.io.internal.names.NameTable;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/**
 * Reads the formats that have a vertex and its neighbours on each line: adjacency lists, and
 * Cytoscape's SIF, which has a relation between the two.
 */
public final class ListParser {
  private final Lines lines;
  private final ReadOptions options;
  private final Edges edges;
  private final NameTable names = new NameTable();

  /** The codes of all names in their order, and for each edge the places of its ends among them. */
  private int[] mentions = new int[16];

  private int mentionCount;

  /** The field of the current edge's target, in SIF. */
  private int target;

  private final class SifColumns implements EdgeRules.Columns {
    private final Fields fields;

    SifColumns(Fields fields) {
      this.fields = fields;
    }

    @Override
    public int find(String name) throws BadInput {
      if (!has(name)) {
        throw lines.errorAt(0, "SIF has no column " + Text.quote(name) + ", only \"interaction\"");
      }
      return 1;
    }

    @Override
    public boolean has(String name) {
      return Text.indexOf(List.of("interaction", "relation"), name) >= 0;
    }

    @Override
    public String source() {
      return fields.text(0);
    }

    @Override
    public String target() {
      return fields.text(target);
    }
  }

  private ListParser(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    this.edges = new Edges(lines, options);
  }

  public static Edges parseAdjacency(Lines lines, ReadOptions options) throws IOException {
    return new ListParser(lines, options).readAdjacency();
  }

  public static Edges parseSif(Lines lines, ReadOptions options) throws IOException {
    return new ListParser(lines, options).readSif();
  }

  private Edges readAdjacency() throws IOException {
    byte separator = separator();
    Rows sample = Rows.sample(lines, separator);
    // As in "a: b c" and in "a<tab>b,c".
    byte mark =
        sample.all(row -> row.cell(0).matches("[^:]+:[^:]*") && !row.cell(1).contains(":"))
            ? (byte) ':'
            : (byte) '\t';
    if (separator == '\t' && sample.all(row -> row.width() < 3 && !row.cell(0).contains(" "))) {
      separator = options.separator != 0 ? separator : Fields.BLANKS;
    }
    Fields fields = new Fields(lines, separator);
    boolean first = true;
    while (lines.nextContent()) {
      int i = lines.cursor;
      while (i < lines.end
          && lines.buffer[i] != mark
          && lines.buffer[i] != '"'
          && (lines.buffer[i] != separator || mark == ':')) {
        i++;
      }
      lines.buffer[i] = lines.buffer[i] == mark ? separator : lines.buffer[i];
      fields.split();
      if (first && fields.text(1).matches("[\\[{].*")) {
        throw lines.error("the neighbours stand in brackets; remove the brackets");
      } else if (fields.count() > 0 && !(first && isHeader(fields))) {
        addEdges(fields, fields.to(1) - fields.from(1) == 2 && fields.text(1).equals("->") ? 2 : 1);
      }
      first = false;
    }
    edges.mirrored = true;
    return finish();
  }

  private boolean isHeader(Fields fields) {
    boolean named =
        options.header == ReadOptions.Header.DETECT
            && Text.words(fields.text(1)).matches("(neighbou?rs?|adjacent)( 1)?");
    if (named) {
      lines.notes.add(
          "header",
          lines.number,
          "took the first line for a header; if it is a list, use --no-header");
    }
    return named || options.header == ReadOptions.Header.PRESENT;
  }

  private Edges readSif() throws IOException {
    // A tab anywhere, even on the last line, decides how all lines are split.
    lines.bufferAll();
    byte separator =
        options.separator != 0 ? options.separator : hasTab() ? (byte) '\t' : Fields.BLANKS;
    Fields fields = new Fields(lines, separator).withoutRemarks().withLooseQuotes();
    SifColumns columns = new SifColumns(fields);
    EdgeRules rules = new EdgeRules(lines, options, columns, EdgeRules.NONE);
    for (String name : options.namedColumns()) {
      columns.find(name);
    }
    while (lines.nextContent()) {
      fields.split();
      if (fields.count() == 2) {
        throw lines.error(
            "expected a node, a relation and its targets but found " + Text.quote(lines.text()));
      } else if (fields.count() == 1) {
        mention(fields, 0, "r");
      }
      for (target = 2; target < fields.count(); target++) {
        if (!fields.isEmpty(target) && !rules.skips(fields)) {
          edges.add(mention(fields, 0, "r"), mention(fields, target, "c"));
          rules.apply(fields, edges);
        }
      }
    }
    rules.finish();
    return finish();
  }

  /** A tab at either end of a line, or in a comment, separates nothing. */
  private boolean hasTab() throws IOException {
    for (Lines all = lines.sample(); all.nextContent(); ) {
      if (all.text().indexOf('\t') >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first delimiter that occurs in the first rows, or else blanks. */
  private byte separator() throws IOException {
    String delimiters = ",;\t";
    for (int i = 0; options.separator == 0 && i < delimiters.length(); i++) {
      if (Rows.sample(lines, (byte) delimiters.charAt(i)).any(row -> row.width() > 1)) {
        return (byte) delimiters.charAt(i);
      }
    }
    return options.separator != 0 ? options.separator : Fields.BLANKS;
  }

  private void addEdges(Fields fields, int firstNeighbour) throws BadInput {
    int source = mention(fields, 0, "r");
    for (int field = firstNeighbour; field < fields.count(); field++) {
      if (!fields.isEmpty(field)) {
        edges.add(source, mention(fields, field, "c"));
      }
    }
  }

  private int mention(Fields fields, int field, String side) throws BadInput {
    if (mentionCount == Limits.MAX_COUNT) {
      throw lines.error(Limits.tooMany("edges"));
    } else if (mentionCount == mentions.length) {
      mentions = Arrays.copyOf(mentions, 2 * mentionCount);
    }
    mentions[mentionCount] =
        options.bipartite && !fields.isEmpty(field)
            ? names.code(lines, side + fields.text(field))
            : names.code(lines, fields.from(field), fields.to(field));
    return mentionCount++;
  }

  private Edges finish() {
    names.number(mentions, mentionCount);
    for (int i = 0; i < 2 * edges.count; i++) {
      edges.ends[i] = mentions[edges.ends[i]];
    }
    edges.names = names;
    NameReview.check(names, lines.notes);
    return edges;
  }
}
