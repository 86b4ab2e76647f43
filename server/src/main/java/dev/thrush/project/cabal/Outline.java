package dev.thrush.project.cabal;

import java.util.List;

/** An entry of a file in cabal's format. Names are in lower case. */
public sealed interface Outline {
  String name();

  /** Where the name is in the file. */
  int offset();

  /** {@code name: value}. */
  record Field(String name, int offset, Words value) implements Outline {}

  /** {@code name arguments}, with entries under it. */
  record Section(String name, int offset, Words arguments, List<Outline> entries)
      implements Outline {}
}
