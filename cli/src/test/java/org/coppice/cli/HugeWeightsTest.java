package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.coppice.cli.internal.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HugeWeightsTest {
  @ParameterizedTest
  @ValueSource(strings = {"match", "match --two-way", "proper-forest", "tree"})
  void aWeightThatTakesTheDigitsOfMostIsBadInput(String command) {
    String table = "source,target,cost\na,b,-1e15\nb,c,1.01\nc,d,1.02\nd,a,1.03\n";
    Run.line(table, command + " - --maximize").assertFailed(ExitStatus.BAD_INPUT, "leave it out");
  }

  @Test
  void aHugeLoopThatIsDroppedCostsTheReversesNothing() {
    String table = "source,target,cost\na,a,1e300\na,b,1.25\nb,a,1.25\n";
    Run run = Run.line(table, "match - --minimize --two-way --json");
    assertEquals("1.25", run.json().get("weight").getAsString());
  }
}
