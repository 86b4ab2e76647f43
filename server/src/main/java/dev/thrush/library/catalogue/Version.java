package dev.thrush.library.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A version of a package or of GHC. Trailing zeros count, as in Cabal: 1.0 comes before 1.0.0. */
public record Version(List<Integer> parts) implements Comparable<Version> {
  /** Absent unless the text is numbers with dots between them. */
  public static @Nullable Version parse(String text) {
    List<Integer> parts = new ArrayList<>();
    int value = -1;
    for (int index = 0; index <= text.length(); index++) {
      char character = index < text.length() ? text.charAt(index) : '.';
      if (character == '.' && value >= 0) {
        parts.add(value);
        value = -1;
      } else if (character >= '0' && character <= '9' && value < 100_000_000) {
        value = Math.max(value, 0) * 10 + character - '0';
      } else {
        return null;
      }
    }
    return new Version(List.copyOf(parts));
  }

  public static Version of(Integer... parts) {
    return new Version(List.of(parts));
  }

  /** A part, or zero past the last. */
  public int part(int index) {
    return index < parts.size() ? parts.get(index) : 0;
  }

  @Override
  public int compareTo(Version other) {
    for (int index = 0; index < Math.min(parts.size(), other.parts.size()); index++) {
      if (part(index) != other.part(index)) {
        return Integer.compare(part(index), other.part(index));
      }
    }
    return Integer.compare(parts.size(), other.parts.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version version && parts.equals(version.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int part : parts) {
      text.append(text.isEmpty() ? "" : ".").append(part);
    }
    return text.toString();
  }
}
