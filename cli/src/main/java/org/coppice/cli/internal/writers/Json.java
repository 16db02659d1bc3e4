package org.coppice.cli.internal.writers;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import org.coppice.graph.WeightCurve;

/**
 * Streams an answer as one JSON object on one line, with vertices and edges by name. A general JSON
 * library, started cold, takes longer to write a large matching than the search takes to find it.
 */
public final class Json {
  private final NamedGraph graph;
  private final Writer out;
  private final char[] buffer = new char[1 << 14];
  private int size;

  /** Whether a value has just ended, so that another needs a comma. */
  private boolean afterValue;

  private Json(NamedGraph graph, Writer out) {
    this.graph = graph;
    this.out = out;
  }

  public static void write(Report report, Writer out) throws IOException {
    Json json = new Json(report.graph(), out);
    json.startObject();
    json.key("vertices").number(report.graph().vertexCount());
    json.key("edges").number(report.graph().edgeCount());
    report.writeJson(json);
    json.endObject();
    json.put('\n');
    json.drain();
  }

  public Json key(String key) throws IOException {
    text(key);
    put(':');
    afterValue = false;
    return this;
  }

  public void startObject() throws IOException {
    open('{');
  }

  public void endObject() throws IOException {
    close('}');
  }

  public void number(long value) throws IOException {
    literal(Long.toString(value));
  }

  public void number(BigDecimal value) throws IOException {
    literal(Summary.number(value));
  }

  public void bool(boolean value) throws IOException {
    literal(Boolean.toString(value));
  }

  public void unknown() throws IOException {
    literal("null");
  }

  public void text(String value) throws IOException {
    open('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        put('\\');
        put(c);
      } else if (Escapes.isUnsafe(c)) {
        put(Escapes.spelledOut(c));
      } else {
        put(c);
      }
    }
    close('"');
  }

  public void ranges(int[][] ranges) throws IOException {
    open('[');
    for (int[] range : ranges) {
      literal("[" + range[0] + "," + range[1] + "]");
    }
    close(']');
  }

  public void curve(int[] counts, WeightCurve curve) throws IOException {
    open('[');
    for (int count : counts) {
      open('[');
      number(count);
      number(curve.weight(count));
      close(']');
    }
    close(']');
  }

  public void vertices(int[] vertices) throws IOException {
    open('[');
    for (int vertex : vertices) {
      text(graph.name(vertex));
    }
    close(']');
  }

  public void groups(int count, IntFunction<int[]> members) throws IOException {
    open('[');
    for (int group = 0; group < count; group++) {
      vertices(members.apply(group));
    }
    close(']');
  }

  public void edges(int[] edges) throws IOException {
    open('[');
    for (int edge : edges) {
      edge(edge);
    }
    close(']');
  }

  public void deductions(int[] edges, IntFunction<String> reason) throws IOException {
    open('[');
    for (int edge : edges) {
      startObject();
      key("edge").edge(edge);
      key("reason").text(reason.apply(edge));
      endObject();
    }
    close(']');
  }

  private void edge(int edge) throws IOException {
    open('[');
    text(graph.name(graph.source(edge)));
    text(graph.name(graph.target(edge)));
    if (graph.isMultigraph()) {
      number(edge + 1);
    }
    close(']');
  }

  private void open(char bracket) throws IOException {
    separate();
    put(bracket);
    afterValue = false;
  }

  private void close(char bracket) throws IOException {
    put(bracket);
    afterValue = true;
  }

  private void literal(String value) throws IOException {
    separate();
    put(value);
    afterValue = true;
  }

  private void separate() throws IOException {
    if (afterValue) {
      put(',');
    }
  }

  private void put(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      put(text.charAt(i));
    }
  }

  private void put(char c) throws IOException {
    if (size == buffer.length) {
      drain();
    }
    buffer[size++] = c;
  }

  private void drain() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
