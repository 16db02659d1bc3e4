package org.coppice.io.internal.utilities;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.Lines;

/** Says what the code of a MATPOWER case would change among the values that are read. */
final class MatpowerCode {
  /** The last index, as in "(:, [PD, QD])", and any operator of Octave's after it. */
  private static final Pattern COLUMNS = Pattern.compile(", *(\\[[^\\]]*\\]|\\w+) *\\)\\W?$");

  private static final Set<String> LOAD = Set.of("PD", "QD", "3", "4");
  private static final Set<String> IMPEDANCE = Set.of("BR_R", "BR_X", "BR_B", "3", "4", "5");
  private static final Set<String> UNUSED_OF_BUS =
      Set.of("GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN 5 6 7 8 9 10 11 12 13".split(" "));

  /** The factor that takes megawatts, as generators and ratings have them, to the loads' unit. */
  BigDecimal loadUnits = BigDecimal.ONE;

  /** The line that changes the unit of the loads, or 0. */
  long unitLine;

  private final Lines lines;
  private final ReadOptions options;

  MatpowerCode(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
  }

  /** Takes the assignment "target = value" to a part of this matrix, or to all of it. */
  void changes(String matrix, String target, String value) {
    Matcher index = COLUMNS.matcher(target);
    List<String> columns =
        List.of(
            index.find()
                ? index.group(1).replaceAll("[\\[\\],]", " ").strip().split(" +")
                : new String[] {":"});
    switch (matrix) {
      case "bus" -> changesBuses(columns, target, value);
      case "gen" -> {
        if (options.ownLoads) {
          note("generators", "changes the generators");
        }
      }
      case "branch" -> {
        if (options.readsWeights() || !IMPEDANCE.containsAll(columns)) {
          changesMatrix(IMPEDANCE.containsAll(columns) ? "impedances" : "code");
        }
      }
      default -> {}
    }
  }

  private void changesBuses(List<String> columns, String target, String value) {
    if (!columns.stream().allMatch(c -> LOAD.contains(c) || UNUSED_OF_BUS.contains(c))) {
      changesMatrix("code");
    } else if (options.ownLoads
        && columns.stream().anyMatch(LOAD::contains)
        && !changesUnit(target.replace(" ", ""), value)) {
      note("loads", "changes the loads, perhaps by a power factor,");
    }
  }

  /** Recognizes a division of all Pd and Qd by a thousand or a million, as from kW to MW. */
  private boolean changesUnit(String target, String value) {
    String factor = value.startsWith(target) ? value.substring(target.length()) : "";
    boolean kilo = factor.matches("\\.?/(1[eE]\\+?0?3|1000|10\\^3)|\\.?\\*(1[eE]-0?3|0?\\.001)");
    boolean mega = factor.matches("\\.?/(1[eE]\\+?0?6|1000000|10\\^6)|\\.?\\*1[eE]-0?6");
    if (!(kilo || mega) || unitLine > 0 || !target.matches(".*\\(:,\\[(PD,?QD|3,?4)\\]\\)")) {
      return false;
    }
    loadUnits = BigDecimal.TEN.pow(kilo ? 3 : 6);
    unitLine = lines.number;
    return true;
  }

  void changesMatrix(String topic) {
    note(topic, "changes a matrix, perhaps its units,");
  }

  private void note(String topic, String what) {
    lines.notes.add(
        topic, lines.number, "this line " + what + " but is not run; took the numbers as written");
  }

  /** {@code converted} names the values that were brought to the unit of the loads. */
  void noteUnit(List<String> converted) {
    if (unitLine > 0) {
      lines.notes.add(
          "unit",
          unitLine,
          "this line turns the loads into MW but is not run; took them as written"
              + (converted.isEmpty()
                  ? ""
                  : ", and multiplied the "
                      + String.join(" and the ", converted)
                      + " by "
                      + loadUnits
                      + " to match"));
    }
  }
}
