package dev.thrush.check.infer;

import dev.thrush.check.constraint.Origin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.kinds.Scheme;
import dev.thrush.check.kinds.Signatures;
import dev.thrush.check.kinds.Wildcard;
import dev.thrush.check.solve.Session;
import dev.thrush.check.validity.Place;
import dev.thrush.check.validity.TypeValidity;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Type;
import java.util.List;

/** The types that are written inside terms: checked for kind and form, with their wildcards. */
final class WrittenTypes {
  private WrittenTypes() {}

  /** A complete signature. One whose form is not allowed is unknown, so it is one error. */
  static Scheme signature(Session session, TypeSyntax syntax) {
    Scheme scheme = Signatures.complete(session, syntax);
    return TypeValidity.check(session, scheme.type(), Place.SIGNATURE, syntax.span())
        ? scheme
        : new Scheme(Type.UNKNOWN, List.of());
  }

  static Type patternSignature(Session session, TypeSyntax syntax) {
    return binderSignature(session, syntax, Place.PATTERN);
  }

  /** That of a rule's variable, which may have a quantifier at the top without an extension. */
  static Type ruleSignature(Session session, TypeSyntax syntax) {
    return binderSignature(session, syntax, Place.RULE);
  }

  private static Type binderSignature(Session session, TypeSyntax syntax, Place place) {
    Signatures.InPattern written = Signatures.inPattern(session, syntax, Builtins.OPEN);
    reportWildcards(session, written.wildcards());
    return TypeValidity.check(session, written.type(), place, syntax.span())
        ? written.type()
        : Type.UNKNOWN;
  }

  static Type argument(Session session, TypeSyntax syntax, Type kind) {
    Type type = Signatures.argument(session, syntax, kind);
    return TypeValidity.check(session, type, Place.TYPE_ARGUMENT, syntax.span())
        ? type
        : Type.UNKNOWN;
  }

  /** Matches a type in a pattern, such as {@code @(Maybe a)}, against the type that it names. */
  static void bindPattern(Session session, TypeSyntax syntax, Type type) {
    Type written = Signatures.inPattern(session, syntax, Kinds.closedKindOf(type)).type();
    session.unify(written, type, Origin.of(syntax.span(), "this type pattern"));
  }

  static void reportWildcards(Session session, List<Wildcard> wildcards) {
    for (Wildcard wildcard : wildcards) {
      session.afterSolving(() ->
          TermMessages.wildcard(
              session, wildcard.text(), List.of(wildcard.type()), wildcard.span()));
    }
  }

  /** Whether a signature's variables may be in scope in the body under it. */
  static boolean opensWithForall(TypeSyntax syntax) {
    return syntax instanceof TypeSyntax.Forall;
  }
}
