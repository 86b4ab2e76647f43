package dev.thrush.project;

import dev.thrush.project.cabal.ModuleNames;
import dev.thrush.project.cabal.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A target of one of the workspace's packages. */
final class LocalTarget {
  private final PackageFile owner;
  private final Target target;
  private final List<Path> sourceFolders;
  private final String variant;

  /** How firmly a target claims a file, from least to most. */
  enum Claim {
    NONE,
    /** It is in one of the source folders, and nothing names it. */
    NEARBY,
    LISTED
  }

  LocalTarget(PackageFile owner, Target target, String variant) {
    this.variant = variant;
    this.owner = owner;
    this.target = target;
    List<Path> folders = new ArrayList<>();
    for (Path folder : ProjectFiles.resolve(owner.folder(), target.sourceFolders())) {
      folders.add(SourceFiles.realPath(folder));
    }
    this.sourceFolders = folders;
  }

  PackageFile owner() {
    return owner;
  }

  Target target() {
    return target;
  }

  List<Path> sourceFolders() {
    return sourceFolders;
  }

  /** What was changed from the project's own configuration to get it, such as a flag; or empty. */
  String variant() {
    return variant;
  }

  String packageName() {
    return owner.description().name();
  }

  /** A library's is the name by which others depend on it. */
  String unit() {
    if (target.kind() != Target.Kind.LIBRARY) {
      return packageName() + ":" + target.kind().section() + ":" + target.name();
    }
    return target.name().isEmpty() ? packageName() : packageName() + ":" + target.name();
  }

  Claim claim(Path file) {
    Claim best = Claim.NONE;
    for (Path folder : sourceFolders) {
      if (ProjectFiles.resolve(folder, target.mainFiles()).contains(file)) {
        return Claim.LISTED;
      }
      String module = ModuleNames.of(file, folder);
      // With the package's own folder as a source folder, its build script would pass for a module.
      if (module != null && !(module.equals("Setup") && folder.equals(owner.folder()))) {
        if (target.lists(module)) {
          return Claim.LISTED;
        }
        best = Claim.NEARBY;
      }
    }
    return best;
  }

  /**
   * Whether this compiles a file of another target without listing it, in the same language and
   * with further macros, as a test suite does to reach what a library hides.
   */
  boolean seesMoreOf(Path file, LocalTarget lister) {
    Target theirs = lister.target;
    return owner == lister.owner
        && target.cppOptions().size() > theirs.cppOptions().size()
        && target.isBuildable()
        && target.cppOptions().containsAll(theirs.cppOptions())
        && target.edition() == theirs.edition()
        && target.extensions().containsAll(theirs.extensions())
        && target.dependencies().stream()
            .noneMatch(each -> each.packageName().equals(packageName()))
        && claim(file) != Claim.NONE;
  }

  @Override
  public String toString() {
    String name = target.name().isEmpty() ? "" : " " + target.name();
    return target.kind().section()
        + name
        + " of "
        + packageName()
        + "-"
        + owner.description().version()
        + (variant.isEmpty() ? "" : ", as it is with " + variant);
  }
}
