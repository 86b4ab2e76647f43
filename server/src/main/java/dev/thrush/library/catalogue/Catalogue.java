package dev.thrush.library.catalogue;

import java.util.ArrayList;
import java.util.List;

/** A list of packages as text: a line for each, with tabs between its columns. */
public final class Catalogue {
  private Catalogue() {}

  public static List<LibraryPackage> parse(String text, LibraryPackage.Origin origin) {
    int width = LibraryPackage.Column.values().length;
    List<LibraryPackage> packages = new ArrayList<>();
    for (String line : LibraryPackage.split(text, '\n')) {
      String[] columns = line.split("\t", -1);
      if (columns.length == width) {
        packages.add(new LibraryPackage(columns, origin));
      }
    }
    return packages;
  }

  public static String print(List<LibraryPackage> packages) {
    StringBuilder text = new StringBuilder();
    for (LibraryPackage each : packages) {
      text.append(each.line()).append('\n');
    }
    return text.toString();
  }
}
