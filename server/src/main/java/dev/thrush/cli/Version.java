package dev.thrush.cli;

import static java.util.Objects.requireNonNullElse;

/** The version that the build wrote into the jar's manifest. */
final class Version {
  private Version() {}

  static String current() {
    return requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");
  }
}
