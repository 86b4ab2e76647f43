package dev.thrush.scope;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Name;

/**
 * An identifier and what it refers to. The label of a pun has two, the field's first. Each variable
 * of a record wildcard has one whose identifier is made up and spans the dots.
 */
public record Occurrence(Identifier identifier, Name name, Role role) {
  /** What the identifier does where it stands. */
  public enum Role {
    /** Defines the name; an implicitly bound type variable is defined where it first occurs. */
    BINDER,
    USE,
    /** Speaks of the name: a signature, fixity, pragma, later equation or an instance's method. */
    MENTION,
    /** A field's label in a record expression or pattern. */
    LABEL,
    /** The variable behind a pun or a wildcard; it binds if the name's binder is this span. */
    IMPLIED,
    IMPORT,
    EXPORT
  }
}
