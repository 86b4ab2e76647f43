package dev.thrush.analysis;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gives things small dense numbers, for use as positions in sets. */
final class Numbering<T> {
  private final Map<T, Integer> numbers = new ConcurrentHashMap<>();

  synchronized int numberOf(T thing) {
    Integer known = numbers.putIfAbsent(thing, numbers.size());
    return known == null ? numbers.size() - 1 : known;
  }

  /** The number that a thing has been given, or -1. */
  int find(T thing) {
    return numbers.getOrDefault(thing, -1);
  }
}
