package org.coppice.bench.harness;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.coppice.bench.graphs.Input;

/** Takes the measurements of one comparison, each once, and checks every answer. */
public final class Lab {
  /** No run is stopped sooner: a JVM's first one includes compiling. */
  private static final Duration SHORTEST_LIMIT = Duration.ofSeconds(3);

  private static final Duration LONGEST_LIMIT = Duration.ofMinutes(3);

  private final Duration budget;
  private final Consumer<String> log;
  private final Agreement agreement = new Agreement();
  private final Map<List<String>, Measurement> done = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  /** Takes the time to spend on one figure. */
  public Lab(Duration budget) {
    this(budget, System.err::println);
  }

  Lab(Duration budget, Consumer<String> log) {
    this.budget = budget;
    this.log = log;
  }

  public Measurement measure(Contender contender, Input input) throws IOException {
    return measure(contender, input, LONGEST_LIMIT);
  }

  /** Stops a run that takes over so many milliseconds, within the two limits above. */
  public Measurement measure(Contender contender, Input input, double capMillis)
      throws IOException {
    long millis = Math.min((long) capMillis, LONGEST_LIMIT.toMillis());
    return measure(
        contender, input, Duration.ofMillis(Math.max(millis, SHORTEST_LIMIT.toMillis())));
  }

  Measurement measure(Contender contender, Input input, Duration limit) throws IOException {
    List<String> command = contender.command(input.path());
    Measurement result = command.isEmpty() ? Measurement.NONE : done.get(command);
    if (result == null) {
      try {
        result =
            Measurement.take(command, budget.dividedBy(contender.needsWarmUp() ? 1 : 5), limit);
        log.accept("  " + input.name() + ", " + contender + ": " + result.millis() + " ms");
        agreement.check(input, contender.toString(), result.facts()).forEach(this::fault);
      } catch (Child.Failure | TimeoutException e) {
        result = Measurement.NONE;
        fault(input.name() + ": " + contender + " gave no answer: " + e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      done.put(command, result);
    }
    return result;
  }

  private void fault(String sentence) {
    log.accept("FAULT " + sentence);
    faults.add(sentence);
  }

  /** Returns the disagreements and crashes so far. */
  public List<String> faults() {
    return List.copyOf(faults);
  }
}
