package org.coppice.io.internal.edges;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.graph.Goal;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The settings of a reader, which changes only its own fresh copy of them. */
public final class ReadOptions implements Cloneable {
  public enum Header {
    DETECT,
    PRESENT,
    ABSENT
  }

  /** Picks the edges that have this value in this column. */
  public record Condition(String column, String value) {
    /** Returns whether every edge has this column, though a file's own of that name comes first. */
    public boolean isBuiltIn() {
      return column.equalsIgnoreCase("row") || column.equalsIgnoreCase("ends");
    }
  }

  public @Nullable Charset encoding;
  public boolean multigraph;
  public boolean directed;
  public boolean bipartite;
  public boolean twoWay;
  public boolean zeros;
  public boolean resistances;
  public boolean ownLoads;
  public boolean costs;
  public Header header = Header.DETECT;

  /** 0 to detect it. */
  public byte separator;

  /** Taken without detection if it splits the rows evenly, or 0. */
  public byte preferredSeparator;

  public @Nullable String sourceColumn;
  public @Nullable String targetColumn;
  public @Nullable String statusColumn;
  public @Nullable String weightColumn;
  public @Nullable String capacityColumn;
  public @Nullable String labels;
  public boolean statuses = true;

  /** Null unless weights are asked for. */
  public @Nullable Goal goal;

  public List<Condition> skipIf = List.of();
  public List<Condition> mandatoryIf = List.of();
  public List<Condition> closedIf = List.of();
  public @Nullable Path mandatoryFile;

  public ReadOptions copy() {
    try {
      return (ReadOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public boolean readsWeights() {
    return goal != null || resistances;
  }

  /** Returns whether a setting was given that only a table can have. */
  public boolean describesTable() {
    return header != Header.DETECT || separator != 0 || sourceColumn != null;
  }

  /** Returns whether one of these is a heading that the settings name. */
  public boolean namesOneOf(List<String> cells) {
    return Stream.concat(namedColumns().stream(), conditions().map(Condition::column))
        .anyMatch(name -> !Text.isInteger(name) && Text.indexOf(cells, name) >= 0);
  }

  public Stream<Condition> conditions() {
    return Stream.of(skipIf, mandatoryIf, closedIf).flatMap(List::stream);
  }

  /** Returns whether a setting needs a column of the edges. */
  public boolean namesColumns() {
    return !namedColumns().isEmpty() || conditions().findAny().isPresent();
  }

  /** Returns the columns or attributes of the edges that the settings name and need. */
  public List<String> namedColumns() {
    return Stream.concat(
            Stream.of(sourceColumn, targetColumn, statusColumn, weightColumn, capacityColumn),
            conditions().filter(condition -> !condition.isBuiltIn()).map(Condition::column))
        .filter(Objects::nonNull)
        .toList();
  }
}
