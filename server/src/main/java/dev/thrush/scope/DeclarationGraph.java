package dev.thrush.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A graph over some of a module's declarations, which are known by position. */
final class DeclarationGraph {
  private static final int ABSENT = -1;

  private final int[] vertexAt;
  private final List<Integer> positions = new ArrayList<>();
  private final List<List<Integer>> edges = new ArrayList<>();

  DeclarationGraph(int declarations) {
    vertexAt = new int[declarations];
    Arrays.fill(vertexAt, ABSENT);
  }

  void add(int position) {
    vertexAt[position] = positions.size();
    positions.add(position);
    edges.add(new ArrayList<>(0));
  }

  List<Integer> positions() {
    return positions;
  }

  /** Adds an edge, unless one of its ends is not in the graph. */
  void connect(int from, int to) {
    if (from >= 0 && to >= 0 && vertexAt[from] != ABSENT && vertexAt[to] != ABSENT) {
      edges.get(vertexAt[from]).add(vertexAt[to]);
    }
  }

  /** The components in dependency order, with positions for vertices. */
  List<Components.Component> components() {
    int[][] targets = new int[edges.size()][];
    for (int vertex = 0; vertex < targets.length; vertex++) {
      List<Integer> list = edges.get(vertex);
      targets[vertex] = new int[list.size()];
      for (int index = 0; index < list.size(); index++) {
        targets[vertex][index] = list.get(index);
      }
    }
    List<Components.Component> components = Components.of(targets);
    for (Components.Component component : components) {
      int[] vertices = component.vertices();
      for (int index = 0; index < vertices.length; index++) {
        vertices[index] = positions.get(vertices[index]);
      }
    }
    return components;
  }
}
