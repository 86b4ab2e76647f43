package dev.thrush.types;

import org.jspecify.annotations.Nullable;

/** A bound variable or a skolem. Two are the same only if they are the same object. */
public final class TypeVariable implements Type {
  private final String text;
  private final Type kind;
  private final int level;
  private final @Nullable Rigidity rigidity;

  /** A variable for a quantifier to bind. */
  public TypeVariable(String text, Type kind) {
    this(text, kind, 0, null);
  }

  /** A skolem, which no metavariable of a lower level may mention. */
  public TypeVariable(String text, Type kind, int level, @Nullable Rigidity rigidity) {
    this.text = text;
    this.kind = kind;
    this.level = level;
    this.rigidity = rigidity;
  }

  public String text() {
    return text;
  }

  public Type kind() {
    return kind;
  }

  public int level() {
    return level;
  }

  public @Nullable Rigidity rigidity() {
    return rigidity;
  }

  @Override
  public String toString() {
    return text;
  }
}
