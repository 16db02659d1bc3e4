package org.coppice.cli.internal.writers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.coppice.cli.internal.Failure;

/** Turns an answer into a picture, through Graphviz's program {@code dot}. */
public final class Graphviz {
  static final int MAX_VERTICES = 500;
  static final int MAX_EDGES = 1500;
  private static final int MAX_SECONDS = 120;

  private Graphviz() {}

  public static void checkSize(NamedGraph graph) {
    if (graph.vertexCount() > MAX_VERTICES
        || (graph.edgeCount() > MAX_EDGES && !graph.isTwoSided())) {
      throw Failure.usage(
          "--draw: a graph of "
              + graph.size()
              + " is too big to read (the limit is "
              + MAX_VERTICES
              + " vertices, "
              + MAX_EDGES
              + " edges); use --output FILE.dot or FILE.csv");
    }
  }

  /** {@code format} is "svg" or "png". */
  public static void draw(Report report, String format, Path picture) throws IOException {
    // Files, unlike pipes, cannot fill up and block either side.
    Path source = Files.createTempFile("coppice", ".dot");
    Path errors = Files.createTempFile("coppice", ".log");
    try {
      try (Writer out = Files.newBufferedWriter(source)) {
        Dot.write(report, out);
      }
      ProcessBuilder dot = new ProcessBuilder("dot", "-T" + format);
      if (format.equals("png")) {
        dot.command().add("-Gdpi=144");
        dot.command().add("-Gsize=40,40");
      }
      dot.redirectInput(source.toFile()).redirectOutput(picture.toFile());
      if (run(dot.redirectError(errors.toFile())) != 0) {
        String log = new String(Files.readAllBytes(errors), UTF_8).strip();
        throw Failure.other("--draw: Graphviz failed: " + log.lines().findFirst().orElse(""));
      }
    } finally {
      Files.deleteIfExists(source);
      Files.deleteIfExists(errors);
    }
  }

  private static int run(ProcessBuilder dot) {
    Process process;
    try {
      process = dot.start();
    } catch (IOException e) {
      throw Failure.other(
          "--draw needs Graphviz, but its program \"dot\" is not on the PATH; install it"
              + " (apt install graphviz, brew install graphviz) or use --output FILE.dot");
    }
    try {
      if (process.waitFor(MAX_SECONDS, TimeUnit.SECONDS)) {
        return process.exitValue();
      }
      throw Failure.other(
          "--draw: Graphviz took over " + MAX_SECONDS + " s; use --output FILE.dot");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failure.other("--draw: interrupted");
    } finally {
      process.destroyForcibly();
    }
  }
}
