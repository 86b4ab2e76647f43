package dev.thrush.project;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds source files, and reads them as people save them. */
public final class SourceFiles {
  /** The size in bytes above which a file is refused. */
  public static final int SIZE_LIMIT = 10 * 1024 * 1024;

  private static final Set<String> BUILD_FOLDERS =
      Set.of("dist", "dist-newstyle", "dist-ghc", "dist-install", "node_modules", "_darcs");

  private SourceFiles() {}

  /** A file above {@link #SIZE_LIMIT}. */
  public static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;

    TooLargeException() {
      super("the file is larger than 10 MB, the most that Thrush reads");
    }
  }

  /** Reads a regular file. Line ends stay as they are. */
  public static DecodedFile read(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw new IOException("it is not a regular file");
    }
    if (attributes.size() > SIZE_LIMIT) {
      throw new TooLargeException();
    }
    return decode(Files.readAllBytes(file));
  }

  /** Decodes UTF-8, or UTF-16 or UTF-32 that its first bytes give away. */
  public static DecodedFile decode(byte[] bytes) {
    Charset wide = wideEncoding(bytes);
    if (wide != null) {
      String text = new String(bytes, wide);
      return new DecodedFile(text.startsWith("\uFEFF") ? text.substring(1) : text, List.of());
    }
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    String text = new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0
        ? new DecodedFile(text, List.of())
        : decodeMixed(ByteBuffer.wrap(bytes, start, bytes.length - start));
  }

  public static boolean isHaskell(Path file) {
    String name = file.toString();
    return name.endsWith(".hs")
        || name.endsWith(".lhs")
        || name.endsWith(".hs-boot")
        || name.endsWith(".lhs-boot");
  }

  /** A path with its links resolved; as it is, if it leads nowhere. */
  public static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }

  /** Whether a folder holds a build tool's or version control's files, and none of the user's. */
  public static boolean isSkipped(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.startsWith(".") || BUILD_FOLDERS.contains(name);
  }

  /** The Haskell files under a folder, sorted. A folder that links lead to twice is seen once. */
  public static List<Path> under(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    collect(folder, new HashSet<>(), found);
    Collections.sort(found);
    return found;
  }

  private static void collect(Path folder, Set<Path> seen, List<Path> found) throws IOException {
    if (!seen.add(folder.toRealPath())) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (isSkipped(entry)) {
          continue;
        }
        if (isHaskell(entry) && Files.isRegularFile(entry)) {
          found.add(entry);
        } else if (Files.isDirectory(entry) && Files.isReadable(entry)) {
          collect(entry, seen, found);
        }
      }
    }
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // With no mark, two ASCII characters in UTF-16 still differ from any source text in UTF-8.
    boolean even = bytes.length >= 4 && bytes.length % 2 == 0;
    if (startsWith(bytes, 0xFF, 0xFE) || (even && bytes[0] > 0 && (bytes[1] | bytes[3]) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (even && bytes[1] > 0 && (bytes[0] | bytes[2]) == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index == bytes.length || bytes[index] != (byte) mark[index]) {
        return false;
      }
    }
    return true;
  }

  private static DecodedFile decodeMixed(ByteBuffer input) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer output = CharBuffer.allocate(input.remaining());
    List<Integer> legacy = new ArrayList<>();
    while (decoder.decode(input, output, true).isError()) {
      legacy.add(output.position());
      output.put((char) (input.get() & 0xFF));
    }
    return new DecodedFile(output.flip().toString(), List.copyOf(legacy));
  }
}
