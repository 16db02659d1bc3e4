package org.coppice.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.PairScanner;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.matrix.DenseEntries;
import org.coppice.io.internal.names.MatrixNames;
import org.coppice.io.internal.names.NumberedNames;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Reads Matrix Market files. Every stored entry of a coordinate file is an edge, even a zero. */
public final class MatrixMarketParser {
  private static final Set<String> FIELDS =
      Set.of("real", "double", "integer", "unsigned-integer", "complex", "pattern");
  private static final Set<String> MIRRORED = Set.of("symmetric", "skew-symmetric", "hermitian");

  private final Lines lines;
  private final ReadOptions options;
  private final Edges edges;

  /** The words of the banner. */
  private String layout = "coordinate";

  private String field = "";
  private String symmetry = "general";
  private int rows;
  private int columns;

  /** The vertex of the first column. */
  private int offset;

  private MatrixMarketParser(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    this.edges = new Edges(lines, options);
  }

  public static boolean isBanner(String line) {
    return line.regionMatches(true, 0, "%%MatrixMarket", 0, 14)
        || line.regionMatches(true, 0, "%MatrixMarket", 0, 13);
  }

  /**
   * Returns whether the first line after the comments gives the size. Some edge lists keep the
   * banner of the matrix that they came from, with its size as their last comment.
   */
  public static boolean hasSize(Lines lines, String banner, String lastComment) throws IOException {
    Lines sample = lines.sample();
    sample.nextContent();
    List<String> size = sample.tokens();
    String kind = banner.toLowerCase(Locale.ROOT);
    if (size.size() != 3) {
      return kind.contains(" array") || (!banner.isEmpty() && !Text.isIntegerPair(size, 0));
    } else if (!lastComment.matches("%+\\s*[0-9]+\\s+[0-9]+\\s+[0-9]+")
        || size.get(0).equals(size.get(1))) {
      return true;
    }
    int count = 0;
    boolean fits = true;
    for (; sample.nextContent(); count++) {
      List<String> entry = sample.tokens();
      if (count == 0 && entry.size() != 3) {
        return true;
      }
      for (int i = 0; i < 2; i++) {
        fits &= i < entry.size() && Text.plainNumber(entry.get(i)) <= Text.plainNumber(size.get(i));
      }
    }
    int declared = Text.plainNumber(size.get(2));
    return fits && (lines.isFullyBuffered() ? declared == count : declared >= count);
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    return new MatrixMarketParser(lines, options).read();
  }

  private Edges read() throws IOException {
    readUpToSize();
    long sizeLine = lines.number;
    rows = Limits.declared(lines, lines.integer("the number of rows"), "vertices");
    columns = Limits.declared(lines, lines.integer("the number of columns"), "vertices");
    boolean symmetric = MIRRORED.contains(symmetry);
    if (symmetric && rows != columns) {
      throw lines.error("a symmetric matrix must be square, not " + rows + " by " + columns);
    }
    edges.names = new NumberedNames(1, rows);
    if (rows != columns || options.bipartite) {
      Limits.declared(lines, (long) rows + columns, "vertices");
      edges.names = new MatrixNames(rows, columns);
      offset = rows;
    }
    long declared;
    long found;
    if (layout.equals("array")) {
      int skew = symmetry.equals("skew-symmetric") ? -1 : 1;
      declared = symmetric ? (long) rows * (rows + skew) / 2 : (long) rows * columns;
      found = readArray(declared);
    } else {
      declared = Limits.declared(lines, lines.integer("the number of entries"), "edges");
      edges.expect((int) declared);
      found = readCoordinates();
    }
    if (found != declared) {
      throw lines.errorAt(
          sizeLine,
          "the size line declares "
              + declared
              + " entries but the file holds "
              + found
              + (found < declared ? "; is it truncated?" : ""));
    }
    Limits.checkIsolated(lines, sizeLine, edges.names.count(), edges.count);
    if (symmetric && options.bipartite) {
      addMirrorImages();
    } else {
      edges.undirected.set(0, edges.count, symmetric);
    }
    return edges;
  }

  private boolean nextEntry() throws IOException {
    while (lines.next()) {
      if (lines.hasValue()) {
        return true;
      } else if (lines.hasToken() && isBanner(lines.text())) {
        throw lines.error("a second banner starts another matrix; give one graph in a file");
      }
    }
    return false;
  }

  private long readCoordinates() throws IOException {
    PairScanner scanner = new PairScanner();
    scanner.base = 1;
    scanner.sourceCount = rows;
    scanner.targetCount = columns;
    scanner.targetOffset = offset;
    scanner.maxExtra = edges.weights == null ? Integer.MAX_VALUE : 0;
    while (nextEntry()) {
      int row = lines.index("a row", rows);
      edges.add(row, offset + lines.index("a column", columns));
      if (edges.weights != null) {
        edges.weights.addLastToken();
      }
      scanner.scan(lines, edges);
    }
    return edges.count;
  }

  /** Reads the entries by columns, of the lower triangle alone if they are mirrored. */
  private long readArray(long declared) throws IOException {
    DenseEntries entries = new DenseEntries(lines, edges, options);
    Fields fields = new Fields(lines, Fields.BLANKS);
    int skew = symmetry.equals("skew-symmetric") ? 1 : 0;
    int row = skew;
    int column = 0;
    long found = 0;
    while (nextEntry()) {
      fields.split();
      for (int i = 0; i < fields.count() && found++ < declared; i++) {
        entries.add(fields, i, row, column);
        if (++row == rows) {
          column++;
          row = MIRRORED.contains(symmetry) ? column + skew : 0;
        }
      }
    }
    entries.finish(r -> r, c -> offset + c);
    edges.mirrored = offset == 0 && !MIRRORED.contains(symmetry);
    return found;
  }

  private void addMirrorImages() throws BadInput {
    for (int e = 0, stored = edges.count; e < stored; e++) {
      if (edges.source(e) + offset != edges.target(e)) {
        edges.addReverse(e);
        edges.ends[2 * edges.count - 2] -= offset;
        edges.ends[2 * edges.count - 1] += offset;
      }
    }
  }

  private void readUpToSize() throws IOException {
    while (lines.next()) {
      if (lines.hasValue()) {
        if (field.isEmpty()) {
          lines.notes.add("banner", 0, "no Matrix Market banner; assumed a general matrix");
          edges.weightSource = edges.weights == null ? null : DenseEntries.SOURCE;
        }
        return;
      } else if (field.isEmpty() && lines.hasToken() && isBanner(lines.text())) {
        readBanner();
      }
    }
    throw lines.error("the size line \"ROWS COLUMNS ENTRIES\" is missing");
  }

  private void readBanner() throws BadInput {
    String[] words =
        (Text.key(lines.text()).toLowerCase(Locale.ROOT).replaceAll("\\s+", " ") + "    ")
            .split(" ", -1);
    layout = words[2];
    field = words[3];
    symmetry = words[4];
    boolean dense = layout.equals("array") && !field.equals("complex");
    if (!words[1].equals("matrix") || !(dense || layout.equals("coordinate"))) {
      throw lines.error(
          "Matrix Market "
              + Text.quote(words[1] + " " + layout + " " + field)
              + " is not supported");
    } else if (!FIELDS.contains(field)) {
      throw lines.error("unknown Matrix Market field " + Text.quote(field));
    } else if (!MIRRORED.contains(symmetry) && !symmetry.equals("general") && !symmetry.isEmpty()) {
      throw lines.error("unknown Matrix Market symmetry " + Text.quote(symmetry));
    }
    String flaw =
        field.equals("pattern") || field.equals("complex")
            ? field
            : symmetry.startsWith("skew") ? symmetry : null;
    if (flaw == null) {
      edges.weightSource = DenseEntries.SOURCE;
    } else if (edges.weights != null) {
      throw lines.error("a " + flaw + " matrix does not give each edge one weight");
    }
  }
}
