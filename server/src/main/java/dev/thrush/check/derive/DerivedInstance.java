package dev.thrush.check.derive;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.check.validity.InstanceValidity;
import dev.thrush.check.validity.Termination;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Detail;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A derived instance, whose context grows until it gives all that the methods need. */
final class DerivedInstance {
  private final Session session;
  private final Request request;
  private final Obligations obligations;
  private ClassInstance instance;

  /** Makes the instance visible to the session, with its written context or none. */
  DerivedInstance(Session session, Request request, Obligations obligations) {
    this.session = session;
    this.request = request;
    this.obligations = obligations;
    this.instance = withContext(requireNonNullElse(request.context(), List.of()));
    session.environment().add(instance);
  }

  ClassInstance instance() {
    return instance;
  }

  /** Whether its context is inferred, and could be anything but empty. */
  boolean mayGrow() {
    return request.context() == null && !request.variables().isEmpty();
  }

  /** Adds to its context what its needs now come down to, and says if that was anything. */
  boolean grow() {
    Implication scope = solveUnder(List.of());
    if (scope.isSolved()) {
      return false;
    }
    List<Type> context = new ArrayList<>(instance.context());
    for (Goal goal : Simplifier.floatable(session, scope)) {
      if (isInferable(goal.predicate())) {
        context.add(Substitution.zonk(goal.predicate()));
      }
    }
    context = Predicates.minimal(session.environment(), context);
    if (Types.equal(context, instance.context())) {
      return false;
    }
    session.environment().remove(instance);
    instance = withContext(context);
    session.environment().add(instance);
    return true;
  }

  /** Reports what is wrong with the instance, or else a need that its context does not meet. */
  void report() {
    boolean valid =
        request.context() != null
            ? InstanceValidity.checkWritten(session, instance, request.span())
            : InstanceValidity.checkDerived(session, instance, request.span());
    if (valid && unmet() instanceof Goal unmet) {
      session.report(explain(unmet));
    } else if (request.standalone() && request.context() == null) {
      String context = new TypePrinter().context(instance.context());
      String message =
          "`_ =>` stands for "
              + (context.isEmpty() ? "no context" : Phrases.quote(context.strip()));
      session.report(
          session.has(Extension.PARTIAL_TYPE_SIGNATURES)
              ? Diagnostic.of(WarningFlag.PARTIAL_TYPE_SIGNATURES, request.span(), message)
              : Phrases.allowedBy(
                  Diagnostic.of(DeclarationCode.DERIVING_WILDCARD, request.span(), message),
                  Extension.PARTIAL_TYPE_SIGNATURES));
    }
  }

  private Implication solveUnder(List<Type> givens) {
    Implication scope = session.enter(null);
    givens.forEach(session::assume);
    obligations.all().forEach(need -> session.require(need.predicate(), need));
    session.suspend(scope);
    session.solve(scope);
    return scope;
  }

  private @Nullable Goal unmet() {
    Implication scope = solveUnder(instance.context());
    for (Goal goal : Simplifier.unsolved(scope)) {
      if (!mayHold(goal, scope)) {
        return goal;
      }
    }
    return null;
  }

  private ClassInstance withContext(List<Type> context) {
    return request.signature(context).toInstance(session, request.overlap());
  }

  private boolean mayHold(Goal goal, Implication scope) {
    return TypeWalk.mentionsUnknown(goal.predicate())
        || session.warnings().hasPlugin()
        || Simplifier.isOpenEnded(session, scope)
        || (session.environment().mayHideInstances()
            && TypeWalk.anyExpanded(
                goal.predicate(),
                part ->
                    part instanceof MetaVariable
                        || (part != goal.predicate() && part instanceof Type.Constructor)));
  }

  /** "Inferred context for deriving clauses": only distinct variables may be constrained. */
  private boolean isInferable(Type predicate) {
    if (TypeWalk.mentionsMeta(predicate)
        || !request.variables().containsAll(TypeWalk.freeVariables(List.of(predicate)))) {
      return false;
    }
    Type.Constructor constraint = Constraints.asClass(predicate);
    if (constraint == null) {
      return true;
    }
    if (Constraints.isEquality(constraint) || constraint.is(Builtins.COERCIBLE)) {
      return false;
    }
    Set<Type> seen = new HashSet<>();
    return Termination.alwaysTerminates(constraint)
        || Kinds.writtenArguments(constraint).stream()
            .noneMatch(argument ->
                TypeWalk.anyExpanded(
                    argument,
                    part ->
                        !(part instanceof Type.Application)
                            && !(part instanceof TypeVariable variable && seen.add(variable))));
  }

  private Diagnostic explain(Goal goal) {
    Type predicate = Substitution.zonk(goal.predicate());
    Origin origin = goal.cause().origin();
    String reason = origin instanceof Obligations.Need need ? need.reason().get() : "it";
    List<Type> coerced = Types.argumentsOf(predicate, Builtins.COERCIBLE);
    if (coerced != null) {
      return request.refuse(
          DeclarationCode.DERIVING_NO_COERCION,
          reason
              + " would have to coerce "
              + Phrases.quote(coerced.get(1))
              + " to "
              + Phrases.quote(coerced.getLast()));
    }
    String needs = reason + " needs " + Phrases.quote(predicate);
    if (Constraints.isEquality(predicate)) {
      return request.refuse(DeclarationCode.DERIVING_MISMATCH, needs + ", which does not hold");
    }
    Type root = Substitution.zonk(requireNonNullElse(goal.cause().root(), predicate));
    List<Type> givens = requireNonNullElse(request.context(), List.of());
    Origin described = Origin.of(request.span(), "the derived instance");
    Detail detail =
        new Failure.Unsolved(described, predicate, root, givens, Failure.Lack.NO_INSTANCE);
    boolean onVariable =
        predicate instanceof Type.Constructor constraint
            && !constraint.arguments().isEmpty()
            && Types.headOf(constraint.arguments().getLast()) == null;
    if (!onVariable) {
      Diagnostic refusal =
          request
              .refuse(
                  DeclarationCode.DERIVING_NO_INSTANCE, needs + ", and there is no such instance")
              .withDetail(detail);
      String advice = adviceOn(predicate);
      return advice == null ? refusal : refusal.withNote(advice);
    }
    return request.context() == null
        ? request
            .refuse(
                DeclarationCode.DERIVING_NO_INSTANCE,
                needs + ", which is too unusual to be inferred")
            .withNote("state the context in a standalone `deriving instance`")
        : request
            .refuse(
                DeclarationCode.DERIVING_NO_INSTANCE, needs + ", which its context does not give")
            .withDetail(detail);
  }

  private @Nullable String adviceOn(Type missing) {
    if (!(missing instanceof Type.Constructor constraint) || constraint.arguments().isEmpty()) {
      return null;
    }
    Name className = constraint.head().name();
    Name type = Types.headOf(constraint.arguments().getLast());
    if (type == null || StockClass.of(className) == null) {
      return null;
    }
    if (type.equals(Builtins.ARROW.name())) {
      return "a function can be neither compared nor shown, and so neither can what holds one";
    }
    return type.module().equals(session.module())
        ? "derive " + Phrases.quote(className) + " for " + Phrases.quote(type) + " too"
        : null;
  }
}
