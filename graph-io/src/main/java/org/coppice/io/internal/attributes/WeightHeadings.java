package org.coppice.io.internal.attributes;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Picks the column or attribute that holds the weights, where the user names none. */
public final class WeightHeadings {
  private static final Set<String> WEIGHT =
      Text.wordSet(
          "weight weights cost costs length len distance dist score value gewicht kosten länge"
              + " laenge entfernung poids coût longueur peso costo coste custo longitud distancia"
              + " distanza lunghezza comprimento lengte afstand waga koszt вес длина стоимость"
              + " расстояние 权重 长度 距离 重み 距離");

  private static final Set<String> RESISTANCE =
      Text.wordSet(
          "r resistance resistances ohm ohms Ω widerstand resistencia resistenza weerstand"
              + " сопротивление 电阻 抵抗");

  /**
   * With these, such a heading tells of a reactance, or of a resistance for each unit of length.
   */
  private static final Set<String> NO_RESISTANCE =
      Text.wordSet("x z reactance impedance per km m mi mile ft kft");

  private static final Set<String> REACTANCE = Text.wordSet("x z reactance impedance");

  /** Numbers that measure nothing. */
  private static final Set<String> OTHER =
      Text.wordSet(
          "id ids osmid suid fid objectid key index idx unnamed no nr number code year date"
              + " timestamp directed status type label name");

  /** With these, a heading may tell of a limit, a test or one end, as p_value and max_weight do. */
  private static final Set<String> QUALIFIER =
      Text.wordSet("p q max min maximum minimum limit source target src dst from to node");

  private WeightHeadings() {}

  public static boolean isWeight(String heading) {
    return hasWord(heading, WEIGHT) && !hasWord(heading, OTHER);
  }

  public static boolean isResistance(String heading) {
    String unitless = Text.words(heading).replace("per unit", "");
    return hasWord(unitless, RESISTANCE) && !hasWord(unitless, NO_RESISTANCE);
  }

  private static boolean isPerLength(String heading) {
    return hasWord(heading, RESISTANCE)
        && hasWord(heading, NO_RESISTANCE)
        && !hasWord(heading, REACTANCE);
  }

  private static boolean hasWord(String heading, Set<String> words) {
    return Stream.of(Text.words(heading).split(" ")).anyMatch(words::contains);
  }

  /**
   * Returns the column of the weights among those that are free, or -1 if none are asked for and
   * none is obvious. A column without a heading has "" for one.
   *
   * @param noun "column" or "attribute"
   */
  public static int choose(
      Lines lines,
      Edges edges,
      String noun,
      List<String> headings,
      List<Integer> free,
      IntPredicate numeric)
      throws BadInput {
    boolean electric = edges.options.resistances;
    List<Integer> resistances =
        free.stream().filter(c -> electric && isResistance(headings.get(c))).toList();
    for (int c : free) {
      if (electric && resistances.isEmpty() && isPerLength(headings.get(c))) {
        throw lines.error(
            describe(noun, headings, c)
                + " is a resistance for each unit of length; add a column \"r\" with its product with"
                + " the length, or name a column with --weight-column");
      }
    }
    List<Integer> obvious =
        !resistances.isEmpty()
            ? resistances
            : free.stream()
                .filter(c -> isWeight(headings.get(c)))
                .filter(c -> numeric.test(c) || WEIGHT.contains(Text.words(headings.get(c))))
                .toList();
    List<Integer> candidates =
        !obvious.isEmpty()
            ? obvious
            : free.stream()
                .filter(c -> numeric.test(c) && !hasWord(headings.get(c), OTHER))
                .toList();
    List<Integer> best =
        obvious.stream().filter(c -> Text.words(headings.get(c)).equals("weight")).toList();
    best = best.isEmpty() ? candidates : best;
    if (best.size() == 1) {
      int column = best.get(0);
      boolean plain = !obvious.isEmpty() || headings.stream().allMatch(String::isEmpty);
      String source = describe(noun, headings, column);
      boolean rivalled =
          free.stream()
              .anyMatch(
                  c ->
                      c != column
                          && hasWord(headings.get(c), WEIGHT)
                          && (numeric.test(c) || !hasWord(headings.get(c), OTHER)));
      boolean doubt = !plain || rivalled || hasWord(headings.get(column), QUALIFIER);
      if (electric) {
        String words = Text.words(headings.get(column));
        doubt = resistances.isEmpty() && (doubt || !words.matches("|weight"));
      }
      if (edges.weights != null && doubt) {
        noteChoice(lines, edges, source);
      }
      edges.weightSource = plain || edges.weights != null ? source : null;
      return edges.weights != null ? column : -1;
    }
    String choices =
        best.stream()
            .limit(8)
            .map(c -> describe(noun, headings, c))
            .collect(Collectors.joining(" or "));
    if (edges.weights == null) {
      edges.weightSource = obvious.isEmpty() ? null : choices;
      return -1;
    }
    throw lines.error(
        (best.isEmpty()
                ? "found no " + noun + " of " + plural(edges)
                : "the " + plural(edges) + " could be " + choices)
            + "; name one with --weight-column");
  }

  static void noteChoice(Lines lines, Edges edges, @Nullable String source) {
    String choice = "took " + source + " for the " + plural(edges);
    lines.notes.add("weights", 0, choice + "; choose another with --weight-column");
  }

  private static String plural(Edges edges) {
    return edges.options.resistances ? "resistances" : "weights";
  }

  public static String describe(String noun, List<String> headings, int column) {
    String heading = column < headings.size() ? headings.get(column) : "";
    return noun + " " + (heading.isEmpty() ? String.valueOf(column + 1) : Text.quote(heading));
  }
}
