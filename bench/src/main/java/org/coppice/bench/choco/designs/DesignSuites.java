package org.coppice.bench.choco.designs;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints one Markdown table for each kind of side constraint. */
public final class DesignSuites {
  private static final int MOST_NEIGHBORS = 3;
  private static final int MOST_CHANGES = 4;
  private static final int SMALL_CABLES = 40;
  private static final int MOST_ON_A_CABLE = 10;

  private final PrintWriter out;
  private final List<Design> designs = new ArrayList<>();
  private final @Nullable Prover peer;
  private final long seed;
  private final int limitMillis;

  DesignSuites(PrintWriter out, @Nullable Prover peer, long seed, int limitMillis) {
    this.out = out;
    this.peer = peer;
    this.seed = seed;
    this.limitMillis = limitMillis;
  }

  /** Returns the suites with no instance yet. */
  public static DesignSuites create(PrintWriter out, boolean withScip, long seed, int limitMillis) {
    return new DesignSuites(out, withScip ? scip() : null, seed, limitMillis);
  }

  static Prover scip() {
    try {
      Class<?> type = Class.forName(DesignSuites.class.getPackageName() + ".ScipFlows");
      return type.asSubclass(Prover.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("SCIP needs a build with the Maven profile scip", e);
    }
  }

  public void addUtilities(Path folder) throws IOException {
    designs.addAll(Designs.utilities(folder));
  }

  public void addPoints(List<Integer> counts) {
    counts.forEach(count -> designs.addAll(Designs.points(count, seed)));
  }

  public void addAllPairs(List<Integer> counts) {
    counts.forEach(count -> designs.add(Designs.allPairs(count, seed)));
  }

  /** Adds point sets of 40, in trees of at most 15, for so many seeds. */
  public void addSmallTrees(int seeds) {
    LongStream.range(seed, seed + seeds).forEach(s -> designs.addAll(Designs.smallTrees(s)));
  }

  /** Adds the folder's files of 40 vertices and a root, with at most 10 to a tree. */
  public void addSmallCables(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path path : files.filter(f -> f.toString().contains(".dimacs")).sorted().toList()) {
        Design design = Designs.cables(path, MOST_ON_A_CABLE);
        if (design.trees == SMALL_CABLES) {
          designs.add(design);
        }
      }
    }
  }

  /** Keeps the instances whose names hold this text. */
  public DesignSuites only(String text) {
    designs.removeIf(design -> !design.name.contains(text));
    return this;
  }

  public void withSecondBudget() {
    Column priced = new Column("atMost", ChocoForests.PRICED);
    compare(design -> design.secondBudget(seed), List.of(priced));
    judge(
        "all proven, at least 20× SCIP in geometric mean",
        priced.unfinished == 0 && priced.geometricMean() >= 20);
  }

  public void withTheirLoads() {
    Column priced = new Column("treeLoads", ChocoForests.PRICED);
    compare(design -> List.of(), List.of(priced));
    judge("no slower than SCIP in geometric mean", priced.geometricMean() >= 1);
  }

  private void judge(String target, boolean met) {
    out.println(
        "\nTarget: " + target + ": " + (peer == null ? "needs --scip" : met ? "met" : "missed"));
  }

  public void withoutSideConstraints() {
    compare(design -> List.of(), List.of(new Column("Choco", ChocoForests.UNPRICED)));
  }

  public void withDegreeLimit() {
    compareBothWays(design -> design.degreesAtMost(MOST_NEIGHBORS));
  }

  public void withChangeLimit() {
    compareBothWays(design -> design.changesAtMost(MOST_CHANGES, seed));
  }

  private void compareBothWays(Function<Design, List<Design.Limit>> limiter) {
    compare(
        limiter,
        List.of(
            new Column("atMost", ChocoForests.PRICED), new Column("sum", ChocoForests.UNPRICED)));
  }

  private void compare(Function<Design, List<Design.Limit>> limiter, List<Column> columns) {
    StringBuilder heading = new StringBuilder("| Instance | Optimum | SCIP ms |");
    for (Column column : columns) {
      heading.append(" ").append(column.name).append(": nodes | ms | × SCIP |");
    }
    out.println(heading + "\n|---|" + "--:|".repeat(2 + 3 * columns.size()));
    for (Design design : designs) {
      out.println(row(design, limiter.apply(design), columns));
    }
    if (peer != null) {
      StringBuilder means = new StringBuilder("| Geometric mean | | |");
      columns.forEach(column -> means.append(" | | ").append(column.mean()).append(" |"));
      out.println(
          means + "\n\nThe mean counts a run that is over the limit as if it had finished.");
    }
  }

  private String row(Design design, List<Design.Limit> limits, List<Column> columns) {
    Prover scip = peer;
    Proof theirs =
        scip == null ? null : Proof.fastest(() -> scip.prove(design, limits, limitMillis));
    List<Proof> proofs = new ArrayList<>(theirs == null ? List.of() : List.of(theirs));
    StringBuilder cells = new StringBuilder(theirs == null ? "not run" : millis(theirs));
    for (Column column : columns) {
      Proof ours = Proof.fastest(() -> column.prover.prove(design, limits, limitMillis));
      proofs.add(ours);
      String ratio = theirs == null ? "" : column.addRatio(ours, theirs);
      cells.append(
          String.format(Locale.ROOT, " | %,d | %s | %s", ours.nodes(), millis(ours), ratio));
    }
    return "| " + design.name + " | " + agreedOptimum(design, proofs) + " | " + cells + " |";
  }

  static String agreedOptimum(Design design, List<Proof> proofs) {
    String optimum = "?";
    for (Proof proof : proofs) {
      if (proofs.stream().anyMatch(proof::isRefutedBy)) {
        throw new IllegalStateException(design.name + ": the solvers disagree: " + proofs);
      }
      if (proof.finished()) {
        optimum = proof.best().isPresent() ? Long.toString(proof.best().getAsLong()) : "none";
      }
    }
    return optimum;
  }

  private static String millis(Proof proof) {
    return (proof.finished() ? "" : "over ") + number(proof.millis());
  }

  /** Returns a measured figure with about three digits. */
  public static String number(double value) {
    int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** One way to state the model in Choco, and how many times as fast as SCIP it has been. */
  private static final class Column {
    final String name;
    final Prover prover;
    private final List<Double> ratios = new ArrayList<>();
    private int unfinished;

    Column(String name, Prover prover) {
      this.name = name;
      this.prover = prover;
    }

    String addRatio(Proof ours, Proof theirs) {
      double ratio = theirs.millis() / ours.millis();
      ratios.add(ratio);
      if (!ours.finished()) {
        unfinished++;
        return theirs.finished() ? "under " + number(ratio) : "?";
      }
      return (theirs.finished() ? "" : "over ") + number(ratio);
    }

    double geometricMean() {
      return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(0));
    }

    String mean() {
      return number(geometricMean())
          + (unfinished == 0 ? "" : ", with " + unfinished + " unproved");
    }
  }
}
