package dev.thrush.syntax.tree;

import dev.thrush.source.Span;

/**
 * One occurrence of a name. Its span covers the qualifier, but not the parentheses or backquotes
 * around it. Built-in syntax is spelt {@code ()}, {@code []}, {@code (,)}, {@code (#,#)}, {@code
 * (##)} and {@code ->}.
 *
 * @param qualifier the module before the dot, or the empty string
 */
public record Identifier(String qualifier, String text, Span span) implements Node {
  public boolean isQualified() {
    return !qualifier.isEmpty();
  }

  /** The name as the user wrote it. */
  public String written() {
    return qualifier.isEmpty() ? text : qualifier + "." + text;
  }
}
