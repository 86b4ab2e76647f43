package dev.thrush.scope;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Fixity;
import dev.thrush.types.Name;
import org.jspecify.annotations.Nullable;

/** A local variable or type variable, while its scope is being resolved. */
final class Local {
  final Identifier binder;
  final Name name;
  final Origin origin;

  /** The Template Haskell level at which it is bound. */
  final int level;

  @Nullable Local shadowed;
  int position;
  boolean used;

  /** The position among the diagnostics of the warning that it hides a local variable, or -1. */
  int shadowWarning = -1;

  @Nullable Fixity fixity;

  /** The let or where that binds it, and the position of its binding there. */
  @Nullable LocalGroup group;

  int binding;

  /** What binds a variable, which decides the warning if nothing uses it. */
  enum Origin {
    MATCH,
    LET,
    WILDCARD,
    FORALL,
    /** One that is never reported. */
    OTHER
  }

  Local(Identifier binder, Name name, Origin origin, int level) {
    this.binder = binder;
    this.name = name;
    this.origin = origin;
    this.level = level;
  }

  void use() {
    if (group == null || !group.recordUse(this)) {
      used = true;
    }
  }

  boolean isExempt() {
    return name.text().startsWith("_");
  }
}
