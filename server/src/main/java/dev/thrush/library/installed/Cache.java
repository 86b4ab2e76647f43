package dev.thrush.library.installed;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.thrush.library.format.Pack;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The user's cache folder. Files appear in it whole or not at all, so several processes can share
 * it, and end with a checksum, so a damaged one reads as missing. Its name has the format version.
 */
public final class Cache implements AutoCloseable {
  private final Path preferred;
  private @Nullable Path root;

  public Cache(Machine machine) {
    preferred = machine.cacheHome().resolve("thrush").resolve("libraries-" + Pack.VERSION);
  }

  /** The folder, or a temporary one if that cannot be written. */
  public synchronized Path root() throws IOException {
    if (root == null) {
      boolean usable = preferred.toFile().mkdirs() || Files.isDirectory(preferred);
      root =
          usable && Files.isWritable(preferred) ? preferred : Files.createTempDirectory("thrush");
    }
    return root;
  }

  /** Whether a real path is in the folder. Asking creates nothing. */
  public synchronized boolean holds(Path file) {
    Path folder = requireNonNullElse(root, preferred);
    try {
      return file.startsWith(folder.toRealPath());
    } catch (IOException absent) {
      return false;
    }
  }

  /** What {@link #write} stored under a name; absent if it is missing or damaged. */
  public byte @Nullable [] read(String name) throws IOException {
    Path file = root().resolve(name);
    if (!Files.isRegularFile(file)) {
      return null;
    }
    int length = (int) Files.size(file) - Integer.BYTES;
    try (InputStream input = Files.newInputStream(file)) {
      byte[] content = new byte[Math.max(length, 0)];
      input.readNBytes(content, 0, content.length);
      return Arrays.equals(input.readAllBytes(), checksum(content)) ? content : null;
    }
  }

  public void write(String name, byte[] content) throws IOException {
    byte[] stored = Arrays.copyOf(content, content.length + Integer.BYTES);
    System.arraycopy(checksum(content), 0, stored, content.length, Integer.BYTES);
    replace(root().resolve(name), stored);
  }

  /** The text stored about a subject, if it was stored with this stamp. */
  public @Nullable String recall(String subject, String stamp) throws IOException {
    byte[] stored = read(nameFor(subject));
    String text = stored == null ? "" : new String(stored, StandardCharsets.UTF_8);
    String heading = subject + "\n" + stamp + "\n";
    return text.startsWith(heading) ? text.substring(heading.length()) : null;
  }

  public void remember(String subject, String stamp, String text) throws IOException {
    write(
        nameFor(subject), (subject + "\n" + stamp + "\n" + text).getBytes(StandardCharsets.UTF_8));
  }

  /** Makes sure that a read-only file for the editor to open holds this text. */
  public Path publish(String name, String text) throws IOException {
    Path file = root().resolve(name);
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      // Windows does not let a read-only file be replaced.
      file.toFile().setWritable(true);
      replace(file, content);
      file.toFile().setReadOnly();
    }
    return file.toRealPath();
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.getParent()));
    Path partial = Files.createTempFile(folder, "partial", null);
    try {
      Files.write(partial, content);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** A new folder for one job, which the caller must {@link #discard}. */
  public Path scratch() throws IOException {
    return Files.createTempDirectory(root(), "work");
  }

  public static void discard(Path folder) {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException problem) {
      Logger.getLogger(Cache.class.getName())
          .log(Level.WARNING, "could not delete " + folder, problem);
    }
  }

  @Override
  public synchronized void close() {
    if (root != null && !root.equals(preferred)) {
      discard(root);
      root = null;
    }
  }

  private static String nameFor(String subject) {
    return "notes/" + Integer.toHexString(subject.hashCode());
  }

  private static byte[] checksum(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array();
  }
}
