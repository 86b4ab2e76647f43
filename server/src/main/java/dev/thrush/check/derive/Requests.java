package dev.thrush.check.derive;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.declare.DataHead;
import dev.thrush.check.declare.InstanceSignature;
import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Generalizer;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Kinded;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.kinds.Prenex;
import dev.thrush.check.kinds.Telescope;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.DerivingClause;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads deriving clauses and standalone declarations into requests. */
final class Requests {
  private final Session session;
  private final KindChecker checker;
  private final List<Request> found = new ArrayList<>();

  Requests(Session session) {
    this.session = session;
    this.checker = KindChecker.forDeclarations(session);
  }

  List<Request> all() {
    return found;
  }

  void read(Declaration declaration) {
    if (declaration instanceof Declaration.Data data) {
      read(data.body(), DataHead.of(session, data));
    } else if (declaration instanceof Declaration.DataInstance data) {
      read(data.body(), session.silently(() -> DataHead.of(session, data, null)));
    } else if (declaration instanceof Declaration.StandaloneDeriving standalone) {
      standalone.clause().classes().forEach(type -> readStandalone(standalone, type));
    } else if (declaration instanceof Declaration.Instance instance) {
      InstanceSignature owner =
          session.silently(() -> InstanceSignature.of(session, instance.type()));
      for (Declaration member : instance.members().declarations()) {
        if (owner != null && member instanceof Declaration.DataInstance data) {
          read(data.body(), session.silently(() -> DataHead.of(session, data, owner)));
        }
      }
    }
  }

  private void read(DataBody body, @Nullable DataHead data) {
    if (data == null || body.keyword() == DataBody.Keyword.TYPE_DATA) {
      return;
    }
    for (DerivingClause clause : body.deriving()) {
      clause.classes().forEach(written -> readItem(data, clause, written));
    }
  }

  /** The class's kind may specialise the type's, so the type's variables start as metavariables. */
  private void readItem(DataHead data, DerivingClause clause, TypeSyntax written) {
    Span span = written.span();
    var scope = new Generalizer(checker, "this deriving clause", span);
    var instance = new Substitution();
    List<Type> own = new ArrayList<>();
    for (TypeVariable variable : data.variables()) {
      own.add(session.newMeta(variable.text(), instance.apply(variable.kind())));
      instance.put(variable, own.getLast());
    }
    data.scope()
        .forEach((name, variable) -> session.bindTypeVariable(name, instance.apply(variable)));
    Kinded via = clause.via() == null ? null : infer(clause.via(), Telescope.Mode.FLEXIBLE, own);
    Kinded partial = infer(written, Telescope.Mode.FLEXIBLE, own);
    var full = (Type.Constructor) instance.apply(data.type());
    Type argumentKind = lastArgumentKind(partial, span);
    Type target =
        argumentKind == null || !fitsVia(via, argumentKind, span)
            ? null
            : etaReduce(full, partial.type(), argumentKind, span);
    if (target == null) {
      scope.leave();
      return;
    }
    Type head = Types.apply(partial.type(), target);
    Type viaType = via == null ? null : via.type();
    scope.generalize(viaType == null ? List.of(head, full) : List.of(head, full, viaType), own);
    if (dropsOnlyFreshVariables(full, (Type.Constructor) target, head, span)) {
      add(clause, span, null, head, viaType, null);
    }
  }

  private Kinded infer(TypeSyntax written, Telescope.Mode mode, List<Type> variables) {
    Prenex prenex = Prenex.of(written);
    Telescope.rejectInferred(checker, prenex.binders(), "a deriving clause");
    variables.addAll(Telescope.of(checker, mode, written, prenex.binders()).variables());
    if (!prenex.context().isEmpty() || Prenex.isQuantified(session.resolution(), prenex.body())) {
      String message = "a type in a deriving clause can have one outer `forall`, and no context";
      session.report(KindCode.NESTED_QUANTIFIER, written.span(), message);
      return new Kinded(Type.UNKNOWN, Type.UNKNOWN);
    }
    return checker.instantiate(checker.infer(prenex.body()), written.span());
  }

  private @Nullable Type lastArgumentKind(Kinded partial, Span span) {
    if (partial.type() instanceof Type.Unknown || partial.kind() instanceof Type.Unknown) {
      return null;
    }
    KindShape shape = KindShape.of(partial.kind());
    if (!shape.givesConstraint()) {
      String message = Phrases.quote(partial.type()) + " is not a class, so it cannot be derived";
      session.report(DeclarationCode.DERIVING_ITEM, span, message);
      return null;
    }
    if (shape.arity() != 1) {
      String message =
          "a derived class must lack only its last argument, but "
              + Phrases.quote(partial.type())
              + " lacks "
              + Phrases.count(shape.arity(), "argument");
      session.report(DeclarationCode.DERIVING_NOT_UNARY, span, message);
      return null;
    }
    return shape.parameters().getFirst();
  }

  private boolean fitsVia(@Nullable Kinded via, Type argumentKind, Span span) {
    return via == null
        || checker
            .equations()
            .unify(
                via.kind(),
                argumentKind,
                () ->
                    Diagnostic.of(
                        DeclarationCode.DERIVING_VIA_KIND,
                        span,
                        "this class needs a type of kind "
                            + Phrases.quote(argumentKind)
                            + " after `via`, but "
                            + Phrases.quote(via.type())
                            + " has kind "
                            + Phrases.quote(via.kind())));
  }

  /** The type with as many arguments left off as the class's argument takes. */
  private @Nullable Type etaReduce(Type.Constructor full, Type partial, Type kind, Span span) {
    int dropped = KindShape.of(kind).arity();
    int kept = full.arguments().size() - dropped;
    Supplier<Diagnostic> failure =
        () ->
            Diagnostic.of(
                DeclarationCode.DERIVING_ILL_KINDED,
                span,
                Phrases.quote(partial)
                    + " needs a type of kind "
                    + Phrases.quote(kind)
                    + ", which "
                    + Phrases.quote(full.head().name())
                    + " cannot give");
    if (dropped > 0 && dropped > Kinds.writtenArguments(full).size()) {
      session.report(failure.get().withNote("the type has too few parameters"));
      return null;
    }
    Type target = new Type.Constructor(full.head(), full.arguments().subList(0, kept));
    return checker.equations().unify(Kinds.kindOf(target), kind, failure) ? target : null;
  }

  private boolean dropsOnlyFreshVariables(
      Type.Constructor full, Type.Constructor target, Type head, Span span) {
    List<Type> dropped =
        full.arguments().subList(target.arguments().size(), full.arguments().size());
    Set<TypeVariable> seen = dropped.isEmpty() ? Set.of() : TypeWalk.freeVariables(List.of(head));
    for (Type argument : dropped) {
      if (!(Types.expand(argument) instanceof TypeVariable variable && seen.add(variable))
          && !TypeWalk.mentionsUnknown(argument)) {
        String message =
            Phrases.quote(head)
                + " cannot be derived: the last arguments of "
                + Phrases.quote(full)
                + " must be variables that appear nowhere else";
        session.report(DeclarationCode.DERIVING_ETA, span, message);
        return false;
      }
    }
    return true;
  }

  private void readStandalone(Declaration.StandaloneDeriving declaration, TypeSyntax written) {
    Span span = written.span();
    DerivingClause clause = declaration.clause();
    Prenex prenex = Prenex.of(written);
    if (!InstanceSignature.isPrenex(checker, prenex)) {
      return;
    }
    var scope = new Generalizer(checker, "this instance", span);
    List<Type> parts = new ArrayList<>();
    Kinded via = clause.via() == null ? null : infer(clause.via(), Telescope.Mode.RIGID, parts);
    parts.addAll(
        Telescope.of(checker, Telescope.Mode.RIGID, written, prenex.binders()).variables());
    boolean inferred =
        prenex.context().size() == 1 && prenex.extraConstraints(session.resolution()) != null;
    List<Type> context = inferred ? List.of() : checker.checkContext(prenex.context());
    Type head = checker.check(prenex.body(), Builtins.CONSTRAINT);
    boolean fits =
        !(Types.expand(head) instanceof Type.Constructor constraint)
            || constraint.arguments().isEmpty()
            || fitsVia(via, Kinds.kindOf(constraint.arguments().getLast()), span);
    parts.addAll(context);
    parts.add(head);
    if (via != null) {
      parts.add(via.type());
    }
    scope.generalize(parts, List.of());
    if (fits && InstanceSignature.asClass(checker, head, prenex.body()) instanceof Type checked) {
      add(
          clause,
          span,
          inferred ? null : context,
          checked,
          via == null ? null : via.type(),
          declaration);
    }
  }

  private void add(
      DerivingClause clause,
      Span span,
      @Nullable List<Type> context,
      Type head,
      @Nullable Type via,
      Declaration.@Nullable StandaloneDeriving standalone) {
    List<Type> parts = new ArrayList<>(requireNonNullElse(context, List.of()));
    parts.add(head);
    if (via != null) {
      parts.add(via);
    }
    var closure = new Closure();
    List<TypeVariable> variables = closure.bindAll(TypeWalk.freeVariables(parts));
    Type.Constructor constraint = Constraints.asClass(closure.apply(head));
    if (constraint == null) {
      String message = Phrases.quote(head) + " is not a class, so it cannot be derived";
      session.report(DeclarationCode.DERIVING_ITEM, span, message);
      return;
    }
    // Every type is Typeable already, and GHC accepts the request without effect.
    if (!Predicates.isStandard(constraint.head().name(), "Typeable")) {
      found.add(
          new Request(
              span,
              clause.strategy(),
              variables,
              context == null ? null : closure.apply(context),
              constraint,
              via == null ? null : closure.apply(via),
              standalone == null ? Declaration.OverlapPragma.NONE : standalone.overlap(),
              standalone != null));
    }
  }
}
