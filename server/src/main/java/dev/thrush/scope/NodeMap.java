package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Node;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table keyed by node identity. It hashes spans, which is much cheaper than giving every node an
 * identity hash, and allocates nothing while it is empty.
 */
final class NodeMap<K extends Node, V> {
  private static final Object[] EMPTY = new Object[0];

  /** Keys at even positions, each followed by its value. */
  private @Nullable Object[] slots = EMPTY;

  private int size;

  @SuppressWarnings("unchecked")
  @Nullable V get(K key) {
    return size == 0 ? null : (V) slots[find(key) + 1];
  }

  void put(K key, V value) {
    if (3 * (size + 1) > slots.length) {
      grow();
    }
    int slot = find(key);
    if (slots[slot] == null) {
      slots[slot] = key;
      size++;
    }
    slots[slot + 1] = value;
  }

  @SuppressWarnings("unchecked")
  void forEach(BiConsumer<K, V> action) {
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] != null) {
        action.accept((K) slots[slot], (V) requireNonNull(slots[slot + 1]));
      }
    }
  }

  private int find(Node key) {
    Span span = key.span();
    int mask = slots.length - 2;
    int slot = (((span.start() * 31 + span.end()) * 0x9E3779B9) >>> 8) & mask;
    while (slots[slot] != null && slots[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void grow() {
    @Nullable Object[] old = slots;
    slots = new Object[Math.max(8, old.length * (old.length < 128 ? 4 : 2))];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] instanceof Node key) {
        int slot = find(key);
        slots[slot] = key;
        slots[slot + 1] = old[from + 1];
      }
    }
  }
}
