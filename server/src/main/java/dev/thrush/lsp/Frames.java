package dev.thrush.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the base protocol's frames: a header part, an empty line and a body. */
final class Frames {
  /** Room for the largest source file, with every character escaped. */
  static final int LARGEST_BODY = 64 << 20;

  private static final int LONGEST_HEADER = 1024;
  private static final String LENGTH = "content-length:";

  private final InputStream input;

  /** What came next on the stream. */
  sealed interface Frame {
    record Body(String text) implements Frame {}

    /** A body above the limit, which has been skipped but for its first characters. */
    record TooLarge(long length, String start) implements Frame {}

    record NoLength() implements Frame {}

    record End() implements Frame {}
  }

  Frames(InputStream input) {
    this.input = new BufferedInputStream(input, 1 << 16);
  }

  Frame next() throws IOException {
    long length = -1;
    boolean started = false;
    for (String line = readLine(); line != null; line = readLine()) {
      if (line.isEmpty() && started) {
        return length < 0 ? new Frame.NoLength() : readBody(length);
      }
      started |= !line.isEmpty();
      // Not only at the line's start: that is how reading recovers after a wrong length.
      int at = line.toLowerCase(Locale.ROOT).lastIndexOf(LENGTH);
      if (at >= 0) {
        length = parseLength(line.substring(at + LENGTH.length()).trim());
      }
    }
    return new Frame.End();
  }

  private static long parseLength(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException malformed) {
      return -1;
    }
  }

  private Frame readBody(long length) throws IOException {
    int kept = length > LARGEST_BODY ? LONGEST_HEADER : (int) length;
    byte[] bytes = input.readNBytes(kept);
    if (bytes.length < kept) {
      return new Frame.End();
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (kept == length) {
      return new Frame.Body(text);
    }
    // Read rather than skipped, since a pipe cannot seek.
    byte[] discarded = new byte[1 << 16];
    for (long left = length - kept; left > 0; ) {
      int count = input.read(discarded, 0, (int) Math.min(left, discarded.length));
      if (count < 0) {
        return new Frame.End();
      }
      left -= count;
    }
    return new Frame.TooLarge(length, text);
  }

  /** The next line, of which a very long one keeps only its end; absent when the input ends. */
  private @Nullable String readLine() throws IOException {
    var line = new StringBuilder();
    for (int next = input.read(); next != '\n'; next = input.read()) {
      if (next < 0) {
        return null;
      }
      if (line.length() == 2 * LONGEST_HEADER) {
        line.delete(0, LONGEST_HEADER);
      }
      if (next != '\r') {
        line.append((char) next);
      }
    }
    return line.toString();
  }
}
