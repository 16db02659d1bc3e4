package org.coppice.choco.internal.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coppice.choco.internal.budget.Enumerated.Solution;
import org.coppice.choco.internal.sides.Limit;
import org.coppice.choco.internal.sides.LoadRange;
import org.coppice.choco.internal.sides.Sides;

/** Side constraints for an {@link Enumerated}, each with its definition as a plain check. */
final class RandomSides {
  private final Enumerated instance;
  private final List<Limit> limits = new ArrayList<>();
  private final List<LoadRange> ranges = new ArrayList<>();
  private final List<Predicate<Solution>> checks = new ArrayList<>();

  RandomSides(Enumerated instance) {
    this.instance = instance;
  }

  /** Adds one to three, with coefficients and loads from tiny to huge. */
  RandomSides withSome(boolean loads, SplittableRandom random) {
    for (int i = random.nextInt(3); i >= 0; i--) {
      int unit = new int[] {1, 1, 1000, Integer.MAX_VALUE / 32}[random.nextInt(4)];
      if (loads && random.nextBoolean()) {
        int[] sizes = random.ints(instance.n, 0, 3).map(load -> load * unit).toArray();
        int least = random.nextInt(-1, 3) * unit;
        withRange(sizes, least, least + random.nextInt(1, 7) * unit);
      } else {
        long[] coefficients = random.longs(6, -2L * unit, 4L * unit).toArray();
        withLimit(
            random.ints(6, 0, instance.m).toArray(), coefficients, random.nextInt(4) * (long) unit);
      }
    }
    return this;
  }

  RandomSides withLimit(int[] edges, long[] coefficients, long most) {
    limits.add(new Limit(edges, coefficients, most));
    checks.add(
        solution ->
            IntStream.range(0, edges.length)
                    .mapToLong(i -> solution.holds(edges[i]) ? coefficients[i] : 0)
                    .sum()
                <= most);
    return this;
  }

  private void withRange(int[] loads, int least, int most) {
    ranges.add(new LoadRange(loads, least, most));
    checks.add(solution -> instance.meets(solution, loads, least, most));
  }

  Sides sides() {
    return new Sides(limits, ranges);
  }

  boolean areMetBy(Solution solution) {
    return checks.stream().allMatch(check -> check.test(solution));
  }
}
