package org.coppice.io.internal.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Works out what separates the fields of a table. */
public final class Separators {
  /** By priority: a comma often occurs inside fields that one of the others separates. */
  private static final byte[] DELIMITERS = {'\t', ';', '|', ','};

  private Separators() {}

  /** Returns the separator that Excel's line "sep=;" names, or 0 if this is no such line. */
  public static byte hint(Lines lines) {
    String line = Text.decode(lines.buffer, lines.start, Math.min(lines.end, lines.start + 8));
    line = line.replace("\"", "");
    return line.length() == 5 && line.startsWith("sep=") ? (byte) line.charAt(4) : 0;
  }

  /** Speaks up if the name of the file, or the names in it, suggest another separator. */
  public static byte choose(Lines lines, ReadOptions options, Notes notes) throws IOException {
    Lines sample = lines.sample();
    if (options.separator != 0 || (sample.nextContent() && hint(sample) > 0)) {
      return options.separator != 0 ? options.separator : hint(sample);
    }
    byte preferred = options.preferredSeparator;
    if (preferred == 0 || !isEven(Rows.sample(lines, preferred))) {
      return detect(lines, notes);
    }
    byte rival = detect(lines, new Notes(""));
    Rows rows = Rows.sample(lines, rival);
    if (preferred == ','
        && rival != ','
        && isEven(rows)
        && rows.all(row -> hasOnlyDecimalCommas(row, 2))) {
      note(notes, rival);
      return rival;
    }
    return preferred;
  }

  private static byte detect(Lines lines, Notes notes) throws IOException {
    Rows words = Rows.sample(lines, Fields.BLANKS);
    Rows bestRows = words;
    // Colons occur inside too many names to compete, so they are the last resort.
    byte best = (byte) (words.all(r -> r.width() == 1 && r.cell(0).indexOf(':') > 0) ? ':' : ' ');
    String text = new String(lines.buffer, 0, lines.limit, ISO_8859_1);
    int bestScore = 0;
    StringBuilder even = new StringBuilder();
    for (byte delimiter : DELIMITERS) {
      Rows rows = text.indexOf(delimiter) < 0 ? new Rows(List.of()) : Rows.sample(lines, delimiter);
      even.append(isEven(rows) ? "\\" + (char) delimiter : "");
      int score = score(rows);
      if (score > bestScore && (words.size() < rows.size() || !blanksFit(delimiter, rows, words))) {
        best = delimiter;
        bestScore = score;
        bestRows = rows;
      }
    }
    Predicate<String> joined = Pattern.compile("[\\n" + even + "]\\S").asPredicate();
    boolean csv = lines.extension().equals("csv");
    boolean decimal =
        best == ',' && !csv && words.all(row -> row.width() > 2 && hasOnlyDecimalCommas(row, 2));
    if ((best == Fields.BLANKS && csv)
        || decimal
        || bestRows.all(row -> !row.quoted() && joined.test(row.cell(0) + " " + row.cell(1)))) {
      note(notes, best);
    }
    return best;
  }

  private static void note(Notes notes, byte separator) {
    String name = separator == Fields.BLANKS ? "blanks" : Text.quote(Character.toString(separator));
    notes.add("separator", 0, "took " + name + " for the separator; name another with --separator");
  }

  /** Returns whether each comma of a row stands within a number, in this column or a later one. */
  private static boolean hasOnlyDecimalCommas(Row row, int first) {
    return IntStream.range(0, row.width())
        .filter(c -> row.cell(c).contains(","))
        .allMatch(c -> c >= first && Text.isNumber(row.cell(c)) && !row.cell(c).endsWith(","));
  }

  private static boolean isEven(Rows rows) {
    return rows.all(row -> row.total() > 1 && row.total() == rows.get(0).total());
  }

  /**
   * Returns how many rows a delimiter splits, or 0 if it leaves most whole and is no sparse grid.
   */
  private static int score(Rows rows) {
    List<Row> split = rows.list().stream().filter(row -> row.filled().size() > 1).toList();
    boolean headed = split.stream().limit(3).anyMatch(row -> !Headings.pairs(row).isEmpty());
    int sparse = isEven(rows) && rows.get(0).total() > 2 && rows.size() > 1 ? 1 : 0;
    return headed
        ? split.size() + rows.size()
        : 2 * split.size() >= rows.size() ? split.size() : sparse;
  }

  /** Returns whether the rows hold several numbers each, after a label and with decimal commas. */
  private static boolean isMatrix(Rows rows) {
    return rows.all(row -> hasOnlyDecimalCommas(row, 0))
        && rows.from(1)
            .all(row -> row.width() > 2 && row.cells().stream().skip(1).allMatch(Text::isNumber));
  }

  /** Returns whether the delimiter only occurs by the way, as in "a b 0,5". */
  private static boolean blanksFit(byte delimiter, Rows rows, Rows words) {
    if (delimiter == ',' && isMatrix(words)) {
      return true;
    } else if (delimiter != '\t') {
      return words.all(row -> (row.cell(0) + row.cell(1)).indexOf(delimiter) < 0)
          && words.all(row -> row.width() == 2 || Text.isNumber(row.cell(2)));
    }
    boolean gaps = rows.any(row -> row.cell(0).isEmpty() || row.cell(1).isEmpty());
    return (gaps && !words.areRagged()) || rows.all(r -> r.cell(0).matches("[0-9]+ +[0-9]+( .*)?"));
  }
}
