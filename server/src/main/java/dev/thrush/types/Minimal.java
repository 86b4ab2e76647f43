package dev.thrush.types;

import java.util.List;

/** Which methods an instance must define. */
public sealed interface Minimal {
  record Method(Name name) implements Minimal {}

  record All(List<Minimal> parts) implements Minimal {}

  record Any(List<Minimal> parts) implements Minimal {}
}
