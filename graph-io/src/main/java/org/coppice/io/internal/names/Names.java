package org.coppice.io.internal.names;

import org.coppice.io.internal.text.Text;

/** The names of the vertices 0 to count - 1. No implementation holds a String for each. */
public interface Names {
  int NONE = -1;

  int count();

  String name(int vertex);

  /** Returns the vertex of this name, or NONE. */
  int vertex(String name);

  static String unknown(String noun, String name) {
    return "the graph has no " + noun + " " + Text.quote(name);
  }
}
