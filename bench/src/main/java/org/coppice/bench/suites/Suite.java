package org.coppice.bench.suites;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.coppice.bench.assignment.AssignmentSuites;
import org.coppice.bench.report.Report;

/** The comparisons that can be asked for by name. */
@SuppressWarnings("ImmutableEnumChecker") // The methods hold no state.
public enum Suite {
  MATCHING(MatchingSuites::families),
  LATTICES(MatchingSuites::lattices),
  FILES(MatchingSuites::files),
  ALLOWED(StructureSuites::allowedEdges),
  PASSES(StructureSuites::passes),
  CUTS(StructureSuites::cuts),
  PERFECT(WeightedMatchingSuites::perfect),
  HEAVIEST(WeightedMatchingSuites::heaviest),
  JGRAPHT(WeightedMatchingSuites::jgrapht),
  SIZES(WeightedMatchingSuites::sizes),
  LAWS(WeightLawSuites::laws),
  CURVES(WeightLawSuites::curves),
  DENSE(WeightLawSuites::dense),
  ASSIGNMENT(AssignmentSuites::assignment),
  TRACKER(AssignmentSuites::tracker),
  PAIRING(AssignmentSuites::pairing),
  REVIEWS(AssignmentSuites::reviews),
  PARTNERS(AssignmentSuites::partners),
  FILTERS(ForestSuites::filters),
  RESOURCE(ForestSuites::resource),
  PROPER(ForestSuites::proper),
  TREE(ForestSuites::tree),
  READING(CapacitySuites::reading),
  MEMORY(CapacitySuites::memory),
  LARGEST(CapacitySuites::largest);

  private interface Method {
    List<Report> run(Bench bench) throws IOException;
  }

  private final Method method;

  Suite(Method method) {
    this.method = method;
  }

  public List<Report> run(Bench bench) throws IOException {
    return method.run(bench);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
