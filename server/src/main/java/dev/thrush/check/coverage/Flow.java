package dev.thrush.check.coverage;

import dev.thrush.syntax.tree.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The paths that are still in one row of a match, and those that have fallen out of it. */
final class Flow {
  private final Oracle oracle;
  private final List<Knowledge> fallen = new ArrayList<>();
  private final List<Pattern.Lazy> lazyPatterns = new ArrayList<>();
  private List<Knowledge> paths;
  private boolean mayDiverge;
  private boolean opaque;

  Flow(Oracle oracle, List<Knowledge> paths) {
    this.oracle = oracle;
    this.paths = paths;
  }

  List<Knowledge> paths() {
    return paths;
  }

  List<Knowledge> fallen() {
    return fallen;
  }

  /** Whether the row evaluates something that the rows before it had not. */
  boolean mayDiverge() {
    return mayDiverge;
  }

  /** Whether the row has a pattern that is unknown, so that it may cover anything. */
  boolean isOpaque() {
    return opaque;
  }

  /** The patterns that the row has put off. */
  List<Pattern.Lazy> lazyPatterns() {
    return lazyPatterns;
  }

  void match(Value value, Alternative alternative) {
    List<Knowledge> next = new ArrayList<>(paths.size());
    for (Knowledge path : paths) {
      mayDiverge |=
          alternative.sort() != Alternative.Sort.NEWTYPE && !path.about(value).evaluated();
      addIfAny(next, oracle.matching(path, value, alternative));
      addIfAny(fallen, oracle.excluding(path, value, alternative));
    }
    paths = next;
  }

  void force(Value value) {
    List<Knowledge> next = new ArrayList<>(paths.size());
    for (Knowledge path : paths) {
      mayDiverge |= !path.about(value).evaluated();
      addIfAny(next, oracle.forcing(path, value));
    }
    paths = next;
  }

  /** A test of which nothing is known but that it may go either way. */
  void mayFail() {
    mayDiverge |= !paths.isEmpty();
    fallen.addAll(paths);
  }

  void unknown() {
    opaque = true;
    mayFail();
  }

  /** Tries some alternatives in turn, and goes on with the paths on which any one matched. */
  <T> void anyOf(List<T> choices, BiConsumer<T, Flow> step) {
    List<Knowledge> matched = new ArrayList<>();
    List<Knowledge> rest = paths;
    for (T choice : choices) {
      var inner = new Flow(oracle, rest);
      step.accept(choice, inner);
      matched.addAll(inner.paths);
      rest = inner.fallen;
      mayDiverge |= inner.mayDiverge;
      opaque |= inner.opaque;
    }
    fallen.addAll(rest);
    paths = matched;
  }

  private static void addIfAny(List<Knowledge> list, @Nullable Knowledge path) {
    if (path != null) {
      list.add(path);
    }
  }
}
