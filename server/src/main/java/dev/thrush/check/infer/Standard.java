package dev.thrush.check.infer;

import dev.thrush.check.solve.Session;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;

/** The classes and types of the standard libraries that syntax stands for. */
final class Standard {
  private static final Type UNARY = new Type.Arrow(Builtins.TYPE, Builtins.TYPE);
  private static final Type BINARY = new Type.Arrow(Builtins.TYPE, UNARY);

  static final TypeConstructor NUM = typeClass("GHC.Num", "Num", Builtins.TYPE);
  static final TypeConstructor FRACTIONAL = typeClass("GHC.Real", "Fractional", Builtins.TYPE);
  static final TypeConstructor INTEGRAL = typeClass("GHC.Real", "Integral", Builtins.TYPE);
  static final TypeConstructor EQ = typeClass("GHC.Classes", "Eq", Builtins.TYPE);
  static final TypeConstructor ENUM = typeClass("GHC.Enum", "Enum", Builtins.TYPE);
  static final TypeConstructor IS_STRING = typeClass("Data.String", "IsString", Builtins.TYPE);
  static final TypeConstructor DATA = typeClass("Data.Data", "Data", Builtins.TYPE);
  static final TypeConstructor IS_STATIC = typeClass("GHC.StaticPtr", "IsStatic", UNARY);
  static final TypeConstructor FUNCTOR = typeClass("GHC.Base", "Functor", UNARY);
  static final TypeConstructor APPLICATIVE = typeClass("GHC.Base", "Applicative", UNARY);
  static final TypeConstructor ALTERNATIVE = typeClass("GHC.Base", "Alternative", UNARY);
  static final TypeConstructor MONAD = typeClass("GHC.Base", "Monad", UNARY);
  static final TypeConstructor MONAD_FAIL = typeClass("Control.Monad.Fail", "MonadFail", UNARY);
  static final TypeConstructor MONAD_FIX = typeClass("Control.Monad.Fix", "MonadFix", UNARY);
  static final TypeConstructor MONAD_ZIP = typeClass("Control.Monad.Zip", "MonadZip", UNARY);
  static final TypeConstructor ARROW = typeClass("Control.Arrow", "Arrow", BINARY);
  static final TypeConstructor ARROW_CHOICE = typeClass("Control.Arrow", "ArrowChoice", BINARY);
  static final TypeConstructor ARROW_APPLY = typeClass("Control.Arrow", "ArrowApply", BINARY);
  static final TypeConstructor ARROW_LOOP = typeClass("Control.Arrow", "ArrowLoop", BINARY);

  static final Type RATIONAL =
      TypeConstructor.of(typeName("GHC.Real", "Ratio"), TypeConstructor.Flavour.DATA, 0, UNARY)
          .apply(Builtins.INTEGER.type());

  private Standard() {}

  static MetaVariable newMonad(Session session) {
    return session.newMeta("m", UNARY);
  }

  static MetaVariable newArrow(Session session) {
    return session.newMeta("arrow", BINARY);
  }

  /** A type of {@code base}, with no arguments; unknown if the library does not have it. */
  static Type type(Session session, String module, String text) {
    return typeOf(session, typeName(module, text));
  }

  /** A type of Template Haskell's syntax. */
  static Type quoted(Session session, String text) {
    var module = new ModuleId("template-haskell", "Language.Haskell.TH.Syntax");
    return typeOf(session, Name.global(module, Namespace.TYPE, text));
  }

  /** The type of a function of {@code base}, from the first of the modules that defines it. */
  static Type value(Session session, String text, String... modules) {
    for (String module : modules) {
      Name name = Name.global(ModuleId.base(module), Namespace.VARIABLE, text);
      if (session.environment().entity(name) instanceof Entity.Term term) {
        return term.type();
      }
    }
    return Type.UNKNOWN;
  }

  private static Type typeOf(Session session, Name name) {
    return session.environment().entity(name) instanceof Entity.TypeLevel found
        ? found.head().type()
        : Type.UNKNOWN;
  }

  private static Name typeName(String module, String text) {
    return Name.global(ModuleId.base(module), Namespace.TYPE, text);
  }

  private static TypeConstructor typeClass(String module, String text, Type parameter) {
    Type kind = new Type.Arrow(parameter, Builtins.CONSTRAINT);
    return TypeConstructor.of(typeName(module, text), TypeConstructor.Flavour.CLASS, 0, kind);
  }
}
