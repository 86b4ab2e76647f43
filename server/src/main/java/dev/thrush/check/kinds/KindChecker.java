package dev.thrush.check.kinds;

import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.KindCode;
import dev.thrush.report.SharedFinding;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks written types against kinds, or infers their kinds. A part that is ill-kinded is reported
 * and becomes {@link Type#UNKNOWN}. The results hold metavariables until a {@link Generalizer} has
 * seen them.
 */
public final class KindChecker {
  private final Session session;
  private final Heads heads;
  private final KindEquations equations;
  private final @Nullable List<Wildcard> wildcards;
  private int kindDepth;

  public KindChecker(Session session) {
    this(session, Heads.forTerms(session));
  }

  public KindChecker(Session session, Heads heads) {
    this(session, heads, new KindEquations(session), null);
  }

  private KindChecker(
      Session session, Heads heads, KindEquations equations, @Nullable List<Wildcard> wildcards) {
    this.session = session;
    this.heads = heads;
    this.equations = equations;
    this.wildcards = wildcards;
  }

  /** A checker for instances and other declarations that define no type. */
  public static KindChecker forDeclarations(Session session) {
    return new KindChecker(session, Heads.forDeclarations(session, Set.of()));
  }

  /** This checker, but allowing wildcards, which it adds to the list. */
  public KindChecker withWildcards(List<Wildcard> found) {
    return new KindChecker(session, heads, equations, found);
  }

  public Session session() {
    return session;
  }

  public KindEquations equations() {
    return equations;
  }

  /** Checks a type of values, lifted or not. */
  public Type checkOpen(TypeSyntax syntax) {
    return check(syntax, Builtins.OPEN);
  }

  /** Checks what stands after {@code ::} in a type. */
  public Type checkKind(TypeSyntax syntax) {
    return inKind(() -> check(syntax, Builtins.TYPE));
  }

  /** Runs a check of something that is written as a kind. */
  Type inKind(Supplier<Type> check) {
    kindDepth++;
    Type kind = check.get();
    kindDepth--;
    return kind;
  }

  public List<Type> checkContext(List<TypeSyntax> context) {
    return checkAll(context, Builtins.CONSTRAINT);
  }

  /** Checks a type against a kind, which may be {@link Builtins#OPEN}. */
  public Type check(TypeSyntax syntax, Type kind) {
    return switch (syntax) {
      case TypeSyntax.Constructor constructor -> expect(syntax, constructor(constructor), kind);
      case TypeSyntax.Variable variable -> expect(syntax, variable(variable), kind);
      case TypeSyntax.Application application -> expect(syntax, infer(syntax), kind);
      case TypeSyntax.KindApplication application -> expect(syntax, infer(syntax), kind);
      case TypeSyntax.Annotated annotated -> expect(syntax, infer(syntax), kind);
      case TypeSyntax.Parenthesized parenthesized -> check(parenthesized.inner(), kind);
      case TypeSyntax.Operators chain -> check(session.resolution().associated(chain), kind);
      case TypeSyntax.Arrow arrow -> expect(syntax, arrow(arrow), Builtins.TYPE, kind);
      case TypeSyntax.Star star -> expect(syntax, Builtins.TYPE, Builtins.TYPE, kind);
      case TypeSyntax.Forall forall -> forall(forall, kind);
      case TypeSyntax.Qualified qualified -> qualified(qualified, kind);
      case TypeSyntax.ListOf list -> new BracketedTypes(this).list(list, kind);
      case TypeSyntax.Tuple tuple -> new BracketedTypes(this).tuple(tuple, kind);
      case TypeSyntax.UnboxedSum sum -> new BracketedTypes(this).sum(sum, kind);
      case TypeSyntax.PromotedList list ->
          new BracketedTypes(this).promotedList(list, list.elements(), kind);
      case TypeSyntax.PromotedTuple tuple ->
          new BracketedTypes(this).promotedTuple(tuple, tuple.elements(), kind);
      case TypeSyntax.Literal literal -> literal(literal, kind);
      case TypeSyntax.ImplicitParameter parameter -> implicitParameter(parameter, kind);
      case TypeSyntax.Wildcard wildcard -> wildcard(wildcard, kind);
      case TypeSyntax.Spliced spliced -> unknown(kind);
      case TypeSyntax.Invalid invalid -> unknown(kind);
    };
  }

  /** Checks the body of a signature; behind a context, a lifted type may hide an unlifted one. */
  public Type checkBody(Prenex signature, Type kind) {
    boolean hidden = kind == Builtins.TYPE && kindDepth == 0 && !signature.context().isEmpty();
    return check(signature.body(), hidden ? Builtins.OPEN : kind);
  }

  /** Infers a type's kind, leaving invisible arguments at its end unapplied. */
  public Kinded infer(TypeSyntax syntax) {
    Spine spine = Spine.of(session.resolution(), syntax);
    return new Applications(this, spine).apply(head(spine.head()));
  }

  /** Applies a type to a metavariable for each invisible argument that it takes next. */
  public Kinded instantiate(Kinded type, Span span) {
    return Applications.instantiate(this, type, KindShape.invisibleCount(type.kind()), span);
  }

  /** Requires that a type have a kind, once it is given any invisible arguments that it lacks. */
  public Type expect(TypeSyntax syntax, Kinded inferred, Type kind) {
    if (inferred.kind() == kind || inferred.kind() == Builtins.TYPE) {
      return expect(syntax, inferred.type(), inferred.kind(), kind);
    }
    int excess = KindShape.invisibleCount(inferred.kind());
    if (excess > 0) {
      excess -= KindShape.invisibleCount(kind);
    }
    Kinded applied = Applications.instantiate(this, inferred, excess, syntax.span());
    return expect(syntax, applied.type(), applied.kind(), kind);
  }

  /** Requires that the kind of what a phrase describes is the expected one. */
  public void requireKind(String subject, Span span, Type actual, Type expected) {
    equations.unify(
        actual,
        expected,
        () ->
            Diagnostic.of(
                KindErrors.codeOf(actual, expected),
                span,
                KindErrors.kinds(subject, actual, expected)));
  }

  /** The constructor at the head of an application, if there is one and it is known. */
  public @Nullable TypeConstructor headOf(Spine spine) {
    Name name = spine.name(session.resolution());
    return name == null ? null : heads.find(name, spine.head().span(), equations);
  }

  /** A new kind {@code TYPE r}. */
  public Type openKind() {
    return Builtins.TYPE_OF.apply(session.newMeta("r", Builtins.RUNTIME_REP.type()));
  }

  Type expect(TypeSyntax syntax, Type type, Type actual, Type kind) {
    session.table().note(syntax, actual);
    if (actual == kind || (actual == Builtins.TYPE && kind == Builtins.OPEN)) {
      return type;
    }
    if (actual instanceof Type.Unknown) {
      unknown(kind);
      return type;
    }
    Type wanted = closed(kind);
    Supplier<Diagnostic> failure =
        () -> KindErrors.mismatch(session.resolution(), syntax, new Kinded(type, actual), wanted);
    return equations.unify(actual, wanted, failure) ? type : Type.UNKNOWN;
  }

  List<Type> checkAll(List<TypeSyntax> written, Type kind) {
    if (written.isEmpty()) {
      return List.of();
    }
    Type[] types = new Type[written.size()];
    for (int index = 0; index < types.length; index++) {
      types[index] = check(written.get(index), kind);
    }
    return List.of(types);
  }

  /** Checks what follows {@code @}, where a wildcard is always allowed. */
  Type checkInvisible(TypeSyntax syntax, Type kind) {
    KindChecker checker = wildcards == null || isBareWildcard(syntax) ? lenient() : this;
    return checker.check(syntax, kind);
  }

  private KindChecker lenient() {
    return withWildcards(new ArrayList<>(1));
  }

  private boolean isBareWildcard(TypeSyntax syntax) {
    return Spine.bare(session.resolution(), syntax) instanceof TypeSyntax.Wildcard;
  }

  private Type closed(Type kind) {
    return kind == Builtins.OPEN ? openKind() : kind;
  }

  /** An unknown type may have any kind, so a kind that only it would fix is unknown too. */
  private Type unknown(Type kind) {
    session.doubt(kind);
    return Type.UNKNOWN;
  }

  private Kinded head(TypeSyntax syntax) {
    Kinded head;
    if (syntax instanceof TypeSyntax.Constructor constructor) {
      head = lookUp(constructor);
    } else if (syntax instanceof TypeSyntax.Variable variable) {
      head = variable(variable);
    } else if (syntax instanceof TypeSyntax.Annotated annotated) {
      Type kind = checkKind(annotated.kind());
      head = new Kinded(check(annotated.type(), kind), kind);
    } else {
      Type kind = session.newKind();
      head = new Kinded(check(syntax, kind), kind);
    }
    session.table().note(syntax, head.kind());
    return head;
  }

  private Kinded constructor(TypeSyntax.Constructor syntax) {
    Kinded head = lookUp(syntax);
    return head.kind() == Builtins.TYPE ? head : Applications.saturate(this, head, syntax.span());
  }

  private Kinded lookUp(TypeSyntax.Constructor syntax) {
    Name name = session.resolution().nameOf(syntax.name());
    String text = syntax.name().text();
    if (!session.has(Extension.LIST_TUPLE_PUNS) && (text.equals("[]") || text.startsWith("(,"))) {
      name = Builtins.nameOfSyntax(Namespace.CONSTRUCTOR, text);
    }
    TypeConstructor head = name == null ? null : heads.find(name, syntax.span(), equations);
    if (head == null) {
      return Kinded.UNKNOWN;
    }
    return new Kinded(head.equals(Builtins.TYPE.head()) ? Builtins.TYPE : head.type(), head.kind());
  }

  private Kinded variable(TypeSyntax.Variable syntax) {
    Name name = session.resolution().nameOf(syntax.name());
    Type variable = name == null ? null : session.typeVariable(name);
    if (variable == null) {
      return Kinded.UNKNOWN;
    }

    return new Kinded(variable, Types.resolve(Kinds.closedKindOf(variable)));
  }

  private Type arrow(TypeSyntax.Arrow arrow) {
    TypeSyntax multiplicity = arrow.multiplicity();
    if (multiplicity != null) {
      multiplicity(multiplicity);
    }
    Type operands = kindDepth > 0 ? Builtins.TYPE : Builtins.OPEN;
    return new Type.Arrow(check(arrow.parameter(), operands), check(arrow.result(), operands));
  }

  private void multiplicity(TypeSyntax written) {
    if (kindDepth > 0) {
      equations.report(
          Diagnostic.of(KindCode.LINEAR_KIND, written.span(), "a kind cannot have a linear arrow"));
      return;
    }
    Name multiplicity = Name.global(Builtins.TYPES, Namespace.TYPE, "Multiplicity");
    if (!(written instanceof TypeSyntax.Literal)
        && session.environment().entity(multiplicity) instanceof Entity.TypeLevel kind) {
      check(written, kind.head().type());
    }
    String message = "linearity is not checked: linear arrows are taken for ordinary ones";
    session.report(
        Diagnostic.of(GeneralCode.UNCHECKED, written.span(), message)
            .withDetail(new SharedFinding("linearity", "another linear arrow")));
  }

  private Type forall(TypeSyntax.Forall forall, Type kind) {
    Type bodyKind = closed(kind);
    var rigidity = new Rigidity(Rigidity.Sort.DECLARATION, "a `forall`", forall.span());
    var frame = session.enter(rigidity);
    var telescope = new Telescope(this, Telescope.Mode.RIGID);
    telescope.bindExplicit(forall.binders());
    Type body = check(forall.body(), bodyKind);
    equations.retry();
    session.leave(frame);
    if (!telescope.checkOrder(forall.span())) {
      return Type.UNKNOWN;
    }
    List<Binder> binders = telescope.binders();
    if (forall.visible()) {
      binders.replaceAll(binder -> new Binder(binder.variable(), Binder.Visibility.REQUIRED));
    }
    if (!forall.visible() && body instanceof Type.Forall inner && inner.binders().isEmpty()) {
      return Types.forall(binders, inner.context(), inner.body());
    }
    return Types.forall(binders, List.of(), body);
  }

  private Type qualified(TypeSyntax.Qualified qualified, Type kind) {
    if (qualified.context().isEmpty()) {
      return check(qualified.body(), kind);
    }
    if (kindDepth > 0 && !session.has(Extension.DATA_KINDS)) {
      String subject = "a context in a kind";
      equations.report(
          Phrases.needs(
              KindCode.KIND_NEEDS_EXTENSION, qualified.span(), subject, Extension.DATA_KINDS));
    }
    List<Type> context = checkContext(qualified.context());
    if (Kinds.isConstraint(kind)) {
      return new Type.Forall(List.of(), context, check(qualified.body(), kind));
    }
    Type type = new Type.Forall(List.of(), context, checkOpen(qualified.body()));
    return expect(qualified, type, Builtins.TYPE, kind);
  }

  private Type literal(TypeSyntax.Literal syntax, Type kind) {
    Type.Literal.Sort sort =
        switch (syntax.constant().form()) {
          case INTEGER, FRACTION -> Type.Literal.Sort.NATURAL;
          case STRING -> Type.Literal.Sort.SYMBOL;
          case CHARACTER -> Type.Literal.Sort.CHARACTER;
        };
    Type literal = new Type.Literal(sort, syntax.constant().value());
    return expect(syntax, literal, Kinds.kindOf(literal), kind);
  }

  private Type implicitParameter(TypeSyntax.ImplicitParameter syntax, Type kind) {
    Type name = new Type.Literal(Type.Literal.Sort.SYMBOL, syntax.name());
    Type predicate = Builtins.IMPLICIT_PARAMETER.apply(name, check(syntax.type(), Builtins.TYPE));
    return expect(syntax, predicate, Builtins.CONSTRAINT, kind);
  }

  private Type wildcard(TypeSyntax.Wildcard syntax, Type kind) {
    if (wildcards == null) {
      equations.report(
          Diagnostic.of(
              KindCode.ILLEGAL_WILDCARD, syntax.span(), "`_` cannot stand for a type here"));
      return unknown(kind);
    }
    Type meta = session.newMeta("w", closed(kind));
    wildcards.add(new Wildcard("_", syntax.span(), meta));
    return meta;
  }
}
