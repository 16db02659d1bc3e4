package org.coppice.bench.assignment;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coppice.bench.harness.Contender;
import org.coppice.bench.harness.Machine;

/** SciPy, and the jobs of src/main/cpp/lemon_partners.cpp, which is compiled when first needed. */
enum Peer implements Contender {
  SCIPY,
  NETWORK_SIMPLEX,
  COST_SCALING,
  GADGET;

  private static final Path SCRIPT = Machine.ROOT.resolve("bench/src/main/python/assignment.py");
  private static final Path SOURCE = Machine.ROOT.resolve("bench/src/main/cpp/lemon_partners.cpp");
  private static final Path PROGRAM = Machine.ROOT.resolve("bench/target/lemon_partners");
  private static final Supplier<Optional<String>> PYTHON = Suppliers.memoize(Peer::findPython);
  private static final Supplier<Boolean> HAS_LEMON = Suppliers.memoize(Peer::compile);

  @Override
  public List<String> command(Path problems) {
    if (this == SCIPY) {
      return PYTHON
          .get()
          .map(python -> List.of(python, SCRIPT + "", problems + ""))
          .orElse(List.of());
    }
    return HAS_LEMON.get() ? List.of(PROGRAM + "", name(), problems + "") : List.of();
  }

  @Override
  public boolean needsWarmUp() {
    return false;
  }

  private static Optional<String> findPython() {
    Optional<String> python =
        Stream.of("/usr/bin/python3", "python3")
            .filter(name -> succeeds(name, "-c", "import scipy.optimize"))
            .findFirst();
    if (python.isEmpty()) {
      System.err.println("Skipping SciPy: python3 cannot import it. On Debian: python3-scipy.");
    }
    return python;
  }

  private static boolean compile() {
    boolean ready =
        PROGRAM.toFile().lastModified() > SOURCE.toFile().lastModified()
            || succeeds(
                "g++", "-std=c++17", "-O3", "-DNDEBUG", SOURCE + "", "-o", PROGRAM + "", "-llemon");
    if (!ready) {
      System.err.println(
          "Skipping LEMON: " + SOURCE + " does not compile. On Debian: g++ and liblemon-dev.");
    }
    return ready;
  }

  private static boolean succeeds(String... command) {
    var process = new ProcessBuilder(command).redirectErrorStream(true);
    try {
      process.redirectOutput(ProcessBuilder.Redirect.DISCARD);
      return process.start().onExit().join().exitValue() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
