package dev.thrush.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of interfaces, by slot. Sets share their unchanged chunks, so the closures of a
 * project's modules take far less than quadratic time and space.
 */
final class ModuleSet {
  static final ModuleSet EMPTY = new ModuleSet(new Chunk[0]);

  private static final int CHUNK_SIZE = 32;

  private final @Nullable Chunk[] chunks;

  private static final class Chunk {
    final @Nullable ModuleInterface[] members = new ModuleInterface[CHUNK_SIZE];
  }

  private ModuleSet(@Nullable Chunk[] chunks) {
    this.chunks = chunks;
  }

  @Nullable ModuleInterface get(int slot) {
    Chunk chunk = chunkAt(slot / CHUNK_SIZE);
    return chunk == null ? null : chunk.members[slot % CHUNK_SIZE];
  }

  List<ModuleInterface> members() {
    List<ModuleInterface> members = new ArrayList<>();
    for (int slot = 0; slot < chunks.length * CHUNK_SIZE; slot++) {
      ModuleInterface member = get(slot);
      if (member != null) {
        members.add(member);
      }
    }
    return members;
  }

  ModuleSet with(ModuleInterface module) {
    var chunk = new Chunk();
    chunk.members[module.slot() % CHUNK_SIZE] = module;
    @Nullable Chunk[] single = new Chunk[module.slot() / CHUNK_SIZE + 1];
    single[single.length - 1] = chunk;
    return union(new ModuleSet(single));
  }

  /** Both sets' members. A module's real interface displaces that of its boot file. */
  ModuleSet union(ModuleSet other) {
    if (chunks.length == 0 || other.chunks.length == 0) {
      return chunks.length == 0 ? other : this;
    }
    @Nullable Chunk[] merged = new Chunk[Math.max(chunks.length, other.chunks.length)];
    for (int index = 0; index < merged.length; index++) {
      merged[index] = union(chunkAt(index), other.chunkAt(index));
    }
    return new ModuleSet(merged);
  }

  private @Nullable Chunk chunkAt(int index) {
    return index < chunks.length ? chunks[index] : null;
  }

  private static @Nullable Chunk union(@Nullable Chunk first, @Nullable Chunk second) {
    if (first == second || first == null || second == null) {
      return first == null ? second : first;
    }
    var merged = new Chunk();
    boolean isFirst = true;
    boolean isSecond = true;
    for (int index = 0; index < CHUNK_SIZE; index++) {
      ModuleInterface one = first.members[index];
      ModuleInterface other = second.members[index];
      ModuleInterface kept = one == null || (one.boot() && other != null) ? other : one;
      merged.members[index] = kept;
      isFirst &= kept == one;
      isSecond &= kept == other;
    }
    if (isFirst || isSecond) {
      return isFirst ? first : second;
    }
    return merged;
  }
}
