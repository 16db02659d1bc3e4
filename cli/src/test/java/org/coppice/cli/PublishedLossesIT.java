package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Reproduces the losses that the folder loads of coppice.data expects, through the command line.
 */
@EnabledIfSystemProperty(named = "coppice.data", matches = ".+")
class PublishedLossesIT {
  @TestFactory
  Stream<DynamicTest> everyNetworkHasItsLeastLoss() throws IOException {
    Path table = Path.of(System.getProperty("coppice.data"), "loads/expected.tsv");
    return ExpectedRows.of(
        table,
        row -> {
          // A loss that is only the best known is above the least, which takes seconds to prove.
          boolean isLeast = row.get("proven").equals("yes");
          boolean finishes = isLeast || Boolean.getBoolean("coppice.thorough");
          List<String> args =
              new ArrayList<>(
                  List.of(
                      "least-loss",
                      row.get("file"),
                      "--json",
                      "--time-limit",
                      finishes ? "600" : "1"));
          Stream.of(row.get("options").split(" ", -1))
              .filter(word -> !word.isEmpty())
              .forEach(
                  word ->
                      args.add(word.contains(".") ? table.resolveSibling(word).toString() : word));
          JsonObject answer = Run.of("", args.toArray(String[]::new)).json();
          double known = Double.parseDouble(row.get("loss"));
          assertTrue(answer.get("bound").getAsDouble() <= known);
          if (finishes) {
            assertTrue(answer.get("proven").getAsBoolean());
            assertTrue(answer.get("loss").getAsDouble() <= known * (1 + 1e-10));
          }
          if (isLeast) {
            assertEquals(known, answer.get("loss").getAsDouble(), 1e-10 * known);
          }
        });
  }
}
