package org.coppice.bench.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.bench.graphs.Instance;
import org.coppice.bench.harness.Contender;
import org.coppice.bench.harness.Job;
import org.coppice.bench.harness.Machine;
import org.coppice.bench.peers.JGraphT;
import org.coppice.bridges.Biconnectivity;
import org.coppice.graph.IntGraph;
import org.coppice.matching.Matching;
import org.coppice.matching.MatchingAlgorithm;

/** Every job that runs on the JVM. What a job needs first, such as the graph, is not timed. */
public enum Work implements Contender {
  MATCHING(in -> MatchingJobs.maximum(() -> Matching.maximum(in.graph()))),
  EDMONDS(
      in -> MatchingJobs.maximum(() -> Matching.maximum(in.graph(), MatchingAlgorithm.EDMONDS))),
  GABOW(in -> MatchingJobs.maximum(() -> Matching.maximum(in.graph(), MatchingAlgorithm.GABOW))),
  ALLOWED_EDGES(in -> MatchingJobs.allowedEdges(in.graph())),
  CUTS(in -> cuts(in.graph())),
  PERFECT(in -> new WeightedMatchingJobs(in).perfect()),
  HEAVIEST(in -> new WeightedMatchingJobs(in).heaviest()),
  MAXIMUM_SIZE(in -> new WeightedMatchingJobs(in).maximumSize()),
  SIZE_50(in -> new WeightedMatchingJobs(in).ofSize(50)),
  SIZE_90(in -> new WeightedMatchingJobs(in).ofSize(90)),
  SIZE_95(in -> new WeightedMatchingJobs(in).ofSize(95)),
  SIZE_CURVE(in -> new WeightedMatchingJobs(in).curve()),
  RESOURCE_FILTER(in -> new ForestJobs(in).resourceFilter()),
  PROPER_FILTER(in -> new ForestJobs(in).properFilter()),
  RESOURCE_CURVE(in -> new ForestJobs(in).resourceCurve()),
  TREE_CURVE(in -> new ForestJobs(in).treeCurve()),
  PROPER_50(in -> new ForestJobs(in).lightestProper(50)),
  PROPER_95(in -> new ForestJobs(in).lightestProper(95)),
  PROPER_CURVE(in -> new ForestJobs(in).properCurve()),
  PROPER_NEAR_MAX(in -> new ForestJobs(in.withoutLoneVertices()).lightestProperBelowMax()),
  PROPER_ANY_CURVE(in -> new ForestJobs(in.withoutLoneVertices()).anyProperCurve()),
  READING(in -> ReadingJobs.edgeList(in.graph())),
  READING_WEIGHTS(in -> ReadingJobs.weightedEdgeList(in)),
  JGRAPHT_MATCHING(in -> JGraphT.matching(in)),
  JGRAPHT_PERFECT(in -> JGraphT.perfect(in));

  private interface Preparation {
    Job<?> on(Instance instance) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // It holds no state.
  private final Preparation preparation;

  Work(Preparation preparation) {
    this.preparation = preparation;
  }

  public Job<?> prepare(Instance instance) throws IOException {
    return preparation.on(instance);
  }

  private static Job<?> cuts(IntGraph graph) {
    return new Job<>(
        () -> {
          Biconnectivity cuts = Biconnectivity.of(graph);
          return Map.<String, Number>of(
              "bridges", cuts.bridges().length,
              "cutVertices", cuts.cutVertices().length,
              "blocks", cuts.blockCount());
        },
        facts -> facts);
  }

  @Override
  public List<String> command(Path instances) {
    return new Variant(this, Machine.HEAP, "").command(instances);
  }

  /** Returns this job in a smaller heap. */
  public Contender inHeap(int megabytes) {
    return new Variant(this, "-Xmx" + megabytes + "m", "");
  }

  /** Returns this job as done by another version of Coppice, whose jars are in the folder. */
  public Contender withJars(Path folder) {
    return new Variant(this, Machine.HEAP, folder + File.separator + "*" + File.pathSeparator);
  }

  private record Variant(Work work, String heap, String jars) implements Contender {
    @Override
    public List<String> command(Path instances) {
      String scratch = "-Djava.io.tmpdir=" + instances.getParent();
      return Machine.java(
          heap,
          scratch,
          "-cp",
          jars + Machine.CLASS_PATH,
          Worker.class.getName(),
          work.name(),
          instances.toString());
    }

    @Override
    public String toString() {
      return work + " with " + (jars.isEmpty() ? heap : "the baseline");
    }
  }
}
