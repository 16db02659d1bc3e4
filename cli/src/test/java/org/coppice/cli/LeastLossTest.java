package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.cli.internal.ExitStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastLossTest {
  private static final String VILLAGE = "least-loss ../examples/village.m";

  /** Opening S-a loses 2×25 + 9 = 59, a-b 9 + 2×4 = 17, and b-S 25 + 4 = 29. */
  private static final String RING = "from,to,r,state,amps\nS,a,1,on,\na,b,1,on,0\nb,S,2,off,1.5\n";

  @TempDir Path folder;
  private Path loads;

  @BeforeEach
  void writeLoads() throws IOException {
    loads = Files.writeString(folder.resolve("loads.csv"), "bus,load\na,3\nb,2\n");
  }

  private Run run(String lines, String options) {
    return Run.line(lines, ("least-loss - --resources S --loads " + loads + " " + options).strip());
  }

  @Test
  void aTableWithLoadsGetsItsSwitchingAndBothLosses() {
    Run run = run(RING, "--closed-if state=on --json");
    assertEquals(
        "17 29 true", run.get("loss") + " " + run.get("presentLoss") + " " + run.get("proven"));
    assertEquals("[['b','S']] [['a','b']]", run.get("toClose") + " " + run.get("toOpen"));
    assertEquals("[['S','a'],['b','S']] [['a','b']]", run.get("forest") + " " + run.get("leftOut"));
    assertEquals(17, run.json().get("bound").getAsDouble(), 17e-9);
    assertFalse(run(RING, "--json").json().has("toOpen"));
  }

  @ParameterizedTest
  @CsvSource({
    "--closed-if state=on --changes 1, 29",
    "--capacity-column amps, 29",
    "--mandatory-if amps=0, 29",
    "--skip-if ends=a-S, 59"
  })
  void eachLimitCounts(String options, String loss) {
    assertEquals(loss, run(RING, options + " --json").get("loss"));
  }

  @Test
  void parallelLinesAreKeptAndNumbered() {
    Run run = run(RING + "S,a,0,off,\n", "--json");
    assertEquals("4 [['a','b',2],['S','a',4]]", run.get("loss") + " " + run.get("forest"));
  }

  @Test
  void theSummarySaysWhatToSwitchAndWhatThatGains() {
    String out = Run.line("", VILLAGE).out();
    assertTrue(out.contains("36.7% below the present one. That is proven."), out);
    assertTrue(out.contains("Lines to open (2):\n  4 - 5 (#4)\n  7 - 8 (#7)\n"), out);
    assertEquals(1, out.lines().filter(line -> line.contains("voltage as constant")).count());
    assertTrue(
        Run.line("", VILLAGE + " --changes 0").out().contains("No line needs to be switched"));
    assertTrue(Run.line("", VILLAGE + " --time-limit 0").out().contains("not proven"));
    assertTrue(Run.line("", VILLAGE + " --skip-if row=2").out().contains("no loss to compare"));
    assertTrue(
        Run.line("", "resource-forest ../examples/village.m --minimize")
            .out()
            .contains("coppice least-loss"));
  }

  @Test
  void csvHasEachFlowAndLoss() throws IOException {
    Path csv = folder.resolve("out.csv");
    run(RING, "--closed-if state=on --output " + csv);
    assertEquals(
        List.of(
            "edge,source,target,verdict,reason,tree,resistance,feeds,flow,reactiveFlow,loss",
            "1,S,a,closed,,1,1,a,3,0,9",
            "2,a,b,open,TO_OPEN,,1,,0,0,0",
            "3,b,S,closed,TO_CLOSE,1,2,b,2,0,8"),
        Files.readAllLines(csv));
  }

  @Test
  void thePictureColoursEachTreeAndWidensWithTheFlow() throws IOException {
    Path file = folder.resolve("out.dot");
    Run.line("", VILLAGE + " --output " + file);
    List<String> dot = Files.readAllLines(file);
    assertEquals(last(dot, "\"9\" [", "fillcolor"), last(dot, "\"5\" [", "fillcolor"));
    assertNotEquals(last(dot, "\"1\" [", "fillcolor"), last(dot, "\"5\" [", "fillcolor"));
    assertTrue(
        Double.parseDouble(last(dot, "\"1\" -- \"2\"", "penwidth"))
            > Double.parseDouble(last(dot, "\"3\" -- \"4\"", "penwidth")));
  }

  private static String last(List<String> dot, String start, String attribute) {
    String line =
        dot.stream().filter(text -> text.strip().startsWith(start)).findFirst().orElseThrow();
    return line.replaceAll(".*" + attribute + "=([^,\\]]+).*", "$1");
  }

  @ParameterizedTest
  @CsvSource({
    "--skip-if ends=S-a --skip-if ends=a-b, NO_RESOURCE",
    "--skip-if ends=S-a --capacity-column amps, OVERLOAD",
    "--skip-if ends=S-a --closed-if state=on --changes 0, CHANGES",
    "--closed-if state=off --closed-if amps=0 --changes 0 --capacity-column amps, LIMITS"
  })
  void noConfigurationHasItsCause(String options, String reason) {
    Run run = run(RING, options + " --json");
    assertEquals(ExitStatus.NO_SOLUTION, run.status(), run.err());
    assertEquals("'" + reason + "'", run.get("reason"));
  }

  @Test
  void runningOutOfTimeIsNeitherAnAnswerNorNoSolution() {
    Run run =
        run(
            RING,
            "--closed-if state=off --closed-if amps=0 --capacity-column amps --time-limit 0 --json");
    assertEquals(ExitStatus.FAILED, run.status());
    assertTrue(JsonParser.parseString(run.out()).getAsJsonObject().get("feasible").isJsonNull());
  }

  @Test
  void badInputNamesItsCause() throws IOException {
    run(RING.replace("a,b,1", "a,b,-1"), "")
        .assertFailed(2, "\"a\" - \"b\" has the negative resistance -1");
    run(RING, "--changes 2").assertFailed(2, "--closed-if");
    run(RING, "--changes two").assertFailed(2, "--changes: expected a whole number");
    run(RING, "--time-limit -1").assertFailed(2, "--time-limit: expected a number of seconds");
    run(RING, "--output " + loads).assertFailed(2, "input");
    Run.line(RING, "least-loss - --resources S").assertFailed(2, "--loads FILE");
    Files.writeString(loads, "bus,load\na,3\nzed,2\n");
    run(RING, "").assertFailed(2, "zed");
  }
}
