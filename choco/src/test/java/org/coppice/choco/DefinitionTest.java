package org.coppice.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.limits.NodeCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.variables.Random;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.Statement.Kind;
import org.coppice.choco.Statement.Side;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On any variables, however it is posted, a constraint has the solutions of its definition. */
class DefinitionTest {
  private static final int SEEDS = Boolean.getBoolean("coppice.thorough") ? 500 : 30;

  private enum Use {
    POSTED,
    WITH_RESTARTS,
    REIFIED,
    IMPLIED,
    FOLLOWING_THE_BEST_FOREST,
    MADE_AFTER_A_SOLUTION
  }

  @ParameterizedTest
  @CsvSource({
    "PROPER, false",
    "RESOURCE, false",
    "TREE, false",
    "PAIRS, false",
    "PROPER, true",
    "RESOURCE, true",
    "TREE, true"
  })
  void theSolutionsAreThoseOfTheDefinition(Kind kind, boolean weighted) {
    int solvable = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Statement free = new Statement(new Model(), kind, weighted, seed);
      List<String> all = solutions(prepare(free, seed), free, free::holds);
      List<String> expected = all.stream().filter(line -> line.endsWith("true")).toList();
      solvable += expected.isEmpty() ? 0 : 1;
      for (Use use : Use.values()) {
        for (boolean clauses : new boolean[] {false, true}) {
          // The first is refused, as EngineTest shows.
          if ((use == Use.MADE_AFTER_A_SOLUTION && clauses)
              || (use == Use.FOLLOWING_THE_BEST_FOREST && !weighted)) {
            continue;
          }
          Model model = new Model(SettingsBuilder.init().setLCG(clauses));
          Statement statement = new Statement(model, kind, weighted, seed);
          assertEquals(
              use == Use.REIFIED ? all : expected,
              solve(statement, use, seed, null),
              "seed " + seed + ", " + use + ", clauses " + clauses);
        }
      }
    }
    assertTrue(solvable > SEEDS / 10, "only " + solvable + " models have a solution");
  }

  /**
   * The side constraint is used in each way beside its owner, and posted beside a reified owner.
   */
  @ParameterizedTest
  @CsvSource({
    "PROPER, LITERALS",
    "RESOURCE, LITERALS",
    "TREE, LITERALS",
    "TREE, MATRIX",
    "PROPER, LOADS",
    "RESOURCE, LOADS"
  })
  void soAreThoseOfASideConstraint(Kind kind, Side side) {
    int mixed = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Statement free = new Statement(new Model(), kind, true, seed);
      List<String> owned =
          solutions(prepare(free, seed), free, () -> free.holds() + "," + free.holds(side));
      List<String> all =
          owned.stream()
              .filter(line -> line.contains("]true,"))
              .map(line -> line.replace("]true,", "]"))
              .toList();
      List<String> expected = all.stream().filter(line -> line.endsWith("true")).toList();
      mixed += expected.isEmpty() || expected.size() == all.size() ? 0 : 1;
      for (boolean clauses : new boolean[] {false, true}) {
        for (Use use : Use.values()) {
          if (use != Use.MADE_AFTER_A_SOLUTION || !clauses) {
            Statement statement =
                new Statement(new Model(SettingsBuilder.init().setLCG(clauses)), kind, true, seed);
            assertEquals(
                use == Use.REIFIED ? all : expected,
                solve(statement, use, seed, side),
                "seed " + seed + ", " + use + ", clauses " + clauses);
          }
        }
        Statement statement =
            new Statement(new Model(SettingsBuilder.init().setLCG(clauses)), kind, true, seed);
        Solver solver = prepare(statement, seed);
        Constraint owner = statement.constraint();
        statement.side(side, owner, statement.literals()).post();
        BoolVar holds = owner.reify();
        searchAlso(solver, holds, seed);
        assertEquals(
            owned.stream().filter(line -> line.endsWith(",true")).toList(),
            solutions(solver, statement, () -> (holds.getValue() == 1) + ",true"),
            "seed " + seed + ", clauses " + clauses);
      }
    }
    assertTrue(mixed > 0, "the side constraint never mattered");
  }

  /** Uses the side constraint in this way, or if it is null the statement's own. */
  private static List<String> solve(Statement statement, Use use, long seed, Side side) {
    Solver solver = prepare(statement, seed);
    Model model = solver.getModel();
    BoolVar[] literals = side == null ? null : statement.literals();
    if (use == Use.MADE_AFTER_A_SOLUTION) {
      solver.solve();
    }
    Constraint owner = statement.constraint();
    Constraint constraint = side == null ? owner : statement.side(side, owner, literals);
    if (use == Use.MADE_AFTER_A_SOLUTION) {
      solver.reset();
    }
    if (side != null) {
      owner.post();
    }
    Supplier<?> truth = () -> true;
    switch (use) {
      case POSTED, MADE_AFTER_A_SOLUTION -> constraint.post();
      case WITH_RESTARTS -> {
        constraint.post();
        solver.setLubyRestart(1, new NodeCounter(model, 1), 10);
        return solutions(solver, statement, truth).stream().distinct().toList();
      }
      case REIFIED -> {
        BoolVar holds = constraint.reify();
        truth = () -> holds.getValue() == 1;
        searchAlso(solver, holds, seed);
      }
      case IMPLIED -> {
        BoolVar holds = model.boolVar();
        constraint.impliedBy(holds);
        searchAlso(solver, holds, seed);
        return solutions(solver, statement, () -> holds.getValue() == 1).stream()
            .filter(line -> line.endsWith("true"))
            .toList();
      }
      case FOLLOWING_THE_BEST_FOREST -> {
        constraint.post();
        solver.setSearch(ForestSearch.bestFirst(owner), solver.getSearch());
      }
    }
    return solutions(solver, statement, truth);
  }

  private static void searchAlso(Solver solver, BoolVar holds, long seed) {
    if (seed % 2 == 0) {
      solver.setSearch(Search.inputOrderUBSearch(holds), solver.getSearch());
    } else {
      solver.setSearch(solver.getSearch(), Search.inputOrderLBSearch(holds));
    }
  }

  /** Adds the seed's side constraint and a random search. */
  private static Solver prepare(Statement statement, long seed) {
    IntVar[] bases = statement.bases;
    Model model = bases[0].getModel();
    SplittableRandom random = new SplittableRandom(~seed);
    int[] factors = random.ints(bases.length, -1, 2).toArray();
    model.scalar(bases, factors, "<=", random.nextInt(1, 4)).post();
    model
        .getSolver()
        .setSearch(
            Search.intVarSearch(
                new Random<>(seed),
                new IntDomainMiddle(IntDomainMiddle.FLOOR),
                DecisionOperatorFactory.makeIntSplit(),
                bases));
    return model.getSolver();
  }

  private static List<String> solutions(Solver solver, Statement statement, Supplier<?> truth) {
    List<String> lines = new ArrayList<>();
    while (solver.solve()) {
      int[] values = Arrays.stream(statement.bases).mapToInt(IntVar::getValue).toArray();
      lines.add(Arrays.toString(values) + truth.get());
    }
    lines.sort(null);
    return lines;
  }
}
