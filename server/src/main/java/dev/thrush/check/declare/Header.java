package dev.thrush.check.declare;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Binder;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A declared type once its kind is known, before its right side is checked.
 *
 * @param parameters one for each argument, invisible ones too; a written one is {@code REQUIRED}
 * @param scope the parameter that each of the head's names stands for
 */
record Header(
    Declared source,
    TypeConstructor head,
    List<Binder> parameters,
    Type resultKind,
    Map<Name, Type> scope) {

  /**
   * Closes the variables of a head whose kinds are solved.
   *
   * @param named the variables that the user has names for
   * @param spellings the names given so far; a class shares them with its families, whose
   *     parameters are matched to its own by name
   */
  static Header close(
      Declared source,
      List<Binder> binders,
      Type resultKind,
      List<Telescope.Bound> named,
      Map<TypeVariable, String> spellings) {
    for (Telescope.Bound bound : named) {
      if (Types.expand(bound.variable()) instanceof TypeVariable variable) {
        spellings.putIfAbsent(variable, bound.name().text());
      }
    }
    var closure = new Closure();
    List<Binder> parameters = new ArrayList<>(binders.size());
    for (Binder binder : binders) {
      String text = spellings.get(binder.variable());
      if (text == null) {
        text = KindShape.unused(binder.variable().text(), spellings.values());
        spellings.put(binder.variable(), text);
      }
      parameters.add(new Binder(closure.bind(binder.variable(), text), binder.visibility()));
    }
    Map<Name, Type> scope = new HashMap<>();
    for (Telescope.Bound bound : named) {
      scope.put(bound.name(), closure.apply(bound.variable()));
    }
    Type result = closure.apply(resultKind);
    Type kind = kindOf(parameters, result);
    var head = TypeConstructor.of(source.name(), source.flavour(), parameters.size(), kind);
    return new Header(source, head, parameters, result, scope);
  }

  List<TypeVariable> variables() {
    List<TypeVariable> variables = new ArrayList<>(parameters.size());
    for (Binder parameter : parameters) {
      variables.add(parameter.variable());
    }
    return variables;
  }

  /** The parameters as a constructor's or a method's type quantifies over them. */
  List<Binder> quantifiers() {
    List<Binder> binders = new ArrayList<>(parameters.size());
    for (Binder parameter : parameters) {
      binders.add(parameter.isRequired() ? Binder.specified(parameter.variable()) : parameter);
    }
    return binders;
  }

  /** Brings the head's names into scope. */
  void enter(Session session) {
    scope.forEach(session::bindTypeVariable);
  }

  /** The position of the parameter that an identifier names, or -1. */
  int positionOf(Session session, Identifier identifier) {
    Name name = session.resolution().nameOf(identifier);
    return name == null ? -1 : variables().indexOf(scope.get(name));
  }

  /** A written parameter is quantified only if a later kind depends on it. */
  private static Type kindOf(List<Binder> parameters, Type result) {
    Type kind = result;
    Set<TypeVariable> needed = new HashSet<>();
    TypeWalk.addFreeVariables(result, needed);
    for (Binder parameter : parameters.reversed()) {
      TypeVariable variable = parameter.variable();
      if (parameter.isRequired() && !needed.contains(variable)) {
        kind = new Type.Arrow(variable.kind(), kind);
      } else if (kind instanceof Type.Forall inner) {
        List<Binder> binders = new ArrayList<>(inner.binders());
        binders.addFirst(parameter);
        kind = new Type.Forall(binders, inner.context(), inner.body());
      } else {
        kind = new Type.Forall(List.of(parameter), List.of(), kind);
      }
      TypeWalk.addFreeVariables(variable.kind(), needed);
    }
    return kind;
  }
}
