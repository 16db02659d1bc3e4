package org.coppice.io;

import static org.coppice.io.Samples.READER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.junit.jupiter.api.Test;

/** Matrices with more rows and columns than the sample that their layout is worked out from. */
class WideMatricesTest {
  @Test
  void aLongRowOfCostsKeepsItsLastColumn() {
    String row = "7,".repeat(1100) + "9\n";
    GraphFile<IntGraph> file =
        Samples.read(READER.withAssignmentTable(true).withWeights(Goal.MINIMIZE), row + row);
    assertEquals(2 * 1101, file.graph().edgeCount());
    assertEquals("1101", file.nameInSide(file.graph().target(1100)));
  }

  @Test
  void aTallUpperTriangleTakesItsLastVertexFromTheHeader() {
    int size = 210;
    StringBuilder text = new StringBuilder();
    for (int column = 1; column < size; column++) {
      text.append(",p").append(column);
    }
    for (int row = 0; row < size - 1; row++) {
      text.append("\np").append(row).append(("," + (row + 1)).repeat(size - 1 - row));
    }
    GraphFile<IntGraph> file = Samples.read(text.toString());
    assertEquals(size * (size - 1) / 2, file.graph().edgeCount());
    assertEquals("p209", file.name(size - 1));
  }
}
