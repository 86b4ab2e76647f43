package dev.thrush.check.explain;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.solve.Session;
import dev.thrush.syntax.Extension;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mismatches that come from what a type variable may or may not stand for. */
final class VariableMistakes {
  private static final Set<String> COMMON_TYPES =
      Set.of(
          "Int", "Integer", "Double", "Float", "Bool", "Char", "String", "Maybe", "Either", "Text",
          "Word");

  private final Situation situation;

  VariableMistakes(Situation situation) {
    this.situation = situation;
  }

  /** A variable that is spelt like a type, but for its first letter. */
  static @Nullable Mistake lowerCase(Session session, TypeVariable variable) {
    String text = variable.text();
    String capital =
        text.equals("io") ? "IO" : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    boolean known =
        capital.equals("IO")
            || COMMON_TYPES.contains(capital)
            || (text.length() > 2
                && session
                        .environment()
                        .entity(Name.global(session.module(), Namespace.TYPE, capital))
                    != null);
    return known
        ? Mistake.of(
            "`"
                + text
                + "` is a type variable, since it starts with a small letter; the type is `"
                + capital
                + "`",
            "")
        : null;
  }

  @Nullable Mistake find() {
    Type one = Types.expand(situation.failure().expectedPart());
    Type other = Types.expand(situation.failure().actualPart());
    Type meta = one instanceof MetaVariable ? one : other;
    Type rest = meta == one ? other : one;
    return switch (situation.failure().clash()) {
      case RIGID ->
          one instanceof TypeVariable variable
              ? rigid(variable, other)
              : other instanceof TypeVariable variable ? rigid(variable, one) : null;
      case INFINITE -> infinite(meta, rest);
      case ESCAPE -> meta instanceof MetaVariable outer ? escape(outer.level(), rest) : null;
      case UNTOUCHABLE -> refined();
      case POLYMORPHIC ->
          Mistake.of(
              "a type variable cannot stand for the polymorphic type " + show(rest),
              situation.session().has(Extension.IMPREDICATIVE_TYPES)
                  ? ""
                  : "give the function its arguments or a signature, or switch on"
                      + " ImpredicativeTypes");
      case FAMILY -> family(Types.isFamilyApplication(one) ? one : other);
      case DIFFERENT, KINDS -> null;
    };
  }

  private Mistake infinite(Type variable, Type type) {
    String advice =
        TypeShapes.isList(type)
            ? "an element may stand where its list is meant, or the reverse"
            : TypeShapes.isFunction(type)
                ? "a function may be missing an argument, or have one too many"
                : "";
    return Mistake.of(
        "a value is used both as "
            + show(variable)
            + " and as "
            + show(type)
            + ", so its type would have to contain itself",
        advice);
  }

  private Mistake family(Type application) {
    return TypeWalk.mentionsMeta(application)
        ? Mistake.of(
            "nothing says which argument "
                + show(application)
                + " has here, and a type family's result does not determine it",
            "add a type annotation or a type argument")
        : Mistake.of("no equation says what " + show(application) + " is", "");
  }

  private static Mistake refined() {
    return Mistake.alone(
        "a match here refines types, so the types around it cannot be inferred",
        "give the function a signature");
  }

  private @Nullable Mistake escape(int level, Type type) {
    for (TypeVariable variable : TypeWalk.freeVariables(List.of(type))) {
      if (variable.level() > level && variable.rigidity() instanceof Rigidity rigidity) {
        return rigidity.sort() == Rigidity.Sort.PATTERN
            ? Mistake.alone(
                show(variable)
                    + " is known only inside "
                    + Wording.binder(rigidity)
                    + ", so a value of that type cannot leave it",
                "")
            : Mistake.of(
                Wording.binder(rigidity)
                    + " lets "
                    + show(variable)
                    + " be any type, but here it is tied to a type from outside",
                "");
      }
    }
    return null;
  }

  private @Nullable Mistake rigid(TypeVariable variable, Type other) {
    if (!(variable.rigidity() instanceof Rigidity rigidity)) {
      return null;
    }
    if (rigidity.sort() == Rigidity.Sort.INFERRED) {
      return requireNonNullElse(escape(variable.level(), other), refined());
    }
    if (lowerCase(situation.session(), variable) instanceof Mistake mistake) {
      return mistake;
    }
    if (other instanceof TypeVariable twin && twin.rigidity() instanceof Rigidity second) {
      if (second.sort() == Rigidity.Sort.INFERRED) {
        return rigid(twin, variable);
      }
      if (twin.text().equals(variable.text())
          && rigidity.sort() != Rigidity.Sort.PATTERN
          && second.sort() != Rigidity.Sort.PATTERN) {
        return twin.level() < variable.level()
            ? shadowed(twin.text(), second, rigidity)
            : shadowed(twin.text(), rigidity, second);
      }
    }
    if (rigidity.sort() == Rigidity.Sort.PATTERN) {
      return Mistake.of(
          "`"
              + rigidity.subject()
              + "` may hold any type as "
              + show(variable)
              + ", so it cannot be taken for "
              + show(other),
          "");
    }
    if (TypeWalk.any(other, part -> part == variable)) {
      return Mistake.of(
          show(variable)
              + " and "
              + show(other)
              + " are used as one type, which would have to contain itself",
          "");
    }
    return Mistake.of(
        Wording.binder(rigidity)
            + " lets the caller choose "
            + show(variable)
            + ", but here it has to be "
            + show(other),
        "");
  }

  private static Mistake shadowed(String name, Rigidity outer, Rigidity inner) {
    return Mistake.alone(
        "the `"
            + name
            + "` of "
            + Wording.binder(inner)
            + " is not the `"
            + name
            + "` of "
            + Wording.binder(outer),
        "begin the outer signature with `forall "
            + name
            + ".` to share it, or leave the inner one out");
  }

  private String show(Type type) {
    return situation.show(type);
  }
}
