package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.cli.internal.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignTest {
  private static final String TABLE = "who,x,y,z\nAna,0,5,-\nBen,1,9,NA\nCy,,7,-2\nDi,inf,8,NaN\n";
  private static final String SQUARE = "from,to,km\na,b,1\nb,c,2\nc,d,4\nd,a,8\na,c,16\n";

  @TempDir Path folder;

  @Test
  void theAnswerUsesTheFilesLabelsAndNamesWhoIsLeftOver() {
    Run run = Run.line(TABLE, "assign - --json");
    assertEquals(
        "[['Ana','y'],['Ben','x'],['Cy','z']] 4", run.get("matching") + " " + run.get("weight"));
    assertEquals("['Di'] []", run.get("unmatchedRows") + " " + run.get("unmatchedColumns"));
    assertTrue(Run.line(TABLE, "assign -").out().contains("Rows left over (1): Di"));
  }

  @Test
  void aBareTableIsNumberedFromOneAndAListKeepsItsSidesApart() {
    assertEquals(
        "[['1','2'],['2','1']]", Run.line("5 0\n1 7\n", "assign - --json").get("matching"));
    Run list = Run.line("row,column,cost\na,a,3\na,b,1\nb,b,1\n", "assign - --json");
    assertEquals("[['a','a'],['b','b']] 4", list.get("matching") + " " + list.get("weight"));
  }

  @ParameterizedTest
  @CsvSource({
    "--maximize, 3, 7",
    "--maximize --size any, 2, 9",
    "--size any, 1, -2",
    "--size 2, 2, -2",
    "--per-row 1 --per-column 0..2, 4, 7",
    "--per-row 0..max --per-column 1, 3, 3"
  })
  void sizesGoalsAndRangesCount(String options, String size, String weight) {
    Run run = Run.line(TABLE, "assign - --json " + options);
    assertEquals(size + " " + weight, run.get("size") + " " + run.get("weight"));
  }

  @Test
  void aFileGivesEachItsOwnRange() throws IOException {
    Path limits = Files.writeString(folder.resolve("limits.csv"), "Di,1\nBen,0\n");
    assertEquals(
        "[['Ana','x'],['Cy','z'],['Di','y']]",
        Run.line(TABLE, "assign - --json --per-row " + limits).get("matching"));
    Run.line(TABLE, "assign - --per-column " + limits).assertFailed(2, "Di");
    Run.line(TABLE, "assign - --per-row " + limits + " --output " + limits)
        .assertFailed(2, "input");
  }

  @Test
  void anImpossibleDemandSaysWhoCannotBeServed() {
    Run run = Run.line(TABLE.replace(",7,", ",,"), "assign - --per-row 1");
    assertEquals(ExitStatus.NO_SOLUTION, run.status());
    assertTrue(
        run.out().contains("3 rows need 3 partners, and their 2 columns can give 2"), run.out());
    assertTrue(run.out().contains("(3): Ana, Ben, Di"), run.out());
    assertTrue(run.out().contains("unless --per-column allows more"), run.out());
    String stated = Run.line(TABLE, "assign - --per-row 2 --per-column 1").out();
    assertTrue(stated.contains("No solution") && !stated.contains("unless"), stated);
    assertEquals("'SIZE_TOO_LARGE'", Run.line(TABLE, "assign - --size 4 --json").get("reason"));
    Run triangle = Run.line("a b\nb c\nc a\n", "match - --partners 1 --json");
    assertTrue(triangle.get("evidence").contains("'oddGroups':[['a','b','c']]"), triangle.out());
  }

  @ParameterizedTest
  @CsvSource({"2 --minimize, 15", "1..max --minimize --size any, 5", "0..2 --maximize, 28"})
  void matchTakesRangesOnAnyGraph(String options, String weight) {
    Run run = Run.line(SQUARE, "match - --json --partners " + options);
    assertEquals("true " + weight, run.get("feasible") + " " + run.get("weight"));
  }

  @Test
  void csvAndPicturesKeepARowApartFromTheColumnOfItsLabel() throws IOException {
    Path csv = folder.resolve("out.csv");
    Path dot = folder.resolve("out.dot");
    Run.line(",a,b\na,1,0\nb,0,-\n", "assign - --output " + csv);
    Run.line(",a,b\na,1,0\nb,0,-\n", "assign - --output " + dot);
    assertEquals(
        List.of(
            "edge,source,target,verdict,reason,tree,weight",
            "1,a,a,unmatched,,,1",
            "2,a,b,matched,,,0",
            "3,b,a,matched,,,0"),
        Files.readAllLines(csv));
    assertEquals(
        2, Files.readAllLines(dot).stream().filter(line -> line.contains("[label=\"a\"")).count());
  }

  @ParameterizedTest
  @CsvSource({
    "assign - --per-row 3..1, is empty",
    "assign - --per-row 1-3, no range such as 0..3",
    "assign - --per-row 99999999999, exceeds the limit",
    "assign - --per-row 1..max --size perfect, no upper end",
    "match - --partners 2 --structure, not both"
  })
  void aBadLimitNamesItsCause(String command, String message) {
    Run.line(TABLE, command).assertFailed(ExitStatus.BAD_INPUT, message);
  }
}
