package dev.thrush.check.solve;

import dev.thrush.check.constraint.Cause;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes whose instances the compiler supplies. */
final class BuiltinClasses {
  private static final Set<String> NAMES =
      Set.of(
          "Typeable", "KnownNat", "KnownSymbol", "KnownChar", "HasField", "WithDict", "DataToTag");

  private final Pass pass;

  BuiltinClasses(Pass pass) {
    this.pass = pass;
  }

  static boolean defines(Name className) {
    return NAMES.contains(className.text()) && className.module().unit().equals("base");
  }

  boolean prove(Type.Constructor constraint, Cause cause) {
    List<Type> arguments = constraint.arguments();
    if (arguments.isEmpty()) {
      return false;
    }
    Cause inner = cause.through(constraint);
    return switch (constraint.head().name().text()) {
      case "Typeable" -> proveTypeable(constraint.head(), Types.expand(arguments.getLast()), inner);
      case "HasField" -> arguments.size() >= 3 && proveField(arguments, inner);
      case "DataToTag" -> Types.headOf(arguments.getLast()) != null;
      case "WithDict" -> proveDictionary(arguments, inner);
      default -> Types.expand(arguments.getLast()) instanceof Type.Literal;
    };
  }

  /** The innermost binding of the name decides; a call stack is always there to be had. */
  boolean proveImplicitParameter(Type.Constructor wanted, Cause cause) {
    if (wanted.arguments().size() != 2) {
      return false;
    }
    Type type = wanted.arguments().getLast();
    Name head = Types.headOf(type);
    if (head != null && Predicates.isStandard(head, "CallStack")) {
      return true;
    }
    for (Type fact : pass.givens().facts().reversed()) {
      List<Type> given = Types.argumentsOf(fact, Builtins.IMPLICIT_PARAMETER);
      if (given != null && Types.equal(given.getFirst(), wanted.arguments().getFirst())) {
        pass.equate(given.getLast(), type, cause.through(wanted));
        return true;
      }
    }
    return false;
  }

  private boolean proveTypeable(TypeConstructor typeable, Type type, Cause cause) {
    List<Type> parts = typeableParts(type);
    if (parts == null) {
      return type instanceof TypeVariable && isKnownLiteral(type);
    }
    for (Type part : parts) {
      if (part != Builtins.TYPE) {
        pass.prove(typeable.apply(Kinds.closedKindOf(part), part), cause);
      }
    }
    return true;
  }

  private static @Nullable List<Type> typeableParts(Type type) {
    if (type instanceof Type.Literal) {
      return List.of();
    }
    if (type instanceof Type.Constructor constructor && !constructor.head().isTypeFamily()) {
      return Tuples.sortOf(constructor.head().name()) == Tuples.Sort.SUM
          ? null
          : constructor.arguments();
    }
    if (type instanceof Type.Arrow arrow) {
      return List.of(arrow.parameter(), arrow.result());
    }
    Type.Application application = Types.splitApplication(type);
    return application == null ? null : List.of(application.function(), application.argument());
  }

  private boolean isKnownLiteral(Type variable) {
    for (Type fact : pass.givens().facts()) {
      if (fact instanceof Type.Constructor given
          && defines(given.head().name())
          && given.head().name().text().startsWith("Known")
          && Types.equal(given.arguments(), List.of(variable))) {
        return true;
      }
    }
    return false;
  }

  private boolean proveField(List<Type> arguments, Cause cause) {
    int count = arguments.size();
    Type record = Types.expand(arguments.get(count - 2));
    if (!(Types.expand(arguments.get(count - 3)) instanceof Type.Literal label)
        || !(record instanceof Type.Constructor type)) {
      return false;
    }
    Environment environment = pass.session().environment();
    for (Name constructor : DataTypes.constructorsOf(environment, type)) {
      if (environment.entity(constructor) instanceof Entity.DataConstructor data) {
        for (Name name : data.labels()) {
          if (name.text().equals(label.value())) {
            return environment.isInScope(name)
                && environment.entity(name) instanceof Entity.Field field
                && !field.escapes()
                && proveSelector(field.type(), new Type.Arrow(record, arguments.getLast()), cause);
          }
        }
      }
    }
    return false;
  }

  private boolean proveSelector(Type selector, Type wanted, Cause cause) {
    var instance = new Substitution();
    List<Type> context = List.of();
    Type body = selector;
    if (selector instanceof Type.Forall forall) {
      for (Binder binder : forall.binders()) {
        instance.put(binder.variable(), pass.newMeta(binder.variable(), instance));
      }
      context = forall.context();
      body = forall.body();
    }
    if (TypeWalk.anyExpanded(body, Type.Forall.class::isInstance)) {
      return false;
    }
    pass.equate(instance.apply(body), wanted, cause);
    context.forEach(premise -> pass.prove(instance.apply(premise), cause));
    return true;
  }

  /**
   * {@code WithDict c m} holds if the class has one method, of type {@code m}, and nothing else.
   */
  private boolean proveDictionary(List<Type> arguments, Cause cause) {
    Environment environment = pass.session().environment();
    if (Types.expand(arguments.getFirst()) instanceof Type.Constructor constraint
        && environment.entity(constraint.head().name()) instanceof Entity.TypeClass typeClass
        && typeClass.superclasses().isEmpty()
        && typeClass.methods().size() == 1
        && environment.entity(typeClass.methods().getFirst()) instanceof Entity.Method method
        && method.type() instanceof Type.Forall forall) {
      List<TypeVariable> variables = forall.binders().stream().map(Binder::variable).toList();
      Type type = Substitution.of(variables, constraint.arguments()).apply(forall.body());
      pass.equate(type, arguments.getLast(), cause);
      return true;
    }
    return false;
  }
}
