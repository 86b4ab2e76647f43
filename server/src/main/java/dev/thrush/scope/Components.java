package dev.thrush.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Strongly connected components, by Tarjan's algorithm with an explicit stack. */
final class Components {
  private static final int DONE = Integer.MAX_VALUE;

  private final int[][] edges;
  private final int[] order;
  private final int[] lowest;
  private final int[] nextEdge;
  private final int[] path;
  private final int[] open;
  private final List<Component> found = new ArrayList<>();
  private int visited;
  private int openCount;

  /** Vertices that reach each other, in ascending order. */
  @SuppressWarnings("ArrayRecordComponent")
  record Component(int[] vertices, boolean cyclic) {}

  private Components(int[][] edges) {
    this.edges = edges;
    order = new int[edges.length];
    lowest = new int[edges.length];
    nextEdge = new int[edges.length];
    path = new int[edges.length];
    open = new int[edges.length];
  }

  /** The components, each after those that it has an edge to, and otherwise in ascending order. */
  static List<Component> of(int[][] edges) {
    var search = new Components(edges);
    for (int vertex = 0; vertex < edges.length; vertex++) {
      if (search.order[vertex] == 0) {
        search.explore(vertex);
      }
    }
    return search.found;
  }

  private void explore(int root) {
    int depth = 0;
    path[0] = root;
    enter(root);
    while (depth >= 0) {
      int vertex = path[depth];
      if (nextEdge[vertex] < edges[vertex].length) {
        int target = edges[vertex][nextEdge[vertex]++];
        if (order[target] == 0) {
          path[++depth] = target;
          enter(target);
        } else {
          lowest[vertex] = Math.min(lowest[vertex], order[target]);
        }
        continue;
      }
      depth--;
      if (lowest[vertex] == order[vertex]) {
        close(vertex);
      } else {
        lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[vertex]);
      }
    }
  }

  private void enter(int vertex) {
    order[vertex] = ++visited;
    lowest[vertex] = visited;
    open[openCount++] = vertex;
  }

  private void close(int root) {
    int end = openCount;
    do {
      order[open[--openCount]] = DONE;
    } while (open[openCount] != root);
    int[] vertices = Arrays.copyOfRange(open, openCount, end);
    Arrays.sort(vertices);
    boolean cyclic = vertices.length > 1;
    for (int target : edges[root]) {
      cyclic |= target == root;
    }
    found.add(new Component(vertices, cyclic));
  }
}
