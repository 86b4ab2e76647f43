package dev.thrush.types;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Building, viewing and comparing types. */
public final class Types {
  private Types() {}

  /** The type with solved metavariables at its head replaced. Synonyms stay. */
  public static Type resolve(Type type) {
    // The usual case stands apart, in a method that is short enough to be inlined.
    return type instanceof Type.Constructor ? type : followSolutions(type);
  }

  private static Type followSolutions(Type type) {
    Type current = type instanceof MetaVariable meta ? meta.endOfChain() : type;
    if (current instanceof Type.Application application) {
      Type function = resolve(application.function());
      return function == application.function() ? current : apply(function, application.argument());
    }
    return current;
  }

  /** As {@link #resolve}, and with synonyms at the head expanded. */
  public static Type expand(Type type) {
    Type current = resolve(type);
    while (current instanceof Type.Constructor constructor && constructor.head().isSynonym()) {
      Type expanded = expandOnce(constructor);
      if (expanded == null) {
        break;
      }
      current = resolve(expanded);
    }
    return current;
  }

  /** What a saturated synonym stands for; absent for any other type. */
  public static @Nullable Type expandOnce(Type.Constructor constructor) {
    TypeConstructor.Expansion expansion = constructor.head().expansion();
    List<Type> arguments = constructor.arguments();
    if (expansion == null || arguments.size() < expansion.parameters().size()) {
      return null;
    }
    int arity = expansion.parameters().size();
    Type body =
        arity == 0
            ? expansion.body()
            : Substitution.of(expansion.parameters(), arguments).apply(expansion.body());
    return arity == arguments.size()
        ? body
        : apply(body, arguments.subList(arity, arguments.size()));
  }

  /** The type with every synonym in it expanded. */
  public static Type expandAll(Type type) {
    return replace(
        type,
        part ->
            part instanceof Type.Constructor constructor
                    && expandOnce(constructor) instanceof Type expanded
                ? expandAll(expanded)
                : null);
  }

  /** The type with each outermost part for which the function has an answer replaced by it. */
  public static Type replace(Type type, Function<Type, @Nullable Type> replacement) {
    Type resolved = resolve(type);
    Type replaced = resolved == Builtins.TYPE ? resolved : replacement.apply(resolved);
    if (replaced != null) {
      return replaced;
    }
    List<Type> parts = new ArrayList<>(TypeWalk.parts(resolved));
    if (parts.isEmpty()) {
      return resolved;
    }
    parts.replaceAll(part -> replace(part, replacement));
    if (resolved instanceof Type.Constructor constructor) {
      return new Type.Constructor(constructor.head(), List.copyOf(parts));
    }
    if (resolved instanceof Type.Forall forall) {
      Type body = parts.removeLast();
      return new Type.Forall(forall.binders(), List.copyOf(parts), body);
    }
    return resolved instanceof Type.Arrow
        ? new Type.Arrow(parts.getFirst(), parts.getLast())
        : apply(parts.getFirst(), parts.getLast());
  }

  /** The type as a quantified one, if it opens with a variable or constraint that is implicit. */
  public static Type.@Nullable Forall quantifierOf(Type type) {
    Type resolved = resolve(type);
    if (resolved instanceof Type.Constructor constructor
        && constructor.head().hidesQuantifierOrFamily()) {
      resolved = expand(resolved);
    }
    return resolved instanceof Type.Forall forall
            && (forall.binders().isEmpty() || !forall.binders().getFirst().isRequired())
        ? forall
        : null;
  }

  public static Type apply(Type function, Type argument) {
    if (function instanceof Type.Constructor constructor) {
      List<Type> earlier = constructor.arguments();
      if (earlier.size() == 1 && constructor.is(Builtins.ARROW)) {
        return new Type.Arrow(earlier.getFirst(), argument);
      }
      if (earlier.isEmpty()) {
        return new Type.Constructor(constructor.head(), List.of(argument));
      }
      Type[] arguments = earlier.toArray(new Type[earlier.size() + 1]);
      arguments[earlier.size()] = argument;
      return new Type.Constructor(constructor.head(), List.of(arguments));
    }
    return function instanceof Type.Unknown ? function : new Type.Application(function, argument);
  }

  public static Type apply(Type function, List<? extends Type> arguments) {
    Type result = function;
    for (Type argument : arguments) {
      result = apply(result, argument);
    }
    return result;
  }

  /**
   * An expanded type as a function applied to its last argument. An argument that saturates a
   * family cannot be taken off.
   */
  public static Type.@Nullable Application splitApplication(Type expanded) {
    if (expanded instanceof Type.Application application) {
      return application;
    }
    if (expanded instanceof Type.Arrow arrow) {
      return new Type.Application(Builtins.ARROW.apply(arrow.parameter()), arrow.result());
    }
    if (!(expanded instanceof Type.Constructor constructor)) {
      return null;
    }
    TypeConstructor head = constructor.head();
    List<Type> arguments = constructor.arguments();
    if (arguments.size() <= (head.isTypeFamily() || head.isSynonym() ? head.arity() : 0)) {
      return null;
    }
    Type function =
        arguments.size() == 1
            ? head.type()
            : new Type.Constructor(head, List.copyOf(arguments.subList(0, arguments.size() - 1)));
    return new Type.Application(function, arguments.getLast());
  }

  public static Type arrows(List<? extends Type> parameters, Type result) {
    Type type = result;
    for (int index = parameters.size() - 1; index >= 0; index--) {
      type = new Type.Arrow(parameters.get(index), type);
    }
    return type;
  }

  public static Type forall(List<Binder> binders, List<Type> context, Type body) {
    return binders.isEmpty() && context.isEmpty() ? body : new Type.Forall(binders, context, body);
  }

  /** The name of the constructor at a type's head, if it is one that cannot reduce. */
  public static @Nullable Name headOf(Type type) {
    Type expanded = expand(type);
    if (expanded instanceof Type.Constructor constructor) {
      return constructor.head().isTypeFamily() ? null : constructor.head().name();
    }
    return expanded instanceof Type.Arrow ? Builtins.ARROW.name() : null;
  }

  /** What instances are indexed by: the {@link #headOf head} of the last argument. */
  public static @Nullable Name keyOf(List<Type> arguments) {
    return arguments.isEmpty() ? null : headOf(arguments.getLast());
  }

  /** The arguments of a type whose expansion has this head. */
  public static @Nullable List<Type> argumentsOf(Type type, TypeConstructor head) {
    return expand(type) instanceof Type.Constructor constructor && constructor.is(head)
        ? constructor.arguments()
        : null;
  }

  /** Whether an expanded type is a saturated type family. */
  public static boolean isFamilyApplication(Type expanded) {
    return expanded instanceof Type.Constructor constructor
        && constructor.head().isTypeFamily()
        && constructor.arguments().size() >= constructor.head().arity();
  }

  /** Equality up to synonyms, solved metavariables and the names of bound variables. */
  public static boolean equal(Type first, Type second) {
    if (first == second) {
      return true;
    }
    Type left = expand(first);
    Type right = expand(second);
    if (left == right) {
      return true;
    }
    if (left instanceof Type.Constructor one && right instanceof Type.Constructor other) {
      return one.is(other.head()) && equal(one.arguments(), other.arguments());
    }
    if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      return equal(one.parameter(), other.parameter()) && equal(one.result(), other.result());
    }
    if (left instanceof Type.Application one && right instanceof Type.Application other) {
      return equal(one.function(), other.function()) && equal(one.argument(), other.argument());
    }
    if (left instanceof Type.Forall one && right instanceof Type.Forall other) {
      return equalQuantified(one, other);
    }
    if (left instanceof Type.Literal one && right instanceof Type.Literal other) {
      return one.sort() == other.sort() && one.value().equals(other.value());
    }
    return false;
  }

  public static boolean equal(List<Type> first, List<Type> second) {
    if (first.size() != second.size()) {
      return false;
    }
    for (int index = 0; index < first.size(); index++) {
      if (!equal(first.get(index), second.get(index))) {
        return false;
      }
    }
    return true;
  }

  /** The first variable or constraint of a quantified type taken off, leaving the rest. */
  public static Type afterFirst(Type.Forall forall) {
    List<Binder> binders = forall.binders();
    List<Type> context = forall.context();
    return binders.isEmpty()
        ? forall(binders, context.subList(1, context.size()), forall.body())
        : forall(binders.subList(1, binders.size()), context, forall.body());
  }

  /** The rest of a quantified type after its first variable is given a type. */
  public static Type instantiateFirst(Type.Forall forall, Type argument) {
    return Substitution.of(forall.binders().getFirst().variable(), argument)
        .apply(afterFirst(forall));
  }

  private static boolean equalQuantified(Type.Forall one, Type.Forall other) {
    if (one.binders().isEmpty() != other.binders().isEmpty()) {
      return false;
    }
    if (one.binders().isEmpty()) {
      return equal(one.context().getFirst(), other.context().getFirst())
          && equal(afterFirst(one), afterFirst(other));
    }
    Binder mine = one.binders().getFirst();
    Binder theirs = other.binders().getFirst();
    return mine.isRequired() == theirs.isRequired()
        && equal(mine.variable().kind(), theirs.variable().kind())
        && equal(afterFirst(one), instantiateFirst(other, mine.variable()));
  }
}
