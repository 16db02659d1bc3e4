package org.coppice.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.io.internal.text.Text;

/** The words that people put above columns, and which headings belong together. */
public final class Headings {
  private static final Set<String> SOURCE =
      Text.wordSet(
          "source src from start origin tail head sender parent upstream begin first left f subject"
              + " von quelle anfang ursprung de depuis depart origine debut desde origen inicio"
              + " fuente origem da partenza sorgente van bron fra fran kalla kilde od z zrodlo"
              + " zdroj kaynak lahde mista forras от из откуда источник начало від джерело από πηγή"
              + " 起点 源 来源 起點 始点 出発 출발 시작 من المصدر מקור");
  private static final Set<String> TARGET =
      Text.wordSet(
          "target tgt trg dst dest destination to end head tail sink receiver recipient child"
              + " downstream second right t object nach zu bis ziel ende vers a cible arrivee fin hasta"
              + " hacia destino para fim arrivo destinazione naar doel til till mal do cel cil"
              + " hedef kohde mihin до в к куда цель конец приемник назначение ціль προς στόχος"
              + " 终点 目标 終點 目標 終点 到着 도착 끝 إلى الهدف יעד");
  private static final Set<String> VERTEX =
      Text.wordSet(
          "node nodes vertex vertices id ids name names label bus buses junction station point"
              + " resource resources root roots substation substations reservoir supply knoten"
              + " ressource ressourcen ressources quellen noeud nœud sommet sommets nom nodo nodos"
              + " recurso recursos vertice nombre nome risorsa risorse knoop naam wezel zasob"
              + " узел вершина ресурс ресурсы имя 节点 顶点 资源 名称 ノード 頂点 資源 노드 자원");
  private static final Set<String> ATTRIBUTE =
      Text.wordSet(
          "id edge line pipe index no nr number weight cost length distance capacity value type"
              + " kind status time timestamp date label rating gewicht poids peso relation"
              + " predicate interaction suid fid objectid");
  private static final Set<String> MEASURE =
      Text.wordSet("x y z lat lon latitude longitude date time year weight cost score value mw kv");
  private static final Set<String> SUFFIXES =
      Set.of("1 2", "0 1", "a b", "i j", "u v", "x y", "hv lv");

  /** Words that outrank other pairs of a source and a target, the later ones more. */
  private static final List<String> COUPLES =
      List.of("subject object", "head tail", "parent child", "src dst", "from to", "source target");

  public static final Set<String> ID = Text.wordSet("id ids number num no nr code index idx key");
  public static final Set<String> NAME = Text.wordSet("name names label nom nombre nome naam");
  static final Set<String> PARENT = Text.wordSet("parent manager supervisor");

  /** What a pair of headings seems to name. The higher its rank, the surer that it is the ends. */
  static final int MEASURES = 0;

  static final int THINGS = 1;
  static final int TIMES = 2;
  public static final int IDS = 3;
  static final int VERTICES = 4;

  /** Two columns. {@code sides} holds the words that tell them apart, as in "from to". */
  public record Pair(int source, int target, int rank, String sides) {
    public boolean has(int column) {
      return column == source || column == target;
    }

    Pair reversed() {
      return new Pair(target, source, rank, sides);
    }

    boolean avoids(Pair other) {
      return !has(other.source) && !has(other.target);
    }
  }

  private Headings() {}

  public static boolean has(String heading, Set<String> words) {
    return !Collections.disjoint(words(heading), words);
  }

  /** Returns whether this heads a property of an edge, or row numbers if its values all differ. */
  public static boolean isAttribute(String heading, boolean distinct) {
    String index =
        "(?i)|Unnamed: .*|level_0" + (distinct ? "|#|n|row|rowid|idx|seq|\\.\\.\\.1" : "");
    return ATTRIBUTE.containsAll(words(heading)) || heading.matches(index);
  }

  /** Returns whether this could head a list of vertices. */
  public static boolean isVertex(String heading) {
    return Stream.of(Text.words(heading).split(" "))
        .allMatch(word -> VERTEX.contains(word) || (word.length() > 2 && SOURCE.contains(word)));
  }

  /** Returns how many headings form a series with this one, as "Job 1" and "Job 2", or A and B. */
  public static int countAlike(List<String> headings, String heading) {
    return (int) headings.stream().map(Headings::series).filter(series(heading)::equals).count();
  }

  private static String series(String heading) {
    String words = Text.words(heading);
    return Text.isInteger(words) ? "0" : words.replaceFirst("(^| )(\\d+|\\p{L})$", "$1#");
  }

  /** Returns the pairs of columns whose headings belong together, the surest first. */
  public static List<Pair> pairs(Row row) {
    List<List<String>> all = row.cells().stream().limit(200).map(Headings::words).toList();
    List<String> bare = all.stream().map(Headings::withoutVertexWords).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int s = 0; s < all.size() && pairs.size() < 200; s++) {
      for (int t = 0; t < all.size(); t++) {
        String sides = sides(all.get(s), all.get(t));
        String both = bare.get(s) + " " + bare.get(t);
        if (row.cell(s).length() + row.cell(t).length() <= 3 && both.charAt(0) < 0x80) {
          if (both.equals("u v") || both.equals("i j")) {
            pairs.add(new Pair(s, t, IDS, both));
          }
        } else if (!sides.isEmpty()) {
          pairs.add(new Pair(s, t, rank(all.get(s), both, sides), sides));
        } else if (isDirected(bare.get(s), bare.get(t)) && !all.get(s).equals(all.get(t))) {
          boolean alike = has(row.cell(s), NAME) == has(row.cell(t), NAME);
          pairs.add(new Pair(s, t, alike ? IDS : THINGS, both));
        } else if (s != t && PARENT.contains(bare.get(t)) && isOwnId(all.get(s))) {
          pairs.add(new Pair(Math.min(s, t), Math.max(s, t), THINGS, ""));
        }
      }
    }
    pairs.sort(Comparator.comparing(Pair::rank).reversed());
    return pairs;
  }

  private static int rank(List<String> source, String bare, String sides) {
    if (bare.equals(sides)) {
      boolean qualified = bare.equals("source target") && source.size() > 1;
      return VERTICES + 1 + COUPLES.indexOf(qualified ? "from to" : bare);
    }
    Set<String> rest = new HashSet<>(List.of(bare.split(" ")));
    rest.removeAll(List.of(sides.split(" ")));
    return ID.containsAll(rest) ? IDS : Collections.disjoint(rest, MEASURE) ? THINGS : MEASURES;
  }

  /** Returns the one word in which two headings differ, from each, if those belong together. */
  private static String sides(List<String> source, List<String> target) {
    int i =
        source.size() == target.size() ? Arrays.mismatch(source.toArray(), target.toArray()) : -1;
    int n = source.size();
    if (i < 0 || !source.subList(i + 1, n).equals(target.subList(i + 1, n))) {
      return "";
    }
    String both = source.get(i) + " " + target.get(i);
    boolean suffixed =
        n > 1 && SUFFIXES.contains(both) && source.stream().anyMatch(w -> !Text.hasDigit(w));
    return isDirected(source.get(i), target.get(i)) || suffixed ? both : "";
  }

  private static boolean isDirected(String source, String target) {
    return SOURCE.contains(source) && TARGET.contains(target);
  }

  private static boolean isOwnId(List<String> words) {
    return VERTEX.containsAll(words)
        || (words.contains("id") && Collections.disjoint(words, PARENT));
  }

  /** Also splits "fbus", "fromnodeid" and "zielknoten" after their first word. */
  private static List<String> words(String heading) {
    String text = Text.words(heading);
    for (int i = 1; i < Math.min(12, text.length() - 1) && text.length() > 3; i++) {
      String side = text.substring(0, i);
      int suffix = text.endsWith("id") && text.length() - i > 2 ? 2 : 0;
      String rest = text.substring(i, text.length() - suffix);
      if ((SOURCE.contains(side) || TARGET.contains(side)) && VERTEX.contains(rest)) {
        return List.of(side, rest);
      }
    }
    return List.of(text.split(" "));
  }

  private static String withoutVertexWords(List<String> words) {
    return words.stream().filter(word -> !VERTEX.contains(word)).collect(Collectors.joining(" "));
  }
}
