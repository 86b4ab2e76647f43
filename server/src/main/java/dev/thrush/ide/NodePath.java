package dev.thrush.ide;

import dev.thrush.syntax.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes around a place, from the innermost out to the top-level declaration or header. */
public record NodePath(List<Node> nodes) {
  public <T extends Node> @Nullable T innermost(Class<T> sort) {
    for (Node node : nodes) {
      if (sort.isInstance(node)) {
        return sort.cast(node);
      }
    }
    return null;
  }

  /** The nodes of one sort, innermost first. */
  public <T extends Node> List<T> all(Class<T> sort) {
    return nodes.stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  public @Nullable Node parentOf(Node child) {
    for (int index = 0; index + 1 < nodes.size(); index++) {
      if (nodes.get(index) == child) {
        return nodes.get(index + 1);
      }
    }
    return null;
  }
}
