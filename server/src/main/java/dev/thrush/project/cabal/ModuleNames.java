package dev.thrush.project.cabal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The names of modules, and the paths that go with them. */
public final class ModuleNames {
  private ModuleNames() {}

  public static boolean isValid(String name) {
    boolean atStart = true;
    for (int index = 0;
        index < name.length();
        index += Character.charCount(name.codePointAt(index))) {
      int character = name.codePointAt(index);
      boolean fits =
          atStart
              ? Character.isUpperCase(character) || Character.isTitleCase(character)
              : Character.isUnicodeIdentifierPart(character)
                  || character == '\''
                  || character == '.';
      if (!fits) {
        return false;
      }
      atStart = character == '.';
    }
    return !atStart;
  }

  /** The module that a file would be in a source folder; absent if it could be none. */
  public static @Nullable String of(Path file, Path sourceFolder) {
    if (!file.startsWith(sourceFolder)) {
      return null;
    }
    String path = sourceFolder.relativize(file).toString();
    String stem = path.substring(0, Math.max(path.lastIndexOf('.'), 0));
    String name = stem.replace(file.getFileSystem().getSeparator(), ".");
    return stem.indexOf('.') < 0 && isValid(name) ? name : null;
  }
}
