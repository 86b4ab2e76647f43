package dev.thrush.lsp;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;

/** Turns any URI that a client may send into a path. */
final class Uris {
  private static final Path ROOT = FileSystems.getDefault().getRootDirectories().iterator().next();
  private static final int LONGEST_NAME = 120;

  private Uris() {}

  /**
   * The path as the client names it. A document that is no file, as an {@code untitled:} one, gets
   * a folder of its own that does not exist.
   */
  static Path pathOf(String uri) {
    if (uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      try {
        return Path.of(decode(uri)).toAbsolutePath().normalize();
      } catch (IllegalArgumentException notAPath) {
        return standIn(uri);
      }
    }
    return standIn(uri);
  }

  /** Decodes by hand, because clients differ in what they escape and java.net.URI is strict. */
  private static String decode(String uri) {
    String rest = uri.substring("file:".length());
    if (rest.startsWith("//localhost/")) {
      rest = rest.substring("//localhost".length());
    } else if (rest.startsWith("///")) {
      rest = rest.substring(2);
    }
    String escaped = rest.replace("+", "%2B").replaceAll("%(?![0-9a-fA-F]{2})", "%25");
    String path = URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    boolean drive = path.length() > 2 && path.charAt(2) == ':' && !ROOT.toString().equals("/");
    return drive ? path.substring(1) : path;
  }

  private static Path standIn(String uri) {
    String name = URLEncoder.encode(uri, StandardCharsets.UTF_8).replace("*", "%2A");
    String folder = name.substring(0, Math.min(name.length(), LONGEST_NAME)) + uri.hashCode();
    String file = uri.endsWith(".lhs") ? "Untitled.lhs" : "Untitled.hs";
    return ROOT.resolve(".thrush-unsaved").resolve(folder).resolve(file);
  }
}
