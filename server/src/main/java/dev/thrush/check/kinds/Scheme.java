package dev.thrush.check.kinds;

import dev.thrush.check.solve.Session;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.List;

/**
 * A complete signature, checked and generalised.
 *
 * @param names those of the last binders of the type's outermost quantifier; any binders before
 *     them are inferred, and have none
 */
public record Scheme(Type type, List<Name> names) {
  /** Brings the names into scope, given one type for each binder of the outermost quantifier. */
  public void bind(Session session, List<? extends Type> skolems) {
    int inferred = skolems.size() - names.size();
    for (int index = 0; inferred >= 0 && index < names.size(); index++) {
      session.bindTypeVariable(names.get(index), skolems.get(inferred + index));
    }
  }
}
