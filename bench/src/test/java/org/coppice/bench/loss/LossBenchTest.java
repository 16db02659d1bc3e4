package org.coppice.bench.loss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossBenchTest {
  @ParameterizedTest
  @CsvSource({"0.5031, 0, MET", "0.5, 1, FAULT"})
  void aLossThatDiffersFromTheTableIsAFault(
      String loss, int status, String word, @TempDir Path folder) throws IOException {
    Path table = folder.resolve("expected.tsv");
    Path network = Path.of("../examples/village.m").toAbsolutePath();
    Files.writeString(table, "file\toptions\tloss\tproven\n" + network + "\t\t" + loss + "\tyes\n");
    StringWriter out = new StringWriter();
    String[] args = {"--scale", "smoke", "--only", "village", "--networks", table.toString()};
    assertEquals(status, LossBench.commandLine().setOut(new PrintWriter(out)).execute(args));
    assertTrue(out.toString().contains(word), out.toString());
  }
}
