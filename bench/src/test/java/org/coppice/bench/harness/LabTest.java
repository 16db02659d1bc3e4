package org.coppice.bench.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.coppice.bench.graphs.Input;
import org.coppice.bench.graphs.Inputs;
import org.coppice.bench.graphs.Scale;
import org.coppice.bench.jobs.Work;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LabTest {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private final Lab lab = new Lab(Duration.ZERO, line -> {});
  private Inputs inputs;
  private Input pool;

  /** A contender that prints its arguments as lines, and then waits or exits. */
  static final class Scripted {
    private Scripted() {}

    public static void main(String[] lines) throws InterruptedException {
      for (String line : lines) {
        if (line.equals("wait")) {
          Thread.sleep(60_000);
        }
        System.out.println(line);
      }
      System.exit(7);
    }
  }

  @BeforeEach
  void storeSomeGraphs() throws IOException {
    inputs = new Inputs(Scale.SMOKE, 1, Pattern.compile(""));
    pool = inputs.pools(List.of(10)).get(0);
  }

  @AfterEach
  void clearUp() {
    inputs.close();
  }

  @Test
  void aWrongAnswerIsAFaultAndARightOneIsNot() throws Exception {
    assertEquals(Figure.of(200), lab.measure(Work.MATCHING, pool).fact("size"));
    lab.measure(Work.JGRAPHT_MATCHING, pool);
    assertEquals(List.of(), lab.faults());

    lab.measure(scripted("ready", "time 5 1", "answer size=-200"), pool);
    assertEquals(1, lab.faults().size());
    assertTrue(
        lab.faults().get(0).startsWith("40 graphs of 10: size is 200 for MATCHING but -200"));
  }

  @Test
  void aStoppedPeerGivesALowerBound() throws Exception {
    assertEquals(
        Figure.atLeast(50),
        lab.measure(scripted("ready", "wait"), pool, Duration.ofMillis(50)).millis());
    assertEquals(List.of(), lab.faults());
  }

  @Test
  void aCrashIsAFaultAndGivesNoFigure() throws Exception {
    assertEquals(Measurement.NONE, lab.measure(scripted("ready", "out of luck"), pool));
    assertTrue(lab.faults().get(0).endsWith("exit status 7: out of luck"), lab.faults().get(0));
  }

  @Test
  void anAbsentPeerIsNoFault() throws Exception {
    assertEquals(Measurement.NONE, lab.measure(instances -> List.of(), pool));
    assertEquals(List.of(), lab.faults());
  }

  @Test
  void theColdRunIsLeftOutUnlessItIsLong() throws Exception {
    List<String> command =
        scripted("ready", "time 9000000 1", "answer", "time 6000000 3").command(pool.path());
    assertEquals(Figure.of(2), Measurement.take(command, Duration.ofMillis(4), LIMIT).millis());
    assertEquals(Figure.of(9), Measurement.take(command, Duration.ofMillis(3), LIMIT).millis());
  }

  private static Contender scripted(String... lines) {
    List<String> command =
        new ArrayList<>(Machine.java("-cp", Machine.CLASS_PATH, Scripted.class.getName()));
    command.addAll(List.of(lines));
    return instances -> command;
  }
}
