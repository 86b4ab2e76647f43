package dev.thrush.check.validity;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that a foreign declaration may have (Haskell Report 8.4 and 8.5). */
public final class ForeignValidity {
  private static final int DEEPEST_NEWTYPE = 100;
  private static final Set<String> BASIC =
      Set.of(
          "Int",
          "Int8",
          "Int16",
          "Int32",
          "Int64",
          "Word",
          "Word8",
          "Word16",
          "Word32",
          "Word64",
          "Float",
          "Double",
          "Char",
          "Bool",
          "Ptr",
          "FunPtr",
          "StablePtr");

  private final Session session;
  private final Declaration.Foreign declaration;

  private ForeignValidity(Session session, Declaration.Foreign declaration) {
    this.session = session;
    this.declaration = declaration;
  }

  /** Checks the type of a foreign import or export. */
  public static void check(Session session, Declaration.Foreign declaration, Type type) {
    if (!TypeWalk.mentionsUnknown(type)) {
      TypeValidity.passes(session, new ForeignValidity(session, declaration).inDeclaration(type));
    }
  }

  private @Nullable Diagnostic inDeclaration(Type type) {
    Type body = unwrapped(type);
    while (body instanceof Type.Forall forall && forall.context().isEmpty()) {
      body = unwrapped(forall.body());
    }
    if (declaration.exported()) {
      return inFunction(body);
    }
    String entity = requireNonNullElse(declaration.entity(), "").strip();
    if (declaration.convention().equals("prim") || declaration.convention().equals("javascript")) {
      return null;
    }
    if (entity.equals("dynamic") || entity.equals("wrapper")) {
      return entity.equals("dynamic") ? inDynamic(body) : inWrapper(body);
    }
    if (entity.contains("&")) {
      return pointee(body) != null
          ? null
          : error(DeclarationCode.FOREIGN_ADDRESS, "an address must be a `Ptr` or a `FunPtr`");
    }
    if (declaration.convention().equals("capi")
        && (" " + entity).contains(" value ")
        && body instanceof Type.Arrow) {
      return error(DeclarationCode.FOREIGN_VALUE, "an imported `value` cannot be a function");
    }
    return inFunction(body);
  }

  private @Nullable Diagnostic inDynamic(Type type) {
    if (type instanceof Type.Arrow arrow
        && pointee(arrow.parameter()) instanceof Type function
        && areSame(function, arrow.result())) {
      return inFunction(arrow.result());
    }
    String message = "a `dynamic` import must have a type of the form `FunPtr f -> f`";
    return error(DeclarationCode.FOREIGN_DYNAMIC, message);
  }

  private @Nullable Diagnostic inWrapper(Type type) {
    if (type instanceof Type.Arrow arrow
        && action(arrow.result()) instanceof Type result
        && pointee(result) instanceof Type function
        && areSame(function, arrow.parameter())) {
      return inFunction(arrow.parameter());
    }
    String message = "a `wrapper` import must have a type of the form `f -> IO (FunPtr f)`";
    return error(DeclarationCode.FOREIGN_WRAPPER, message);
  }

  private @Nullable Diagnostic inFunction(Type type) {
    Type rest = unwrapped(type);
    while (rest instanceof Type.Arrow arrow) {
      Diagnostic problem = inValue(unwrapped(arrow.parameter()));
      if (problem != null) {
        return problem;
      }
      rest = unwrapped(arrow.result());
    }
    Type result = action(rest);
    if (result == null && !declaration.exported() && session.has(Extension.SAFE)) {
      return error(DeclarationCode.FOREIGN_PURE, "under Safe, a foreign import must be in `IO`");
    }
    result = result == null ? rest : unwrapped(result);
    return Types.equal(result, Tuples.UNIT) ? null : inValue(result);
  }

  private @Nullable Diagnostic inValue(Type type) {
    String refusal = Phrases.quote(type) + " cannot be passed to or from foreign code";
    if (type instanceof Type.Unknown) {
      return null;
    }
    if (!(type instanceof Type.Constructor constructor)) {
      return error(DeclarationCode.FOREIGN_NOT_DATA, refusal);
    }
    Name name = constructor.head().name();
    if (name.module().unit().equals("base") && BASIC.contains(name.text())) {
      return null;
    }
    if (!declaration.exported()
        && (Kinds.isUnliftedType(type) || Predicates.isStandard(name, "Any"))) {
      return session.has(Extension.UNLIFTED_FFI_TYPES)
          ? null
          : Phrases.needs(
              DeclarationCode.FOREIGN_UNLIFTED,
              declaration.span(),
              "passing " + Phrases.quote(type),
              Extension.UNLIFTED_FFI_TYPES);
    }
    Entity.DataConstructor hidden =
        DataTypes.newtypeConstructor(session.environment(), constructor);
    if (hidden != null
        && !constructor.is(Builtins.IO)
        && !session.environment().isInScope(hidden.name())) {
      String cure = ", since its constructor " + Phrases.quote(hidden.name()) + " is not imported";
      return error(DeclarationCode.FOREIGN_HIDDEN_NEWTYPE, refusal + cure);
    }
    return error(DeclarationCode.FOREIGN_UNMARSHALLABLE, refusal);
  }

  /** The type with synonyms, families and the newtypes that the module can see taken off. */
  private Type unwrapped(Type type) {
    Type current = Types.expand(Simplifier.normaliseHere(session, type));
    for (int depth = 0; depth < DEEPEST_NEWTYPE; depth++) {
      if (!(current instanceof Type.Constructor applied)
          || applied.is(Builtins.IO)
          || !(DataTypes.newtypeConstructor(session.environment(), applied)
              instanceof Entity.DataConstructor constructor)
          || !session.environment().isInScope(constructor.name())
          || !(DataTypes.unwrap(constructor, applied) instanceof Type inner)) {
        break;
      }
      current = Types.expand(Simplifier.normaliseHere(session, inner));
    }
    return current;
  }

  private boolean areSame(Type first, Type second) {
    Type left = unwrapped(first);
    Type right = unwrapped(second);
    if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      return areSame(one.parameter(), other.parameter()) && areSame(one.result(), other.result());
    }
    if (action(left) instanceof Type one && action(right) instanceof Type other) {
      return Types.equal(unwrapped(one), unwrapped(other));
    }
    return Types.equal(left, right);
  }

  private @Nullable Type action(Type type) {
    List<Type> arguments = Types.argumentsOf(unwrapped(type), Builtins.IO);
    return arguments == null || arguments.isEmpty() ? null : arguments.getFirst();
  }

  private @Nullable Type pointee(Type type) {
    return unwrapped(type) instanceof Type.Constructor pointer
            && !pointer.arguments().isEmpty()
            && (Predicates.isStandard(pointer.head().name(), "Ptr")
                || Predicates.isStandard(pointer.head().name(), "FunPtr"))
        ? pointer.arguments().getLast()
        : null;
  }

  private Diagnostic error(DeclarationCode code, String message) {
    return Diagnostic.of(code, declaration.span(), message);
  }
}
