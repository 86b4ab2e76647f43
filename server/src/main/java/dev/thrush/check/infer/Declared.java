package dev.thrush.check.infer;

import dev.thrush.check.kinds.Scheme;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The signatures that stand beside some bindings. */
final class Declared {
  private final Map<Name, Signature> signatures = new HashMap<>(4);

  /** A signature as written and, unless it is partial, as checked. */
  record Signature(TypeSyntax syntax, @Nullable Scheme scheme) {}

  /** Adds a name's signature unless it has one, and says whether it did. */
  boolean add(Name name, TypeSyntax syntax, @Nullable Scheme scheme) {
    return signatures.putIfAbsent(name, new Signature(syntax, scheme)) == null;
  }

  @Nullable Signature get(Name name) {
    return signatures.get(name);
  }
}
