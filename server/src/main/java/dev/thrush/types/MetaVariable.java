package dev.thrush.types;

import org.jspecify.annotations.Nullable;

/** A unification variable. It belongs to one checking session, and so to one thread. */
public final class MetaVariable implements Type {
  private final String hint;
  private Flavour flavour;
  private Type kind;
  private int level;
  private @Nullable Type solution;

  /** What a metavariable may stand for. */
  public enum Flavour {
    /** Any type without a quantifier. */
    MONOTYPE,
    /** Only a variable, as a user's variable in a declaration whose kind is being inferred. */
    VARIABLE
  }

  public MetaVariable(String hint, Flavour flavour, Type kind, int level) {
    this.hint = hint;
    this.flavour = flavour;
    this.kind = kind;
    this.level = level;
  }

  /** The name to show it by, taken from the variable that it instantiates. */
  public String hint() {
    return hint;
  }

  public Flavour flavour() {
    return flavour;
  }

  public Type kind() {
    return kind;
  }

  public int level() {
    return level;
  }

  public @Nullable Type solution() {
    return solution;
  }

  /** The first type along the solutions that is no solved variable. The way there is shortened. */
  Type endOfChain() {
    Type end = this;
    while (end instanceof MetaVariable meta && meta.solution != null) {
      end = meta.solution;
    }
    for (Type link = this; link != end && link instanceof MetaVariable meta; ) {
      link = meta.solution;
      meta.solution = end;
    }
    return end;
  }

  /** Fills the variable, with no checks: those are the unifier's job. */
  public void solve(Type type) {
    solution = type;
  }

  /** Moves the variable out to an enclosing level. */
  public void promote(int outerLevel) {
    level = Math.min(level, outerLevel);
  }

  /** Replaces the kind {@link Builtins#OPEN} with the one that the variable turns out to have. */
  public void narrowKind(Type narrower) {
    kind = narrower;
  }

  public void restrictToVariables() {
    flavour = Flavour.VARIABLE;
  }

  @Override
  public String toString() {
    return solution == null ? hint + "?" : solution.toString();
  }
}
