package dev.thrush.check.solve;

import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites types with the given equalities and the equations of families. */
final class Rewriter {
  private final Session session;
  private final IdentityHashMap<Type, Type> variables;
  private final List<Rule> rules;
  private int depth;

  /** The family application that the last step found no equation for. */
  private @Nullable Type stuck;

  /** A family application, with normal arguments, that is known to equal another type. */
  record Rule(Type.Constructor left, Type right) {}

  Rewriter(Session session) {
    this.session = session;
    this.variables = new IdentityHashMap<>(2);
    this.rules = new ArrayList<>();
  }

  Rewriter copy() {
    var copy = new Rewriter(session);
    copy.variables.putAll(variables);
    copy.rules.addAll(rules);
    return copy;
  }

  List<Rule> rules() {
    return rules;
  }

  void bind(Type variable, Type type) {
    variables.put(variable, type);
  }

  /** The type expanded, and rewritten until its head is one that stays. */
  Type head(Type type) {
    Type current = Types.expand(type);
    int outerDepth = depth;
    try {
      while (true) {
        stuck = null;
        Type next = step(current);
        if (next == null) {
          return current;
        }
        if (next == stuck) {
          return next;
        }
        // GHC counts only nested reductions, and this counts those in a row as well.
        int limit = 5 * session.warnings().reductionDepth();
        if (++depth > limit) {
          throw new LimitReached(
              "reducing `"
                  + shortly(type)
                  + "` does not end within "
                  + limit
                  + " steps; `-freduction-depth` raises that limit",
              null);
        }
        current = Types.expand(next);
      }
    } finally {
      depth = outerDepth;
    }
  }

  /** The type with every part rewritten. Synonyms stay where nothing in them changes. */
  Type normalise(Type type) {
    session.budget().spend();
    Type resolved = Types.resolve(type);
    if (resolved instanceof Type.Constructor constructor
        && !constructor.head().isTypeFamily()
        && !constructor.head().hidesQuantifierOrFamily()) {
      return withNormalArguments(constructor);
    }
    Type head = head(resolved);
    if (head instanceof Type.Constructor constructor) {
      return constructor.head().isTypeFamily()
              && constructor.arguments().size() == constructor.head().arity()
          ? constructor
          : withNormalArguments(constructor);
    }
    if (head instanceof Type.Arrow arrow) {
      Type parameter = normalise(arrow.parameter());
      Type result = normalise(arrow.result());
      return parameter == arrow.parameter() && result == arrow.result()
          ? arrow
          : new Type.Arrow(parameter, result);
    }
    if (head instanceof Type.Application application) {
      return Types.apply(normalise(application.function()), normalise(application.argument()));
    }
    if (head instanceof Type.Forall forall) {
      return new Type.Forall(
          forall.binders(), normalise(forall.context()), normalise(forall.body()));
    }
    return head;
  }

  List<Type> normalise(List<Type> types) {
    Type[] changed = null;
    for (int index = 0; index < types.size(); index++) {
      Type normal = normalise(types.get(index));
      if (normal != types.get(index)) {
        changed = changed == null ? types.toArray(new Type[0]) : changed;
        changed[index] = normal;
      }
    }
    return changed == null ? types : List.of(changed);
  }

  private Type withNormalArguments(Type.Constructor constructor) {
    List<Type> arguments = normalise(constructor.arguments());
    return arguments == constructor.arguments()
        ? constructor
        : new Type.Constructor(constructor.head(), arguments);
  }

  /** One rewrite at the head. A family that stays has its arguments normalised, and is noted. */
  private @Nullable Type step(Type expanded) {
    if (expanded instanceof Type.Constructor constructor) {
      return Types.isFamilyApplication(constructor) ? reduce(constructor) : null;
    }
    if (variables.isEmpty()) {
      return null;
    }
    if (expanded instanceof Type.Application application) {
      Type function = head(application.function());
      stuck = null;
      return function == application.function()
          ? null
          : Types.apply(function, application.argument());
    }
    return variables.get(expanded);
  }

  private Type reduce(Type.Constructor application) {
    TypeConstructor family = application.head();
    List<Type> all = application.arguments();
    List<Type> own = all.subList(0, family.arity());
    List<Type> extra = all.subList(family.arity(), all.size());
    // Trying before the arguments are reduced keeps a family such as If from evaluating both sides.
    Type reduced = Families.reduce(session.environment(), family, own);
    if (reduced != null) {
      return Types.apply(reduced, extra);
    }
    depth++;
    List<Type> normal = normalise(own);
    depth--;
    stuck = null;
    for (Rule rule : rules) {
      if (rule.left().is(family) && Types.equal(rule.left().arguments(), normal)) {
        return Types.apply(rule.right(), extra);
      }
    }
    reduced = normal == own ? null : Families.reduce(session.environment(), family, normal);
    if (reduced != null) {
      return Types.apply(reduced, extra);
    }
    Type result =
        normal == own ? application : Types.apply(new Type.Constructor(family, normal), extra);
    stuck = result;
    return result;
  }

  private static String shortly(Type type) {
    String text = TypePrinter.show(type);
    return text.length() > 80 ? text.substring(0, 80) + "…" : text;
  }
}
