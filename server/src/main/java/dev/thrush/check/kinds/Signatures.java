package dev.thrush.check.kinds;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Checks the kinds of the types that are written in terms and signatures. */
public final class Signatures {
  private Signatures() {}

  /** A type in a pattern, whose new variables are now in scope, and the wildcards in it. */
  public record InPattern(Type type, List<Wildcard> wildcards) {}

  /** The signature of a binding or an expression, which has no wildcards. */
  public static Scheme complete(Session session, TypeSyntax syntax) {
    return complete(new KindChecker(session), syntax, Builtins.OPEN);
  }

  /** A signature whose body has the given kind. */
  public static Scheme complete(KindChecker checker, TypeSyntax syntax, Type kind) {
    var generalizer = new Generalizer(checker, "this signature", syntax.span());
    Prenex prenex = Prenex.of(syntax);
    Telescope telescope = Telescope.of(checker, Telescope.Mode.RIGID, syntax, prenex.binders());
    List<Type> context = checker.checkContext(prenex.context());
    Type body = checker.checkBody(prenex, kind);
    List<Type> parts = telescope.variables();
    parts.addAll(context);
    parts.add(body);
    List<Binder> binders = new ArrayList<>(generalizer.quantify(parts));
    if (!telescope.checkOrder(syntax.span())
        || (context.isEmpty() && hasEscapingKind(checker, body, syntax.span()))) {
      return new Scheme(Type.UNKNOWN, List.of());
    }
    List<Name> names = new ArrayList<>();
    for (Telescope.Bound bound : telescope.sorted()) {
      binders.add(new Binder((TypeVariable) bound.variable(), bound.visibility()));
      names.add(bound.name());
    }
    return new Scheme(Substitution.zonk(Types.forall(binders, context, body)), names);
  }

  /** A standalone kind signature. */
  public static Type kind(KindChecker checker, TypeSyntax syntax) {
    return checker.inKind(() -> complete(checker, syntax, Builtins.TYPE).type());
  }

  /** Whether a signature leaves something to infer. A wildcard after {@code @} does not count. */
  public static boolean isPartial(Language language, Node syntax) {
    if (syntax instanceof TypeSyntax.Wildcard) {
      return true;
    }
    if (syntax instanceof TypeSyntax.Variable variable) {
      return isNamedWildcard(language, variable.name().text());
    }
    if (syntax instanceof TypeSyntax.KindApplication application) {
      return isPartial(language, application.function());
    }
    if (syntax instanceof TypeSyntax.Constructor || syntax instanceof TypeSyntax.Spliced) {
      return false;
    }
    for (Node child : Children.of(syntax)) {
      if (isPartial(language, child)) {
        return true;
      }
    }
    return false;
  }

  /** A signature that {@link #isPartial is partial}. */
  public static PartialScheme partial(Session session, TypeSyntax syntax) {
    List<Wildcard> wildcards = new ArrayList<>();
    var strict = new KindChecker(session);
    KindChecker checker = strict.withWildcards(wildcards);
    Prenex prenex = Prenex.of(syntax);
    var telescope = new Telescope(checker, Telescope.Mode.ALIASED);
    telescope.bindImplicit(bindNamedWildcards(checker, syntax, wildcards));
    telescope.bindExplicit(requireNonNullElse(prenex.binders(), List.of()));
    TypeSyntax extra = prenex.extraConstraints(session.resolution());
    List<Type> context = new ArrayList<>();
    for (TypeSyntax written : prenex.context()) {
      TypeSyntax predicate = Spine.bare(session.resolution(), written);
      if (predicate != extra) {
        KindChecker chosen = predicate instanceof TypeSyntax.Wildcard ? strict : checker;
        context.add(chosen.check(predicate, Builtins.CONSTRAINT));
      }
    }
    Type body = checker.checkOpen(prenex.body());
    checker.equations().finish();
    List<Telescope.Bound> variables = new ArrayList<>(telescope.implicit());
    variables.addAll(telescope.explicit());
    return new PartialScheme(
        variables, context, extra == null ? null : extra.span(), body, wildcards);
  }

  /**
   * The signature of a pattern, for which the kind is {@link Builtins#OPEN}, or a type argument in
   * a pattern. Its new variables may stand for any type.
   */
  public static InPattern inPattern(Session session, TypeSyntax syntax, Type kind) {
    List<Wildcard> wildcards = new ArrayList<>(0);
    KindChecker checker = new KindChecker(session).withWildcards(wildcards);
    new Telescope(checker, Telescope.Mode.FLEXIBLE)
        .bindImplicit(bindNamedWildcards(checker, syntax, wildcards));
    Type type = checker.check(syntax, kind);
    checker.equations().finish();
    return new InPattern(type, wildcards);
  }

  /** A type argument of a term, in which wildcards are inferred without a word. */
  public static Type argument(Session session, TypeSyntax syntax, Type kind) {
    return inPattern(session, syntax, kind).type();
  }

  /** The kind of a quantified type is that of its body, so it cannot use the bound variables. */
  private static boolean hasEscapingKind(KindChecker checker, Type body, Span span) {
    Type kind = Kinds.kindOf(body);
    int level = checker.session().level();
    if (kind == Builtins.TYPE
        || !TypeWalk.any(
            kind, part -> part instanceof TypeVariable bound && bound.level() > level)) {
      return false;
    }
    String message =
        "the kind "
            + Phrases.quote(kind)
            + " of this type uses a variable that the type itself binds";
    checker.equations().report(Diagnostic.of(KindCode.RIGID_KIND, span, message));
    return true;
  }

  private static boolean isNamedWildcard(Language language, String text) {
    return text.startsWith("_") && language.has(Extension.NAMED_WILD_CARDS);
  }

  /** Binds a type's named wildcards, and gives the rest of its implicit variables. */
  private static List<Name> bindNamedWildcards(
      KindChecker checker, TypeSyntax syntax, List<Wildcard> wildcards) {
    Session session = checker.session();
    List<Name> variables = new ArrayList<>();
    for (Name name : session.resolution().implicitVariables(syntax)) {
      if (isNamedWildcard(session.language(), name.text())) {
        Type meta = session.newMeta("w", session.newKind());
        session.bindTypeVariable(name, meta);
        wildcards.add(
            new Wildcard(name.text(), requireNonNullElse(name.binder(), syntax.span()), meta));
      } else {
        variables.add(name);
      }
    }
    return variables;
  }
}
