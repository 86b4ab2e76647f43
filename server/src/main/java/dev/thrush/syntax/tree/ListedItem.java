package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of an import or export list. */
public sealed interface ListedItem extends Node {
  /** A variable, or with {@code pattern}, a constructor. */
  record Value(Identifier name, Span span) implements ListedItem {}

  /**
   * A type or class.
   *
   * @param members the names in parentheses, if there are parentheses
   * @param wildcard the span of {@code ..} among them
   */
  record TypeItem(
      Identifier name, @Nullable List<Identifier> members, @Nullable Span wildcard, Span span)
      implements ListedItem {}

  /** {@code module M}; the identifier's text is the whole dotted name. */
  record WholeModule(Identifier module, Span span) implements ListedItem {}

  /** An entry that did not parse and has been reported. */
  record Invalid(Span span) implements ListedItem {}
}
