package dev.thrush.check.infer;

import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;

/** The rules on values that are not lifted, or whose representation is a variable. */
final class Representations {
  private Representations() {}

  /** A variable or argument must have a representation that the compiler knows. */
  static void requireFixed(Session session, Type type, Span span) {
    if (!session.hasRepresentationVariables()) {
      return;
    }
    List<Type> givens = session.scope().allGivens();
    session.afterSolving(() -> {
      Type representation = Kinds.representationOf(Kinds.kindOf(type));
      if (representation == null
          || !TypeWalk.any(
              Simplifier.normalise(session, givens, representation),
              TypeVariable.class::isInstance)) {
        return null;
      }
      return Diagnostic.of(
          TypeCode.UNFIXED_REPRESENTATION,
          span,
          "a value of type `"
              + TypePrinter.show(type)
              + "` cannot be bound or passed, because its representation is not fixed");
    });
  }

  /** The rules of "Unboxed types and primitive operations" in the user's guide, for one binder. */
  static void checkBinder(Session session, Name name, Type type, Span span, boolean recursive) {
    if (type == Type.UNKNOWN || Types.resolve(type) instanceof Type.Arrow) {
      return;
    }
    requireFixed(session, type, span);
    session.afterSolving(() -> {
      if (!Kinds.isUnliftedType(type)) {
        return null;
      }
      String subject =
          "`"
              + name.text()
              + "` has the unlifted type `"
              + TypePrinter.show(type)
              + "`, so it cannot ";
      if (!name.isLocal()) {
        return Diagnostic.of(
            TypeCode.TOP_LEVEL_UNLIFTED, span, subject + "be bound at the top level");
      }
      return recursive
          ? Diagnostic.of(TypeCode.RECURSIVE_UNLIFTED, span, subject + "be recursive")
          : null;
    });
  }

  /** Nothing would force a strict binding at the top level. */
  static void checkTopLevel(Session session, Declaration declaration) {
    if (!(declaration instanceof Declaration.PatternBinding binding)) {
      return;
    }
    Pattern pattern = binding.pattern();
    while (pattern instanceof Pattern.Parenthesized parenthesized) {
      pattern = parenthesized.inner();
    }
    if (pattern instanceof Pattern.Bang) {
      session.report(
          Diagnostic.of(
              TypeCode.TOP_LEVEL_UNLIFTED,
              binding.span(),
              "a top-level binding cannot be strict: remove the `!`"));
    }
  }

  /** {@code tagToEnum#} must be called at a known enumeration type. */
  static void checkTagToEnum(Session session, Type result, int arguments, Span span) {
    session.afterSolving(() -> {
      Type type = Types.expand(Simplifier.normalise(session, List.of(), result));
      if (type instanceof Type.Unknown || (arguments == 1 && isEnumeration(session, type))) {
        return null;
      }
      return Diagnostic.of(
          TypeCode.BAD_TAG_TO_ENUM,
          span,
          "`tagToEnum#` must be given its argument, at a type whose constructors have no fields");
    });
  }

  private static boolean isEnumeration(Session session, Type type) {
    Environment environment = session.environment();
    List<Name> constructors =
        type instanceof Type.Constructor applied
            ? DataTypes.constructorsOf(environment, applied)
            : List.of();
    return !constructors.isEmpty()
        && constructors.stream()
            .noneMatch(name ->
                environment.entity(name) instanceof Entity.DataConstructor data
                    && !data.fields().isEmpty());
  }
}
