package dev.thrush.project.cabal;

import java.util.ArrayList;
import java.util.List;

/**
 * One library that {@code build-depends} names.
 *
 * @param library the name of a sub-library, or empty for the package's main one
 */
public record Dependency(String packageName, String library, VersionRange range) {
  /** See {@link LibraryPackage#qualifiedName}. */
  public String qualifiedName() {
    return library.isEmpty() ? packageName : packageName + ":" + library;
  }

  /** The dependencies of a field. A malformed one keeps its name, and allows any version. */
  static List<Dependency> parse(Words field, ProblemLog problems) {
    List<Dependency> dependencies = new ArrayList<>();
    for (Words item : field.commaSeparated()) {
      var scanner = new Scanner(item.text());
      List<String> libraries = new ArrayList<>();
      String name = null;
      VersionRange range = VersionRange.ANY;
      try {
        name = scanner.word("a package's name");
        if (scanner.take(":")) {
          readLibraries(scanner, libraries);
        }
        VersionRange written = scanner.atEnd() ? range : VersionRange.read(scanner);
        scanner.expectEnd("a comma");
        range = written;
      } catch (Scanner.MalformedException problem) {
        problems.error(item, "in this dependency, " + problem.getMessage());
      }
      if (name != null) {
        for (String library : libraries.isEmpty() ? List.of(name) : libraries) {
          dependencies.add(new Dependency(name, library.equals(name) ? "" : library, range));
        }
      }
    }
    return dependencies;
  }

  private static void readLibraries(Scanner scanner, List<String> libraries)
      throws Scanner.MalformedException {
    boolean several = scanner.take("{");
    do {
      libraries.add(scanner.word("a library's name"));
    } while (several && scanner.take(","));
    if (several) {
      scanner.expect("}");
    }
  }
}
