package dev.thrush.library.format;

import java.nio.ByteBuffer;

/**
 * The bytes of one indexed package: a header, a sorted index of records, the offsets of shared
 * parts (texts, modules, names, heads and exports), and the data. Opening one decodes only the
 * index.
 */
public final class Pack {
  /** Raise it, here and in Pack.hs, with any change to what the indexer writes. */
  public static final int VERSION = 2;

  private static final int MAGIC = 0x54485255;
  private static final int HEADER_SIZE = 16;
  private static final int ENTRY_WORDS = 3;
  private static final int ENTRY_SIZE = ENTRY_WORDS * Integer.BYTES;
  private static final int[] NO_OFFSETS = {};

  private final byte[] bytes;
  private final int entryCount;

  /** The index: for each record, the two words of its key and then its offset. */
  private final int[] entries;

  private final int partCount;

  /** The kinds of record. */
  enum Section {
    EXPORTS,
    CONTENTS,
    ENTITIES,
    INSTANCES,
    FAMILY_INSTANCES,
    COMPLETE_SETS,
    DOCUMENTATION;

    /** The high word of a record's key. The order of the sections is part of the format. */
    @SuppressWarnings("EnumOrdinal")
    int hash(String subject) {
      return subject.hashCode() * 8 + ordinal();
    }
  }

  public Pack(byte[] bytes) {
    this.bytes = bytes;
    if (bytes.length < HEADER_SIZE || word(0) != MAGIC || word(4) != VERSION) {
      throw new DamagedPackException("it has another format");
    }
    entryCount = word(8);
    partCount = word(12);
    if ((entryCount | partCount) < 0
        || HEADER_SIZE + (long) entryCount * ENTRY_SIZE + partCount * 4L > bytes.length) {
      throw new DamagedPackException("it is cut short");
    }
    entries = new int[entryCount * ENTRY_WORDS];
    ByteBuffer.wrap(bytes).position(HEADER_SIZE).asIntBuffer().get(entries);
  }

  byte[] bytes() {
    return bytes;
  }

  int partCount() {
    return partCount;
  }

  int partOffset(int part) {
    return word(HEADER_SIZE + entryCount * ENTRY_SIZE + part * 4);
  }

  /** The offsets of a subject's records, and of any whose subject has the same hash. */
  int[] find(Section section, String subject) {
    long base = (long) section.hash(subject) << 32;
    return between(base + Integer.MIN_VALUE, base + Integer.MAX_VALUE);
  }

  /** Whether {@link #find(Section, String)} would give anything. */
  boolean has(Section section, String subject) {
    int hash = section.hash(subject);
    int first = firstFrom(((long) hash << 32) + Integer.MIN_VALUE);
    return first < entryCount && entries[first * ENTRY_WORDS] == hash;
  }

  /** As {@link #find(Section, String)}, for one key. */
  int[] find(Section section, String subject, String key) {
    long wanted = ((long) section.hash(subject) << 32) + key.hashCode();
    return between(wanted, wanted);
  }

  private int firstFrom(long least) {
    int first = 0;
    int limit = entryCount;
    while (first < limit) {
      int middle = (first + limit) >>> 1;
      if (sortKey(middle) < least) {
        first = middle + 1;
      } else {
        limit = middle;
      }
    }
    return first;
  }

  private int[] between(long least, long greatest) {
    int first = firstFrom(least);
    int limit = first;
    while (limit < entryCount && sortKey(limit) <= greatest) {
      limit++;
    }
    int[] offsets = limit == first ? NO_OFFSETS : new int[limit - first];
    for (int index = 0; index < offsets.length; index++) {
      offsets[index] = entries[(first + index) * ENTRY_WORDS + 2];
    }
    return offsets;
  }

  private long sortKey(int entry) {
    return ((long) entries[entry * ENTRY_WORDS] << 32) + entries[entry * ENTRY_WORDS + 1];
  }

  private int word(int offset) {
    return bytes[offset] << 24
        | (bytes[offset + 1] & 0xFF) << 16
        | (bytes[offset + 2] & 0xFF) << 8
        | (bytes[offset + 3] & 0xFF);
  }
}
