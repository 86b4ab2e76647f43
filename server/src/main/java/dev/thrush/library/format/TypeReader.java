package dev.thrush.library.format;

import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Reads what Types.hs writes, and keeps the variables that are in scope. */
final class TypeReader {
  private static final Tag[] TAGS = Tag.values();
  private static final Binder.Visibility[] VISIBILITIES = Binder.Visibility.values();
  private static final int DEPTH_LIMIT = 2000;

  private final Cursor cursor;
  private final List<TypeVariable> scope = new ArrayList<>();
  private int depth;

  private enum Tag {
    STAR,
    VARIABLE,
    CONSTRUCTOR,
    APPLICATION,
    ARROW,
    FORALL,
    NATURAL,
    SYMBOL,
    CHARACTER,
    UNKNOWN
  }

  TypeReader(Cursor cursor) {
    this.cursor = cursor;
  }

  Type type() {
    if (++depth > DEPTH_LIMIT) {
      throw new DamagedPackException("a type is nested too deeply");
    }
    Type type =
        switch (cursor.choice(TAGS)) {
          case STAR -> Builtins.TYPE;
          case VARIABLE -> scope.get(scope.size() - 1 - cursor.below(scope.size()));
          case CONSTRUCTOR -> applied(cursor.head(), types());
          case APPLICATION -> Types.apply(type(), type());
          case ARROW -> new Type.Arrow(type(), type());
          case FORALL -> quantified();
          case NATURAL -> new Type.Literal(Type.Literal.Sort.NATURAL, cursor.text());
          case SYMBOL -> new Type.Literal(Type.Literal.Sort.SYMBOL, cursor.text());
          case CHARACTER -> new Type.Literal(Type.Literal.Sort.CHARACTER, cursor.text());
          case UNKNOWN -> Type.UNKNOWN;
        };
    depth--;
    return type;
  }

  List<Type> types() {
    int count = cursor.count();
    if (count <= 1) {
      return count == 0 ? List.of() : List.of(type());
    }
    Type[] types = new Type[count];
    for (int index = 0; index < count; index++) {
      types[index] = type();
    }
    return List.of(types);
  }

  /** Reads binders, which stay in scope. */
  List<Binder> binders() {
    Binder[] binders = new Binder[cursor.count()];
    for (int index = 0; index < binders.length; index++) {
      String text = cursor.text();
      Binder.Visibility visibility = cursor.choice(VISIBILITIES);
      scope.add(new TypeVariable(text, type()));
      binders[index] = new Binder(scope.getLast(), visibility);
    }
    return List.of(binders);
  }

  /** As {@link #binders}, where visibility means nothing. */
  List<TypeVariable> variables() {
    int outer = scope.size();
    binders();
    return List.copyOf(scope.subList(outer, scope.size()));
  }

  private Type quantified() {
    int outer = scope.size();
    Type type = Types.forall(binders(), types(), type());
    while (scope.size() > outer) {
      scope.removeLast();
    }
    return type;
  }

  private static Type applied(TypeConstructor head, List<Type> arguments) {
    if (arguments.isEmpty()) {
      return head.type();
    }
    return head == Builtins.ARROW
        ? Types.apply(head.type(), arguments)
        : new Type.Constructor(head, arguments);
  }
}
