package org.coppice.matching.internal.weighted.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Events by time, in a radix heap (Ahuja, Mehlhorn, Orlin and Tarjan, 1990). Adding one is an
 * append, which matters because most never come up. Those of one time come first in, first out, so
 * trees grow breadth first over tight edges.
 *
 * <p>The buckets share their blocks of memory, so the queue takes 24 bytes for each event that it
 * holds at one time, however they move between the buckets.
 */
final class EventQueue {
  /** What may be due. */
  enum Kind {
    /** The arc from the even vertex is tight. */
    EDGE,
    /** The first edge that waits at the free leader is tight. */
    WAITING_EDGE,
    /** The dual of the odd blossom with this leader is zero. */
    EMPTY_BLOSSOM,
    /** The even vertex is at its floor. */
    FLOOR,
    /** The root can be planted, as the tree whose number stands in place of the arc. */
    ROOT
  }

  /** Is shown events, one at a time. */
  interface Reader {
    /** Returns whether this event was the one sought. */
    boolean read(Kind kind, int tree, int vertex, long arc);
  }

  /** Is told of a run of EDGE events that are about to be taken. */
  interface Lookahead {
    /** Receives their arcs, in an array that it may overwrite. */
    void expect(long[] arcs, int count);
  }

  private static final Kind[] KINDS = Kind.values();

  /** An event is three longs: its time; its vertex, kind and tree; and its arc. */
  private static final int STRIDE = 3;

  private static final int TREE_BITS = 30;
  private static final int KIND_BITS = 3;

  // The events in the block that each bucket keeps, and in those that they share.
  private static final int OWN_BLOCK = 8;
  private static final int SHARED_BLOCK = 64;

  private static final class Block {
    final long[] cells;
    int end;
    @Nullable Block next;

    Block(int events) {
      cells = new long[STRIDE * events];
    }
  }

  /** A place in bucket 0. */
  private static final class Cursor {
    Block block = UNUSED;
    int at;

    void moveTo(Block newBlock, int newAt) {
      block = newBlock;
      at = newAt;
    }

    /** Says whether an event is here, after moving on from a block that is used up. */
    boolean hasEvent() {
      if (at == block.end && block.next != null) {
        moveTo(block.next, 0);
      }
      return at < block.end;
    }
  }

  /** Stands for a bucket that never had an event. It is always full, so nothing writes to it. */
  private static final Block UNUSED = new Block(0);

  /** Bucket b holds the events whose time first differs from now in bit b - 1; bucket 0, none. */
  private final Block[] firstBlock = new Block[Long.SIZE];

  private final Block[] lastBlock = new Block[Long.SIZE];
  private @Nullable Block spare;

  /** Bit b says whether bucket b has events. */
  private long filled;

  // The next event to take, and the next to preview, which is so many places behind it.
  private final Cursor head = new Cursor();
  private final Cursor ahead = new Cursor();
  private long lead;

  private long now;
  private long size;

  private final Lookahead lookahead;
  private final long[] comingArcs = new long[SHARED_BLOCK];

  EventQueue(Lookahead lookahead) {
    this.lookahead = lookahead;
    Arrays.fill(firstBlock, UNUSED);
    firstBlock[0] = new Block(OWN_BLOCK);
    System.arraycopy(firstBlock, 0, lastBlock, 0, Long.SIZE);
    empty(0);
  }

  /** Returns the time of the event last taken. No event is earlier. */
  long now() {
    return now;
  }

  /** Counts the events that hold memory: those of this moment do so until the clock moves. */
  long size() {
    return size;
  }

  /** Drops all events, and sets the clock. */
  void restartAt(long time) {
    while (filled != 0) {
      empty(Long.numberOfTrailingZeros(filled));
    }
    size = 0;
    now = time;
  }

  @SuppressWarnings("EnumOrdinal") // It is only read back through KINDS.
  void add(long time, Kind kind, int tree, int vertex, long arc) {
    append(time, ((((long) vertex << KIND_BITS) | kind.ordinal()) << TREE_BITS) | tree, arc);
    size++;
  }

  /**
   * Takes the next event, moves the clock to it, and shows it unless it has lapsed. Returns false
   * if none is left before the limit, and the queue must then be restarted.
   */
  boolean takeBefore(long limit, boolean[] standing, Reader reader) {
    while (now < limit) {
      if (head.hasEvent()) {
        if (head.at == 0 && head.block != firstBlock[0]) {
          announce(head.block);
        }
        lead--;
        if (show(head, standing, reader)) {
          return true;
        }
      } else if (!advance(limit, standing)) {
        break;
      }
    }
    return false;
  }

  /** Shows the events of this moment behind the next, each once at most, until one is sought. */
  boolean preview(boolean[] standing, Reader reader) {
    if (lead <= 0) {
      if (!head.hasEvent()) {
        return false;
      }
      ahead.moveTo(head.block, head.at + STRIDE);
      lead = 1;
    }
    while (ahead.hasEvent()) {
      lead++;
      if (show(ahead, standing, reader)) {
        return true;
      }
    }
    return false;
  }

  private static boolean show(Cursor cursor, boolean[] standing, Reader reader) {
    long owner = cursor.block.cells[cursor.at + 1];
    long arc = cursor.block.cells[cursor.at + 2];
    cursor.at += STRIDE;
    int vertex = (int) (owner >>> (TREE_BITS + KIND_BITS));
    return standing[treeOf(owner)] && reader.read(kindOf(owner), treeOf(owner), vertex, arc);
  }

  private void announce(Block block) {
    int count = 0;
    for (int i = 0; i < block.end; i += STRIDE) {
      if (kindOf(block.cells[i + 1]) == Kind.EDGE) {
        comingArcs[count++] = block.cells[i + 2];
      }
    }
    lookahead.expect(comingArcs, count);
  }

  private static Kind kindOf(long owner) {
    return KINDS[(int) (owner >>> TREE_BITS) & ((1 << KIND_BITS) - 1)];
  }

  private static int treeOf(long owner) {
    return (int) owner & ((1 << TREE_BITS) - 1);
  }

  /** Moves the clock to the first bucket's earliest event, and spreads that bucket below. */
  private boolean advance(long limit, boolean[] standing) {
    empty(0);
    if (filled == 0) {
      return false;
    }
    int bucket = Long.numberOfTrailingZeros(filled);
    long earliest = earliestIn(bucket);
    if (earliest >= limit) {
      return false;
    }
    now = earliest;
    Block first = firstBlock[bucket];
    spread(first, limit, standing);
    // Each block is given back at once, for the buckets below to take.
    for (Block block = first.next; block != null; block = first.next) {
      spread(block, limit, standing);
      releaseAfter(first, block);
    }
    empty(bucket);
    return true;
  }

  private long earliestIn(int bucket) {
    long earliest = Long.MAX_VALUE;
    for (Block block = firstBlock[bucket]; block != null; block = block.next) {
      for (int i = 0; i < block.end; i += STRIDE) {
        earliest = Math.min(earliest, block.cells[i]);
      }
    }
    return earliest;
  }

  private void spread(Block block, long limit, boolean[] standing) {
    long[] cells = block.cells;
    for (int i = 0; i < block.end; i += STRIDE) {
      if (cells[i] < limit && standing[treeOf(cells[i + 1])]) {
        append(cells[i], cells[i + 1], cells[i + 2]);
        size++;
      }
    }
  }

  private void append(long time, long owner, long arc) {
    int bucket = Long.SIZE - Long.numberOfLeadingZeros(time ^ now);
    Block block = lastBlock[bucket];
    if (block.end == block.cells.length) {
      block = extend(bucket);
    }
    int end = block.end;
    block.cells[end] = time;
    block.cells[end + 1] = owner;
    block.cells[end + 2] = arc;
    block.end = end + STRIDE;
    filled |= 1L << bucket;
  }

  private Block extend(int bucket) {
    Block block;
    if (firstBlock[bucket] == UNUSED) {
      block = new Block(OWN_BLOCK);
      firstBlock[bucket] = block;
    } else {
      block = spare == null ? new Block(SHARED_BLOCK) : spare;
      spare = block.next;
      block.next = null;
      lastBlock[bucket].next = block;
    }
    lastBlock[bucket] = block;
    return block;
  }

  private void empty(int bucket) {
    Block first = firstBlock[bucket];
    for (Block block = first.next; block != null; block = first.next) {
      releaseAfter(first, block);
    }
    size -= first.end / STRIDE;
    first.end = 0;
    lastBlock[bucket] = first;
    filled &= ~(1L << bucket);
    if (bucket == 0) {
      head.moveTo(first, 0);
      lead = 0;
    }
  }

  private void releaseAfter(Block first, Block block) {
    size -= block.end / STRIDE;
    block.end = 0;
    first.next = block.next;
    block.next = spare;
    spare = block;
  }
}
