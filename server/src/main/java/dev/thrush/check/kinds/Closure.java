package dev.thrush.check.kinds;

import dev.thrush.types.Binder;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Copies checked types out of a session: its skolems become bound variables whose kinds hold no
 * metavariables, which is what entities are made of.
 */
public final class Closure {
  private final Substitution substitution = new Substitution();

  /** A fresh variable for {@code old}. Bind a variable after those in its kind. */
  public TypeVariable bind(TypeVariable old, String text) {
    var fresh = new TypeVariable(text, substitution.apply(old.kind()));
    substitution.put(old, fresh);
    return fresh;
  }

  public List<TypeVariable> bindAll(Collection<TypeVariable> variables) {
    List<TypeVariable> fresh = new ArrayList<>(variables.size());
    for (TypeVariable variable : variables) {
      fresh.add(bind(variable, variable.text()));
    }
    return fresh;
  }

  public List<Binder> rebind(List<Binder> binders) {
    List<Binder> fresh = new ArrayList<>(binders.size());
    for (Binder binder : binders) {
      fresh.add(new Binder(bind(binder.variable(), binder.variable().text()), binder.visibility()));
    }
    return fresh;
  }

  public Type apply(Type type) {
    return substitution.apply(type);
  }

  public List<Type> apply(List<Type> types) {
    return substitution.apply(types);
  }
}
