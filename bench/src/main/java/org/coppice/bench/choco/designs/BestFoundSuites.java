package org.coppice.bench.choco.designs;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Prints the best solutions found in a fixed time, for designs that are too large to prove. */
public final class BestFoundSuites {
  private static final double MOST_MEAN_GAP = 2;
  private static final int GRID_SIDE = 20;
  private static final int REGIONS = 8;

  private final PrintWriter out;
  private final int limitMillis;
  private final String only;

  /** The two ways in Choco, and then SCIP if it is run. */
  private final List<Prover> provers =
      new ArrayList<>(List.of(ChocoForests.PRICED, ChocoForests.NEIGHBORHOODS));

  /** The rows in which SCIP found as light a solution as the neighbourhoods did. */
  private int notBetter;

  BestFoundSuites(PrintWriter out, @Nullable Prover peer, int limitMillis, String only) {
    this.out = out;
    this.limitMillis = limitMillis;
    this.only = only;
    if (peer != null) {
      provers.add(peer);
    }
  }

  /** Returns suites that run the instances whose names hold the text {@code only}. */
  public static BestFoundSuites create(
      PrintWriter out, boolean withScip, int limitMillis, String only) {
    return new BestFoundSuites(out, withScip ? DesignSuites.scip() : null, limitMillis, only);
  }

  /** Runs each row of the folder's expected.tsv: a file, the most to a tree, and the best known. */
  public void cables(Path folder) throws IOException {
    heading(" Best known |");
    double[] gaps = new double[provers.size()];
    int count = 0;
    List<String> lines = Files.readAllLines(folder.resolve("expected.tsv"));
    for (String line : lines.stream().skip(1).filter(row -> !row.isBlank()).toList()) {
      String[] cells = line.split("\t", -1);
      if (cells.length != 3) {
        throw new IllegalArgumentException(
            "expected a file, a count and a weight, but found: " + line);
      }
      Design design = Designs.cables(folder.resolve(cells[0]), Integer.parseInt(cells[1]));
      if (design.name.contains(only)) {
        List<Proof> proofs = row(design, " " + cells[2] + " |");
        for (int i = 0; i < gaps.length; i++) {
          gaps[i] += 100 * (weight(proofs.get(i)) / Long.parseLong(cells[2]) - 1);
        }
        count++;
      }
    }
    StringBuilder means = new StringBuilder("| Mean gap | |");
    for (double gap : gaps) {
      means.append(
          Double.isFinite(gap / count)
              ? String.format(Locale.ROOT, " %.2f%% |", gap / count)
              : " none |");
    }
    out.println(means);
    out.println(
        "\nTarget: within 2% of the best known in the mean: "
            + (gaps[1] / count <= MOST_MEAN_GAP ? "met" : "missed"));
    judgeBesideScip();
  }

  public void regions(long seed) {
    heading("");
    for (Design design : Designs.regions(GRID_SIDE, REGIONS, seed)) {
      if (design.name.contains(only)) {
        row(design, "");
      }
    }
    judgeBesideScip();
  }

  private void heading(String known) {
    String names = known + " bestFirst | With adjacentTrees |" + (hasPeer() ? " SCIP |" : "");
    out.println("| Instance |" + names + "\n|---|" + names.replaceAll("[^|]+", "--:"));
  }

  private List<Proof> row(Design design, String known) {
    List<Proof> proofs =
        provers.stream().map(p -> p.prove(design, List.of(), limitMillis)).toList();
    DesignSuites.agreedOptimum(design, proofs);
    StringBuilder cells = new StringBuilder("| " + design.name + " |" + known);
    for (Proof proof : proofs) {
      OptionalLong best = proof.best();
      cells.append(best.isPresent() ? " " + best.getAsLong() : " none");
      cells.append(proof.finished() ? ", proven |" : " |");
    }
    out.println(cells);
    notBetter += hasPeer() && weight(proofs.get(2)) <= weight(proofs.get(1)) ? 1 : 0;
    return proofs;
  }

  private void judgeBesideScip() {
    String verdict = notBetter == 0 ? "met" : "missed in " + notBetter + " of the rows";
    out.println(
        "\nTarget: a solution better than SCIP's best: " + (hasPeer() ? verdict : "needs --scip"));
  }

  private boolean hasPeer() {
    return provers.size() > 2;
  }

  private static double weight(Proof proof) {
    return proof.best().isPresent() ? (double) proof.best().getAsLong() : Double.POSITIVE_INFINITY;
  }
}
