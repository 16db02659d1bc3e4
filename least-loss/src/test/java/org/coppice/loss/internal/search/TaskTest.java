package org.coppice.loss.internal.search;

import static java.util.Comparator.comparingInt;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Mesh;
import org.coppice.loss.internal.blocks.Mesh.Radial;
import org.junit.jupiter.api.Test;

class TaskTest {
  @Test
  void lessLossIsBetterAndFewerChangesOnlyBreakATie() {
    Mesh mesh = Mesh.Kind.PLAIN.meshes().get(0);
    Radial start = mesh.all.stream().max(comparingInt(Radial::cost)).orElseThrow();
    Tools tools = Tools.of(mesh.rules(), new Clock(Long.MAX_VALUE));
    Task task = new Task(mesh.reduce().block(), mesh.budget, null, mesh.edges(start), tools);
    assertTrue(task.isBetter(task.loss * 0.999, start.cost() + 1));
    assertTrue(task.isBetter(Math.nextUp(task.loss), start.cost() - 1));
    assertFalse(task.isBetter(Math.nextDown(task.loss), start.cost()));
    assertFalse(task.isBetter(task.loss * 1.001, 0));
  }
}
