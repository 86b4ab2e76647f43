package dev.thrush.scope;

import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the constructor at the head of a type as it is written, before fixities are known. */
final class TypeHeads {
  private TypeHeads() {}

  /** The class of an instance, or the family of an equation. */
  static @Nullable Identifier of(TypeSyntax type) {
    TypeSyntax inner = inside(type);
    if (inner instanceof TypeSyntax.Application application) {
      return of(application.function());
    }
    if (inner instanceof TypeSyntax.KindApplication application) {
      return of(application.function());
    }
    if (inner instanceof TypeSyntax.Operators operators) {
      return outermost(operators.chain().operators());
    }
    return inner instanceof TypeSyntax.Constructor constructor ? constructor.name() : null;
  }

  /** A type without the parentheses, quantifiers, context and kind around it. */
  static TypeSyntax inside(TypeSyntax type) {
    if (type instanceof TypeSyntax.Parenthesized parenthesized) {
      return inside(parenthesized.inner());
    }
    if (type instanceof TypeSyntax.Forall forall) {
      return inside(forall.body());
    }
    if (type instanceof TypeSyntax.Annotated annotated) {
      return inside(annotated.type());
    }
    return type instanceof TypeSyntax.Qualified qualified ? inside(qualified.body()) : type;
  }

  /** The kind in {@code (type :: kind)}, if that is the whole type. */
  static @Nullable TypeSyntax outerKind(TypeSyntax type) {
    if (type instanceof TypeSyntax.Parenthesized parenthesized) {
      return outerKind(parenthesized.inner());
    }
    return type instanceof TypeSyntax.Annotated annotated ? annotated.kind() : null;
  }

  /** Of several operators, the head can only be one that is not a data constructor. */
  private static @Nullable Identifier outermost(List<TypeSyntax> operators) {
    for (TypeSyntax operator : operators) {
      if (operator instanceof TypeSyntax.Constructor constructor
          && !constructor.ticked()
          && !constructor.name().text().equals(":")) {
        return constructor.name();
      }
    }
    return null;
  }
}
