package dev.thrush.library.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One library of a package. It wraps a line of a catalogue, and leaves the line's lists as text: a
 * search in them is quicker than building a set that a run asks once or twice.
 */
public final class LibraryPackage {
  private final String[] columns;
  private final Origin origin;

  /** Where a package's interface comes from. */
  public enum Origin {
    BUNDLED,
    INSTALLED
  }

  /** The columns of a catalogue's line. Each word of a list has a space on both sides. */
  enum Column {
    ID,
    NAME,
    LIBRARY,
    VERSION,
    ABI,
    EXPOSED,
    DEPENDENCIES,
    MODULES,
    HIDDEN_MODULES,
    /** Words of the form {@code Module=id:Original}. */
    REEXPORTS,
    INCLUDE_FOLDERS,
    HADDOCK_FOLDER;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the file's format.
    int index() {
      return ordinal();
    }
  }

  /** The module that a re-export stands for. */
  public record Reexport(String packageId, String module) {}

  LibraryPackage(String[] columns, Origin origin) {
    this.columns = columns;
    this.origin = origin;
  }

  public String id() {
    return get(Column.ID);
  }

  public String name() {
    return get(Column.NAME);
  }

  /** As {@code build-depends} names it: {@code package}, or {@code package:library}. */
  public String qualifiedName() {
    return get(Column.LIBRARY).isEmpty() ? name() : name() + ":" + get(Column.LIBRARY);
  }

  /** See {@link ModuleId}. */
  public String unit() {
    return switch (name()) {
      case "ghc-prim", "ghc-bignum", "ghc-internal" -> "base";
      default -> name();
    };
  }

  public Version version() {
    return requireNonNullElse(Version.parse(get(Column.VERSION)), Version.of(0));
  }

  /** A file name that changes whenever the package's interfaces do. */
  public String fingerprint() {
    return id() + "-" + get(Column.ABI);
  }

  public Origin origin() {
    return origin;
  }

  /** Whether GHC offers its modules to a file with no project. */
  public boolean isExposed() {
    return get(Column.EXPOSED).equals("True");
  }

  public List<String> dependencyIds() {
    return words(get(Column.DEPENDENCIES));
  }

  /** The modules that can be imported from it, re-exported ones included. */
  public List<String> modules() {
    return words(get(Column.MODULES));
  }

  public boolean hasModules() {
    return !get(Column.MODULES).isEmpty();
  }

  public boolean offers(String module) {
    return holds(Column.MODULES, module, ' ') >= 0;
  }

  public boolean hides(String module) {
    return holds(Column.HIDDEN_MODULES, module, ' ') >= 0;
  }

  public @Nullable Reexport reexport(String module) {
    int start = holds(Column.REEXPORTS, module, '=');
    if (start < 0) {
      return null;
    }
    String all = get(Column.REEXPORTS);
    String target = all.substring(start + module.length() + 1, all.indexOf(' ', start));
    int colon = target.lastIndexOf(':');
    return colon < 0 ? null : new Reexport(target.substring(0, colon), target.substring(colon + 1));
  }

  public List<Path> includeFolders() {
    List<Path> folders = new ArrayList<>();
    for (String folder : split(get(Column.INCLUDE_FOLDERS), '|')) {
      folders.add(Path.of(folder));
    }
    return folders;
  }

  public @Nullable Path haddockFolder() {
    return get(Column.HADDOCK_FOLDER).isEmpty() ? null : Path.of(get(Column.HADDOCK_FOLDER));
  }

  /** Its line in the bundle's catalogue, which names no folder of the machine that made it. */
  public String bundledLine(Set<String> exposedNames) {
    String[] portable = columns.clone();
    portable[Column.EXPOSED.index()] = exposedNames.contains(name()) ? "True" : "False";
    portable[Column.INCLUDE_FOLDERS.index()] = "";
    portable[Column.HADDOCK_FOLDER.index()] = "";
    return String.join("\t", portable);
  }

  @Override
  public String toString() {
    return qualifiedName() + "-" + get(Column.VERSION);
  }

  String line() {
    return String.join("\t", columns);
  }

  static List<String> words(String text) {
    return split(text, ' ');
  }

  /** The non-empty stretches between separators. */
  static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf(separator, start);
      end = end < 0 ? text.length() : end;
      if (end > start) {
        pieces.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return pieces;
  }

  private int holds(Column column, String word, char terminator) {
    String all = get(column);
    for (int at = all.indexOf(word); at > 0; at = all.indexOf(word, at + 1)) {
      if (all.charAt(at - 1) == ' ' && all.charAt(at + word.length()) == terminator) {
        return at;
      }
    }
    return -1;
  }

  private String get(Column column) {
    return columns[column.index()];
  }
}
