package dev.thrush.library.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an entry of a package database: a {@code .conf} file. */
public final class Registration {
  private static final java.util.regex.Pattern FIELD =
      java.util.regex.Pattern.compile("(?m)^([A-Za-z][\\w-]*):");
  private static final java.util.regex.Pattern WORD =
      java.util.regex.Pattern.compile("\"([^\"]*)\"|[^\\s,]+");

  // The id becomes part of a file's name and an argument of the indexer.
  private static final java.util.regex.Pattern SAFE_WORD =
      java.util.regex.Pattern.compile("\\w[\\w.+-]*");

  private final Map<String, String> fields = new HashMap<>();
  private final Path database;

  private Registration(String text, Path database) {
    this.database = database;
    java.util.regex.Matcher field = FIELD.matcher(text);
    boolean more = field.find();
    while (more) {
      String name = field.group(1);
      int start = field.end();
      more = field.find();
      fields.put(name, text.substring(start, more ? field.start() : text.length()).strip());
    }
  }

  /** The package that an entry describes; absent if it is malformed or has no code of its own. */
  public static @Nullable LibraryPackage parse(String text, Path database) {
    return new Registration(text, database).toPackage();
  }

  private @Nullable LibraryPackage toPackage() {
    String name = fields.getOrDefault("package-name", single("name"));
    String abi = single("abi").isEmpty() ? "0" : single("abi");
    if (!SAFE_WORD.matcher(single("id")).matches()
        || !SAFE_WORD.matcher(name).matches()
        || !SAFE_WORD.matcher(abi).matches()
        || Version.parse(single("version")) == null
        || single("indefinite").equals("True")) {
      return null;
    }
    List<String> modules = new ArrayList<>();
    List<String> reexports = new ArrayList<>();
    for (Iterator<String> words = words("exposed-modules").iterator(); words.hasNext(); ) {
      String word = words.next();
      if (word.equals("from") && !modules.isEmpty() && words.hasNext()) {
        reexports.add(modules.getLast() + "=" + words.next());
      } else {
        modules.add(word);
      }
    }
    String[] columns = {
      single("id"),
      name,
      single("lib-name"),
      single("version"),
      abi,
      single("exposed"),
      spaced(words("depends")),
      spaced(modules),
      spaced(words("hidden-modules")),
      spaced(reexports),
      String.join("|", folders("include-dirs")),
      folders("haddock-html").stream().findFirst().orElse("")
    };
    return new LibraryPackage(columns, LibraryPackage.Origin.INSTALLED);
  }

  private String single(String field) {
    List<String> words = words(field);
    return words.isEmpty() ? "" : words.getFirst();
  }

  private List<String> words(String field) {
    return WORD.matcher(fields.getOrDefault(field, ""))
        .results()
        .map(word -> requireNonNullElse(word.group(1), word.group()))
        .filter(word -> word.chars().noneMatch(Character::isISOControl))
        .toList();
  }

  private List<String> folders(String field) {
    String root = String.valueOf(database.getParent());
    return words(field).stream()
        .map(folder -> folder.replace("${pkgroot}", root).replace("$topdir", root))
        .map(folder -> folder.replace("\\\\", "\\"))
        .toList();
  }

  private static String spaced(List<String> words) {
    return words.isEmpty() ? "" : " " + String.join(" ", words) + " ";
  }
}
