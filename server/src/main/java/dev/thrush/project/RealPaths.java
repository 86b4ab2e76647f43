package dev.thrush.project;

import java.io.IOException;
import java.nio.file.Path;

/** The one name by which a file is known, however an editor or a command line spells it. */
public final class RealPaths {
  private RealPaths() {}

  /**
   * The file with the links among its folders resolved. A link to a file stays, since its own name
   * and place say which module it is. The file need not exist.
   */
  public static Path ofFile(Path file) {
    Path absolute = file.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null ? absolute : ofFolder(parent).resolve(absolute.getFileName());
  }

  /** The folder with all links resolved, as far as it exists. */
  public static Path ofFolder(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException absent) {
      return ofFile(folder.toAbsolutePath().normalize());
    }
  }
}
