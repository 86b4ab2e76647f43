package dev.thrush.project;

import dev.thrush.project.cabal.Hpack;
import dev.thrush.project.cabal.Outline;
import dev.thrush.project.cabal.OutlineParser;
import dev.thrush.project.cabal.PackageDescription;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The description of the package in a folder. */
record PackageFile(Path file, Path folder, PackageDescription description) {
  private static final String HPACK = "package.yaml";

  /** Whether a folder has a description. */
  static boolean isIn(Path folder, ProjectFiles files) {
    return cabalFile(folder, files) != null || files.list(folder).contains(folder.resolve(HPACK));
  }

  static @Nullable PackageFile in(Path folder, ProjectFiles files) {
    Path cabal = cabalFile(folder, files);
    Path hpack = folder.resolve(HPACK);
    if (files.list(folder).contains(hpack) && (cabal == null || supersedes(hpack, cabal, files))) {
      ProjectFiles.Opened opened = files.open(hpack);
      String name = ProjectFiles.nameOf(folder);
      List<Outline> outline = Hpack.outline(opened.text(), name, opened.problems());
      var description = new PackageDescription(outline, name, opened.problems());
      if (cabal == null || !description.isIncomplete()) {
        return new PackageFile(hpack, folder, description);
      }
    }
    if (cabal == null) {
      return null;
    }
    ProjectFiles.Opened opened = files.open(cabal);
    String name = ProjectFiles.nameOf(cabal).replace(".cabal", "");
    List<Outline> outline = OutlineParser.parse(opened.text(), opened.problems());
    return new PackageFile(cabal, folder, new PackageDescription(outline, name, opened.problems()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageFile that && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }

  /** A generated cabal file lags behind its source until the next build. */
  private static boolean supersedes(Path hpack, Path cabal, ProjectFiles files) {
    return files.read(cabal).text().contains("generated from " + HPACK)
        && Hpack.isSelfContained(files.read(hpack).text());
  }

  private static @Nullable Path cabalFile(Path folder, ProjectFiles files) {
    for (Path entry : files.list(folder)) {
      if (entry.toString().endsWith(".cabal")
          && !ProjectFiles.nameOf(entry).startsWith(".")
          && Files.isRegularFile(entry)) {
        return entry;
      }
    }
    return null;
  }
}
