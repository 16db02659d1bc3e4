package org.coppice.matching.internal.partners;

/**
 * Why the lower ends cannot be met: the two sets of Lovász (1970), and on two sides Hall's.
 *
 * @param part for each vertex, {@link #NEEDY}, {@link #BARRIER}, {@link #OTHER}, or the number of
 *     its odd group
 * @param needed the least of all needy vertices, and one for each odd group
 * @param available the most of the barrier, and the edges from needy vertices to all outside it
 * @param neighbors the vertices that are joined to a needy one and are not needy, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Shortage(int[] part, int groupCount, long needed, long available, int[] neighbors) {
  public static final int OTHER = -1;
  public static final int NEEDY = -2;
  public static final int BARRIER = -3;
}
