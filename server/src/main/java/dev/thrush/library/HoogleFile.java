package dev.thrush.library;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text file that Haddock writes for Hoogle. It is where the documentation is when a package was
 * compiled without {@code -haddock}, as Debian's are.
 */
final class HoogleFile {
  private static final java.util.regex.Pattern DECLARED =
      java.util.regex.Pattern.compile(
          "(?:(?:data|newtype|class|type|pattern)(?: family)? (?:.*=>"
              + " )?)?[\\[(]*([^\\s\\[\\]()]+)");
  private static final java.util.regex.Pattern BLOCK =
      java.util.regex.Pattern.compile("(?s)<pre>\n?(.*?)\n?</pre>");
  private static final int SIZE_LIMIT = 20 * 1024 * 1024;

  private final Map<String, List<Entry>> entries = new HashMap<>();

  /** The comment on a declaration, and the module under which it stands. */
  record Entry(String module, boolean isType, String html) {}

  HoogleFile(String text) {
    String module = "";
    StringBuilder comment = new StringBuilder();
    for (String line : text.lines().toList()) {
      if (line.startsWith("--")) {
        comment.append(line, Math.min(line.length(), "-- | ".length()), line.length()).append('\n');
        continue;
      }
      module = line.startsWith("module ") ? line.substring("module ".length()) : module;
      java.util.regex.Matcher declared = DECLARED.matcher(line.split(" :: ", 2)[0]);
      if (!comment.isEmpty() && declared.lookingAt()) {
        boolean isType =
            Stream.of("data ", "newtype ", "class ", "type ").anyMatch(line::startsWith);
        entries
            .computeIfAbsent(declared.group(1), spelling -> new ArrayList<>())
            .add(new Entry(module, isType, comment.toString()));
      }
      comment.setLength(0);
    }
  }

  /** The file of a package; an empty one if its documentation is not installed. */
  static HoogleFile of(LibraryPackage documented) throws IOException {
    Path folder = documented.haddockFolder();
    Path file = folder == null ? null : folder.resolve(documented.name() + ".txt");
    boolean usable = file != null && Files.isRegularFile(file) && Files.size(file) <= SIZE_LIMIT;
    return new HoogleFile(usable ? Files.readString(requireNonNull(file)) : "");
  }

  /** The Haddock markup for a name, from under a module that passes a test. */
  @Nullable String markupOf(Name name, Predicate<String> exportsIt) {
    for (Entry entry : entries.getOrDefault(name.text(), List.of())) {
      if (entry.isType == (name.namespace() == Namespace.TYPE) && exportsIt.test(entry.module)) {
        return markup(entry.html);
      }
    }
    return null;
  }

  private static String markup(String html) {
    String text =
        BLOCK
            .matcher(html)
            .replaceAll(block -> literal(withoutTags(block.group(1)).replaceAll("(?m)^", "> ")));
    text =
        text.replaceAll("(?s)<tt>\\s*(<a>[^<]*</a>)\\s*</tt>", "$1")
            .replaceAll("<tt>([^<]*)<tt>([^<]*)</tt>", "<tt>$1$2");
    text = text.replace("<tt>", "@").replace("</tt>", "@").replaceAll("<a>([^<]*)</a>", "'$1'");
    text =
        text.replaceAll("</?i>", "/")
            .replaceAll("</?b>", "__")
            .replace("<li>", "\n* ")
            .replaceAll("<h\\d>", "= ");
    return withoutTags(text)
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&")
        .strip();
  }

  private static String withoutTags(String html) {
    return html.replaceAll("<[^>]*>", "");
  }

  private static String literal(String replacement) {
    return java.util.regex.Matcher.quoteReplacement(replacement);
  }
}
