package dev.thrush.project;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.project.cabal.VersionRange;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What stands for one of a component's dependencies. */
public sealed interface Provider {
  /** As {@code build-depends} names it. */
  String name();

  /** A library in the workspace. */
  final class Local implements Provider {
    private final LocalTarget target;

    Local(LocalTarget target) {
      this.target = target;
    }

    @Override
    public String name() {
      return target.unit();
    }

    public Path folder() {
      return target.owner().folder();
    }

    LocalTarget target() {
      return target;
    }
  }

  /** An installed or bundled package, which may be of a version outside the range. */
  record Library(LibraryPackage found, VersionRange range) implements Provider {
    @Override
    public String name() {
      return found.qualifiedName();
    }

    public boolean fits() {
      return range.contains(found.version());
    }
  }

  /**
   * A package that Thrush has no usable interface for.
   *
   * @param unsuitable the one it has, if that is too far from what is asked for
   */
  record Absent(String name, VersionRange range, @Nullable LibraryPackage unsuitable)
      implements Provider {}
}
