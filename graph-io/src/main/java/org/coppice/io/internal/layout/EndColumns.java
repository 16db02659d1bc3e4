package org.coppice.io.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.io.internal.layout.Headings.Pair;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The pair of columns that holds the ends of the edges, whether another was plausible, and the ids
 * that go with the ends if those may be names.
 */
public record EndColumns(Pair pair, boolean doubt, @Nullable Pair ids) {
  private static final Set<String> ARROWS = Set.of("-", "--", "->", "-->", "<->", "=>", "→");
  private static final String DATE = "\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}";
  private static final Pattern TIME =
      Pattern.compile("(" + DATE + ")([ T].*)?|\\d\\d?(:\\d\\d)++.{0,3}");
  private static final String YEAR_OR_EPOCH = "(19|20)\\d\\d|1\\d{9}";
  private static final Set<String> NO_VERTICES = Text.wordSet("date time year weight cost score");

  static EndColumns at(int source, int target, boolean doubt) {
    return new EndColumns(new Pair(source, target, Headings.THINGS, ""), doubt, null);
  }

  /** Goes by the headings if there are any, and else by the values. */
  static EndColumns choose(Rows body, @Nullable Row header, int width, int status) {
    IntPredicate isFree =
        header == null
            ? c -> !body.values(c).isEmpty() && !body.holds(c, ARROWS::contains)
            : c -> !Headings.isAttribute(header.cell(c), body.isKey(c)) && !isDate(body, c);
    int[] free = IntStream.range(0, width).filter(isFree.and(c -> c != status)).limit(9).toArray();
    if (header != null && !Headings.pairs(header).isEmpty()) {
      return byHeadings(body, header, free);
    }
    boolean headed = header != null;
    return free.length < 2 ? at(0, 1, headed && width > 2) : byValues(body, free, headed);
  }

  /** Returns whether the ends would be the two columns after the first. */
  public static boolean followLabels(Rows body, Row header) {
    Pair ends = choose(body, header, header.width(), -1).pair;
    return ends.has(1) && ends.has(2);
  }

  /** Takes the best pair of headings, unless it is weak and two other columns fit better. */
  private static EndColumns byHeadings(Rows body, Row header, int[] free) {
    List<Pair> pairs = new ArrayList<>(Headings.pairs(header));
    pairs.replaceAll(p -> new Pair(p.source(), p.target(), rank(body, header, p), p.sides()));
    pairs.sort(Comparator.comparing(p -> p.sides().isEmpty() && !shares(body, p)));
    pairs.sort(Comparator.comparing(p -> -p.rank()));
    Pair best = pairs.remove(0);
    int[] others = IntStream.of(free).filter(c -> !best.has(c)).toArray();
    boolean doubt = false;
    if (others.length > 1) {
      Pair rival = byValues(body, others, true).pair;
      boolean before = rival.target() < best.source();
      int needed = signsToOverrule(body, header, best);
      boolean fits = shares(body, rival) && (before || (needed < 3 && body.isText(rival.source())));
      int signs = (before ? 1 : 0) + (fits ? 1 : 0) + (shares(body, best) ? 0 : 1);
      if (signs >= needed) {
        return new EndColumns(rival, true, null);
      }
      doubt = fits || (needed == 3 && before) || (needed < 3 && signs > 0);
    }
    pairs.removeIf(p -> p.rank() < best.rank() && (!p.avoids(best) || p.rank() < Headings.TIMES));
    IntPredicate isName = c -> Headings.has(header.cell(c), Headings.NAME);
    doubt |= !pairs.isEmpty() || isName.test(best.source()) != isName.test(best.target());
    pairs.removeIf(p -> !p.avoids(best) || !p.sides().equals(best.sides()));
    pairs.removeIf(p -> isName.test(p.source()));
    boolean names = !pairs.isEmpty() && !Headings.has(header.cell(best.source()), Headings.ID);
    return new EndColumns(best, doubt, names ? pairs.get(0) : null);
  }

  /** The three signs: a rival stands first, its values fit each other, and the pair's do not. */
  private static int signsToOverrule(Rows body, Row header, Pair pair) {
    String heading = header.cell(pair.source());
    if (isDate(body, pair.source()) || Headings.has(heading, NO_VERTICES)) {
      return 0;
    } else if (pair.rank() == Headings.MEASURES || pair.rank() == Headings.TIMES) {
      return 2;
    }
    boolean range = heading.equalsIgnoreCase("from") && rises(body, pair) && !shares(body, pair);
    return range || pair.rank() == Headings.THINGS ? 3 : Integer.MAX_VALUE;
  }

  /** Lowers the rank of headings whose values are dates, or may be times. */
  private static int rank(Rows body, Row header, Pair pair) {
    String word = Text.words(header.cell(pair.source()));
    boolean years = word.equals("from") && body.holds(pair.source(), v -> v.matches(YEAR_OR_EPOCH));
    boolean span = (years || word.matches("start|begin")) && rises(body, pair);
    return isDate(body, pair.source()) ? Headings.MEASURES : span ? Headings.TIMES : pair.rank();
  }

  /** Takes the first two free columns, unless one holds row numbers, times or relations. */
  private static EndColumns byValues(Rows body, int[] free, boolean headed) {
    int a = free[0];
    int b = free[1];
    if (free.length == 2) {
      return at(a, b, false);
    }
    int c = free[2];
    boolean apart = body.shared(a, b) == 0;
    boolean words = apart && body.isText(b) && body.isText(c);
    boolean dated = isDate(body, a) && !isDate(body, b) && body.isText(b) == body.isText(c);
    if (dated || (words && body.isKey(a) && body.shared(b, c) > 0)) {
      return at(b, c, true);
    } else if (words) {
      return at(a, body.shared(a, c) > 0 && 2 * body.values(b).size() <= body.size() ? c : b, true);
    }
    // Row numbers look like the sources of a path, which has nearly all of them for targets too.
    boolean counts = body.counts(a, 0) || body.counts(a, 1);
    boolean path = body.shared(a, b) >= (body.size() > 9 ? body.size() - 1 : body.shared(b, c));
    boolean loop = body.get(0).cell(a).equals(body.get(0).cell(b));
    boolean clock = apart && body.shared(a, c) == 0 && !body.isText(a);
    boolean shifted = body.shared(b, c) > 1 && (clock || (counts && (loop || !path)));
    IntPredicate recurs = d -> IntStream.of(free).anyMatch(e -> e != d && body.shared(d, e) > 0);
    boolean vertices = IntStream.of(free).skip(2).filter(body::isText).anyMatch(recurs);
    boolean measure = body.isText(a) && body.isText(b) && !body.isText(c);
    return at(a, b, vertices || (headed ? !measure : shifted));
  }

  EndColumns reversed() {
    return new EndColumns(pair.reversed(), doubt, ids == null ? null : ids.reversed());
  }

  /** Returns whether each row holds two numbers in order, as a span of time does. */
  private static boolean rises(Rows body, Pair ends) {
    Decimal low = new Decimal();
    Decimal up = new Decimal();
    Predicate<Row> numbers = r -> low.read(r.cell(ends.source())) && up.read(r.cell(ends.target()));
    return body.all(numbers.and(row -> low.value().compareTo(up.value()) <= 0));
  }

  private static boolean shares(Rows body, Pair pair) {
    return body.shared(pair.source(), pair.target()) > 0;
  }

  public static boolean isDate(Rows body, int column) {
    return body.holds(column, TIME.asMatchPredicate());
  }
}
