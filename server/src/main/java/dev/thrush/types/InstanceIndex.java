package dev.thrush.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Class or family instances, filed as {@link Environment#instances} asks for them. */
public final class InstanceIndex<T> {
  private final Map<Name, Shelf<T>> shelves = new HashMap<>();

  /** The instances of one class or family. */
  private static final class Shelf<T> {
    final List<T> all = new ArrayList<>(2);
    final List<T> keyless = new ArrayList<>(0);
    final Map<Name, List<T>> byKey = new HashMap<>(4);
  }

  /** The two lists as one, which is one of them if the other is empty. */
  public static <T> List<T> joined(List<T> first, List<T> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return second.isEmpty() ? first : second;
    }
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  public void add(Name owner, @Nullable Name key, T instance) {
    Shelf<T> shelf = shelves.computeIfAbsent(owner, name -> new Shelf<>());
    shelf.all.add(instance);
    if (key == null) {
      shelf.keyless.add(instance);
    } else {
      shelf.byKey.computeIfAbsent(key, name -> new ArrayList<>(1)).add(instance);
    }
  }

  /** Takes back the very object that {@link #add} was given. */
  public void remove(Name owner, @Nullable Name key, T instance) {
    Shelf<T> shelf = requireNonNull(shelves.get(owner));
    shelf.all.removeIf(other -> other == instance);
    requireNonNull(key == null ? shelf.keyless : shelf.byKey.get(key))
        .removeIf(other -> other == instance);
  }

  /** A list that later additions leave as it is. */
  public List<T> find(Name owner, @Nullable Name key) {
    Shelf<T> shelf = shelves.get(owner);
    if (shelf == null) {
      return List.of();
    }
    return List.copyOf(
        key == null ? shelf.all : joined(shelf.byKey.getOrDefault(key, List.of()), shelf.keyless));
  }
}
