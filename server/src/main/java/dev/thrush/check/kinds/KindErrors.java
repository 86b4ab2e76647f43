package dev.thrush.check.kinds;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.scope.Resolution;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words kind errors by their cause. */
final class KindErrors {
  private KindErrors() {}

  /** A type whose kind is not the one that its place calls for. */
  static Diagnostic mismatch(Resolution resolution, TypeSyntax syntax, Kinded found, Type wanted) {
    KindShape actual = KindShape.of(found.kind());
    KindShape expected = KindShape.of(wanted);
    String subject = subject(resolution, syntax, found.type());
    String kinds = kinds(subject, found.kind(), wanted);
    KindCode code = codeOf(found.kind(), wanted);
    if (code != KindCode.KIND_MISMATCH) {
      return Diagnostic.of(code, syntax.span(), kinds).withNote(explanation(code));
    }
    Spine spine = Spine.of(resolution, syntax);
    if (syntax instanceof TypeSyntax.Literal literal && expected.givesValues()) {
      return literalAsType(literal, subject);
    }
    if (actual.givesConstraint() && expected.givesValues()) {
      String sort = actual.arity() > 0 ? " is a class" : " is a constraint";
      return error(syntax, subject + sort + ", but a type is needed here")
          .withNote("a class constrains a type variable before `=>`, as in `Show a => a`")
          .withDetail(new KindDetail.ClassAsType(syntax));
    }
    if (actual.givesValues() && expected.givesConstraint()) {
      return error(syntax, subject + " is a type, but a class constraint is needed here")
          .withDetail(new KindDetail.TypeAsClass(syntax));
    }
    int missing = actual.arity() - expected.arity();
    if (missing > 0) {
      List<Type> lacking = new ArrayList<>();
      for (Type kind : actual.parameters().subList(0, missing)) {
        lacking.add(Substitution.zonk(kind));
      }
      String example = unquoted(subject) + " a b c d e".substring(0, 2 * Math.min(missing, 5));
      boolean plain = expected.arity() == 0 && spine.arguments().isEmpty();
      return error(syntax, subject + " is missing " + Phrases.count(missing, "type argument"))
          .withNote(
              plain ? "write it with all its arguments, as in " + Phrases.quote(example) : kinds)
          .withDetail(new KindDetail.MissingArguments(syntax, lacking));
    }
    if (missing < 0 && spine.visibleCount() >= -missing && actual.givesValues()) {
      String excess = Phrases.count(-missing, "type argument");
      return error(syntax, subject + " has " + excess + " too many for this place")
          .withNote(kinds)
          .withDetail(new KindDetail.ExtraArguments(syntax, -missing));
    }
    if (missing < 0 && actual.givesValues()) {
      String takes = subject + " takes " + Phrases.count(actual.arity(), "type argument");
      String needed = Phrases.count(expected.arity(), "argument");
      return error(syntax, takes + ", but a type that takes " + needed + " is needed here")
          .withNote(kinds);
    }
    if (Kinds.isLifted(wanted) && Kinds.isUnliftedType(found.type())) {
      return error(syntax, subject + " is unlifted, but a lifted type is needed here")
          .withNote(kinds);
    }
    return error(syntax, kinds);
  }

  /** Says that a subject has one kind, where another is needed. */
  static String kinds(String subject, Type actual, Type wanted) {
    TypePrinter printer = new TypePrinter().reserve(List.of(actual, wanted));
    return subject
        + " has kind "
        + Phrases.quote(printer.quantified(shown(actual)))
        + ", but "
        + Phrases.quote(printer.quantified(shown(wanted)))
        + " is needed here";
  }

  /** A head that has taken all its arguments, and is given the one at {@code index} too. */
  static Diagnostic tooManyArguments(Spine spine, int index, Kinded saturated, Type wanted) {
    TypeSyntax whole = spine.arguments().getLast().application();
    int extra =
        (int)
            spine.arguments().stream()
                .skip(index)
                .filter(argument -> !argument.invisible())
                .count();
    String head = nameOf(spine.head());
    String message =
        (head == null ? Phrases.quote(saturated.type()) : Phrases.quote(head))
            + " takes "
            + Phrases.count(head == null ? 0 : spine.visibleCount() - extra, "type argument")
            + ", but is given "
            + Phrases.amount(head == null ? extra : spine.visibleCount());
    return Diagnostic.of(codeOf(saturated.kind(), wanted), whole.span(), message)
        .withNote(
            index == 0 && Kinds.isLifted(saturated.kind())
                ? "types side by side are an application; a tuple needs commas, a function `->`"
                : Phrases.quote(saturated.type())
                    + " has kind "
                    + Phrases.quote(shown(saturated.kind())))
        .withDetail(new KindDetail.ExtraArguments(whole, extra));
  }

  /** GHC's code for two kinds that differ, from the first place where they do. */
  static KindCode codeOf(Type first, Type second) {
    Type left = Types.expand(first);
    Type right = Types.expand(second);
    if (left instanceof MetaVariable meta) {
      return codeOfVariable(meta, right);
    }
    if (right instanceof MetaVariable meta) {
      return codeOfVariable(meta, left);
    }
    if (left instanceof TypeVariable || right instanceof TypeVariable) {
      return KindCode.RIGID_KIND;
    }
    if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      return Types.equal(one.parameter(), other.parameter())
          ? codeOf(one.result(), other.result())
          : codeOf(one.parameter(), other.parameter());
    }
    return KindCode.KIND_MISMATCH;
  }

  private static Diagnostic literalAsType(TypeSyntax.Literal literal, String subject) {
    String type =
        switch (literal.constant().form()) {
          case INTEGER -> "Int";
          case FRACTION -> "Double";
          case CHARACTER -> "Char";
          case STRING -> "String";
        };
    return error(
            literal,
            subject + " is a value, but a type is needed here, such as " + Phrases.quote(type))
        .withNote("a declaration gives the types of fields and arguments, never their values")
        .withDetail(new KindDetail.LiteralAsType(literal, type));
  }

  private static String unquoted(String subject) {
    return subject.substring(1, subject.length() - 1);
  }

  private static KindCode codeOfVariable(MetaVariable meta, Type other) {
    if (TypeWalk.any(other, part -> part == meta)) {
      return KindCode.INFINITE_KIND;
    }
    if (TypeWalk.any(other, part -> part instanceof Type.Forall)) {
      return KindCode.POLYMORPHIC_KIND;
    }
    if (TypeWalk.any(
        other, part -> part instanceof TypeVariable skolem && skolem.level() > meta.level())) {
      return KindCode.ESCAPING_KIND;
    }
    return meta.flavour() == MetaVariable.Flavour.VARIABLE
        ? KindCode.RIGID_KIND
        : KindCode.KIND_MISMATCH;
  }

  private static String explanation(KindCode code) {
    if (code == KindCode.INFINITE_KIND) {
      return "the kind would have to contain itself";
    }
    if (code == KindCode.POLYMORPHIC_KIND) {
      return "a kind with a `forall` is never inferred; write it in a kind signature";
    }
    return code == KindCode.ESCAPING_KIND
        ? "a kind variable would be used outside the `forall` that binds it"
        : "a kind variable stands for any kind, so it cannot be fixed here";
  }

  /** {@code TYPE r} with an unknown {@code r} is shown as the {@code Type} that users know. */
  private static Type shown(Type kind) {
    return Types.replace(
        kind,
        part ->
            Kinds.representationOf(part) instanceof Type representation
                    && Types.resolve(representation) instanceof MetaVariable meta
                    && meta.flavour() == MetaVariable.Flavour.MONOTYPE
                ? Builtins.TYPE
                : null);
  }

  private static String subject(Resolution resolution, TypeSyntax syntax, Type type) {
    String name = nameOf(Spine.bare(resolution, syntax));
    return name == null ? Phrases.quote(type) : Phrases.quote(name);
  }

  private static @Nullable String nameOf(TypeSyntax syntax) {
    if (syntax instanceof TypeSyntax.Constructor constructor) {
      return constructor.name().written();
    }
    return syntax instanceof TypeSyntax.Variable variable ? variable.name().text() : null;
  }

  private static Diagnostic error(TypeSyntax syntax, String message) {
    return Diagnostic.of(KindCode.KIND_MISMATCH, syntax.span(), message);
  }
}
