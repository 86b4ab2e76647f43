package dev.thrush.check.explain;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value that needs converting, wrapping or unwrapping. */
final class ValueMistakes {
  private static final Set<String> PACKED = Set.of("Text", "ByteString");

  private final Situation situation;
  private final Type actual;
  private final Type expected;
  private final String subject;

  ValueMistakes(Situation situation) {
    this.situation = situation;
    this.actual = situation.actual();
    this.expected = situation.expected();
    this.subject = situation.subject();
  }

  @Nullable Mistake find() {
    return Mistake.first(
        situation.origin() instanceof TermOrigin.OfPattern
            ? List.of(this::union, this::wrappedPattern)
            : List.of(
                this::union, this::numbers, this::texts, this::extraWrapper, this::missingWrapper));
  }

  /** {@code data Cash = Coin | Note}, written as if it were a union of the types of those names. */
  private @Nullable Mistake union() {
    Type one = situation.failure().actualPart();
    Type other = situation.failure().expectedPart();
    Mistake mistake = union(one, other);
    return mistake == null ? union(other, one) : mistake;
  }

  private @Nullable Mistake union(Type member, Type whole) {
    String name = TypeShapes.head(member);
    for (Entity.DataConstructor constructor : constructorsOf(whole)) {
      if (constructor.name().text().equals(name) && constructor.fields().isEmpty()) {
        return Mistake.of(
            "in the declaration of `"
                + TypeShapes.head(whole)
                + "`, `"
                + name
                + "` is a constructor with no fields, not the type `"
                + name
                + "`",
            "a data type is no union of other types; give a constructor a field of type `"
                + name
                + "`");
      }
    }
    return null;
  }

  private @Nullable Mistake numbers() {
    Type has = situation.failure().actualPart();
    Type needs = situation.failure().expectedPart();
    if (!TypeShapes.isNumber(has) || !TypeShapes.isNumber(needs)) {
      return null;
    }
    String advice =
        TypeShapes.isWhole(has)
            ? "`fromIntegral` converts from " + show(has)
            : TypeShapes.isWhole(needs)
                ? "`round`, `floor` or `ceiling` makes a whole number"
                : "`realToFrac` converts between them";
    return Mistake.of(
        show(has)
            + " and "
            + show(needs)
            + " are different number types, and neither is converted by itself",
        advice);
  }

  private @Nullable Mistake texts() {
    Type has = situation.failure().actualPart();
    Type needs = situation.failure().expectedPart();
    boolean literal = situation.expression() instanceof Expression.Literal;
    if (TypeShapes.isString(has) && PACKED.contains(TypeShapes.head(needs))) {
      return Mistake.of(
          "a `String` is not a " + show(needs),
          "`pack` converts it"
              + (literal ? ", and OverloadedStrings lets literals be either" : ""));
    }
    if (PACKED.contains(TypeShapes.head(has)) && TypeShapes.isList(needs)) {
      return Mistake.of("a " + show(has) + " is not a `String`", "`unpack` converts it");
    }
    if (TypeShapes.head(actual).equals("Char") && TypeShapes.isString(expected)) {
      return Mistake.of(
          "one `Char` stands where a `String` is needed",
          literal ? "a string is written in double quotes" : "");
    }
    if (TypeShapes.isString(actual) && TypeShapes.head(expected).equals("Char")) {
      return Mistake.of(
          "a `String` stands where one `Char` is needed",
          literal ? "a character is written in single quotes" : "");
    }
    return TypeShapes.isString(expected) && TypeShapes.isNumber(actual)
        ? Mistake.of("a number stands where a `String` is needed", "`show` writes a number as text")
        : null;
  }

  private @Nullable Mistake extraWrapper() {
    Entity.DataConstructor constructor = wrapper(actual, expected);
    boolean holds =
        TypeShapes.content(actual) instanceof Type inside
            && TypeShapes.plainlyFits(inside, expected);
    if (situation.call() instanceof Call call
        && call.function() instanceof Expression.Constructor
        && call.arguments().size() == 1
        && (constructor != null || TypeShapes.head(actual).equals("Maybe"))) {
      String name = TermMessages.nameOf(call.function());
      return Mistake.of(
          name + " wraps its argument, but a plain " + show(expected) + " is needed", "");
    }
    if (!holds && constructor == null) {
      return null;
    }
    return switch (TypeShapes.head(actual)) {
      case "IO" ->
          Mistake.of(
              subject + " is an action that gives " + show(expected) + ", not that value itself",
              "run it first in a `do` block, with `<-`");
      case "Maybe" ->
          Mistake.of(
              subject + " may be `Nothing`, but a plain " + show(expected) + " is needed",
              "take it apart with `case`, `maybe` or `fromMaybe`");
      case "List" -> Mistake.of("a list stands where one " + show(expected) + " is needed", "");
      default ->
          Mistake.of(
              subject + " holds its " + show(expected) + " inside " + show(actual),
              unwrapping(constructor));
    };
  }

  private @Nullable Mistake missingWrapper() {
    Entity.DataConstructor constructor = wrapper(expected, actual);
    if (constructor == null
        && !(TypeShapes.content(expected) instanceof Type inside
            && TypeShapes.plainlyFits(actual, inside))) {
      return null;
    }
    String plain = subject + " is a plain " + show(actual) + ", but ";
    return switch (TypeShapes.head(expected)) {
      case "Maybe" -> Mistake.of(plain + "a `Maybe` is needed", "wrap it in `Just`");
      case "List" ->
          Mistake.of("one " + show(actual) + " stands where a list of them is needed", "");
      case "IO", "" ->
          Mistake.of(plain + "an action that gives one is needed", "wrap it in `pure`");
      default ->
          Mistake.of(
              plain + "it must be wrapped as " + show(expected),
              constructor == null ? "" : "apply `" + constructor.name().text() + "` to it");
    };
  }

  private @Nullable Mistake wrappedPattern() {
    if (!(wrapper(expected, actual) instanceof Entity.DataConstructor constructor)) {
      return null;
    }
    String name = "`" + constructor.name().text() + "`";
    return Mistake.of(
        "the value is wrapped in " + name + ", but this pattern is for what is inside",
        "put " + name + " around the pattern");
  }

  private static String unwrapping(Entity.@Nullable DataConstructor constructor) {
    if (constructor == null) {
      return "";
    }
    return constructor.labels().isEmpty()
        ? "take it out by matching on `" + constructor.name().text() + "`"
        : "`" + constructor.labels().getFirst().text() + "` takes it out";
  }

  /** A constructor of the outer type whose only field can have the inner type. */
  private Entity.@Nullable DataConstructor wrapper(Type outer, Type inner) {
    for (Entity.DataConstructor constructor : constructorsOf(outer)) {
      if (constructor.fields().size() == 1
          && DataTypes.unwrap(constructor, (Type.Constructor) Types.expand(outer))
              instanceof Type field
          && TypeShapes.plainlyFits(field, inner)) {
        return constructor;
      }
    }
    return null;
  }

  private List<Entity.DataConstructor> constructorsOf(Type type) {
    Environment environment = situation.session().environment();
    List<Entity.DataConstructor> constructors = new ArrayList<>();
    if (Types.expand(type) instanceof Type.Constructor applied) {
      for (Name name : DataTypes.constructorsOf(environment, applied)) {
        if (environment.isInScope(name)
            && environment.entity(name) instanceof Entity.DataConstructor constructor) {
          constructors.add(constructor);
        }
      }
    }
    return constructors;
  }

  private String show(Type type) {
    return situation.show(type);
  }
}
