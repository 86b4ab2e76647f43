package dev.thrush.types;

import dev.thrush.syntax.tree.Declaration;

/** How an operator associates. */
public record Fixity(Declaration.Side side, int precedence) {
  public static final Fixity DEFAULT = new Fixity(Declaration.Side.LEFT, 9);
}
