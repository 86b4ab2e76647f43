package dev.thrush.check.derive;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The conditions and constraints of the stock classes (Haskell Report 11, and the user's guide).
 */
final class StockDeriving {
  private static final Set<String> LITERAL_PRIMITIVES =
      Set.of("Char#", "Int#", "Word#", "Float#", "Double#", "Addr#");
  private static final Set<String> SIZED_PRIMITIVES =
      Set.of("Int8#", "Int16#", "Int32#", "Int64#", "Word8#", "Word16#", "Word32#", "Word64#");

  private final Session session;
  private final Request request;
  private final Subject subject;
  private final StockClass stock;
  private final Obligations obligations;

  StockDeriving(
      Session session,
      Request request,
      Subject subject,
      StockClass stock,
      Obligations obligations) {
    this.session = session;
    this.request = request;
    this.subject = subject;
    this.stock = stock;
    this.obligations = obligations;
  }

  /** Adds what the instance needs, or says why there can be none. */
  @Nullable Diagnostic derive() {
    Extension extension = stock.extension();
    if (extension != null && !session.has(extension)) {
      String what = "deriving " + Phrases.quote(request.className());
      return Phrases.needs(
          DeclarationCode.DERIVING_NEEDS_EXTENSION, request.span(), what, extension);
    }
    Diagnostic problem = request.context() == null ? whenInferring() : null;
    if (problem != null) {
      return problem;
    }
    return switch (stock) {
      case EQ, ORD, SHOW, READ, LIFT -> forFields();
      case DATA -> forData();
      case ENUM ->
          subject.isEnumeration()
              ? null
              : request.refuse(
                  DeclarationCode.DERIVING_NOT_ENUMERATION,
                  subject.quoted() + " must have constructors, and none of them any field");
      case BOUNDED, IX ->
          subject.isEnumeration() || subject.cases().size() == 1
              ? forFields()
              : request.refuse(
                  DeclarationCode.DERIVING_NOT_ENUMERATION_OR_PRODUCT,
                  subject.quoted() + " must have one constructor, or several with no fields");
      case FUNCTOR, FOLDABLE, TRAVERSABLE ->
          new FunctorDeriving(session, request, subject, stock, obligations).derive();
      case GENERIC, GENERIC1 -> new GenericDeriving(session, request, subject).derive(obligations);
    };
  }

  /** Whether the class takes a field of this unlifted type. */
  static boolean isLiteralPrimitive(Type field) {
    Name name = Types.headOf(field);
    return name != null && LITERAL_PRIMITIVES.contains(name.text());
  }

  static boolean isPolymorphic(Type field) {
    return TypeWalk.anyExpanded(field, Type.Forall.class::isInstance);
  }

  /** A context is inferred only for the constructors of the Haskell Report. */
  private @Nullable Diagnostic whenInferring() {
    boolean standard = stock.extension() == null;
    if (standard && subject.cases().isEmpty() && !session.has(Extension.EMPTY_DATA_DERIVING)) {
      return Phrases.allowedBy(
          request.refuse(
              DeclarationCode.DERIVING_NO_CONSTRUCTORS, subject.quoted() + " has no constructors"),
          Extension.EMPTY_DATA_DERIVING);
    }
    for (Subject.Case one : subject.cases()) {
      String obstacle = null;
      if (!one.equalities().isEmpty()) {
        obstacle = " refines its result type";
      } else if (!one.existentials().isEmpty()) {
        obstacle = " has an existential variable";
      } else if (!one.context().isEmpty()) {
        obstacle = " has a context";
      } else if (standard && TypeWalk.any(one.fields(), StockDeriving::hidesQuantifier)) {
        obstacle = " has a polymorphic field";
      }
      if (obstacle != null) {
        return request
            .refuse(DeclarationCode.DERIVING_CONSTRUCTOR, one.quoted() + obstacle)
            .withNote("a standalone `deriving instance`, which states its context, may work");
      }
    }
    return null;
  }

  private static boolean hidesQuantifier(Type part) {
    return part instanceof Type.Forall || Types.quantifierOf(part) != null;
  }

  private @Nullable Diagnostic forData() {
    List<Type> arguments = subject.type().arguments();
    if (request.context() == null
        && arguments.stream().allMatch(one -> Kinds.isLifted(Kinds.kindOf(one)))) {
      for (Type argument : arguments) {
        obligations.add(request.headFor(argument), () -> "the type's argument");
      }
    }
    return forFields();
  }

  private @Nullable Diagnostic forFields() {
    for (Subject.Case one : subject.cases()) {
      if (!one.isPlain()
          && (stock == StockClass.READ
              || stock == StockClass.DATA
              || stock == StockClass.BOUNDED)) {
        requireBuildable(one);
      }
      if (!one.equalities().isEmpty() && !Simplifier.areConsistent(session, one.equalities())) {
        continue;
      }
      for (Type field : one.fields()) {
        Diagnostic problem = forField(one, field);
        if (problem != null) {
          return problem;
        }
      }
    }
    return null;
  }

  /** A method that makes values must choose the existential types, and meet the context. */
  private void requireBuildable(Subject.Case one) {
    var choice = new Substitution();
    for (TypeVariable existential : one.existentials()) {
      choice.put(
          existential, session.newMeta(existential.text(), choice.apply(existential.kind())));
    }
    List<Type> needs = new ArrayList<>(one.equalities());
    needs.addAll(one.context());
    one.fields()
        .forEach(field -> needs.add(Obligations.constrain(session, request.className(), field)));
    needs.forEach(
        needed -> obligations.add(choice.apply(needed), () -> "building " + one.quoted()));
  }

  private @Nullable Diagnostic forField(Subject.Case owner, Type field) {
    if (Kinds.isUnliftedType(field)) {
      return takesPrimitive(field)
          ? null
          : request.refuse(
              DeclarationCode.DERIVING_PRIMITIVE,
              owner.quoted() + " has a field of the unlifted type " + Phrases.quote(field));
    }
    if ((stock == StockClass.EQ || stock == StockClass.ORD) && differsBetweenValues(owner, field)) {
      return request.refuse(
          DeclarationCode.DERIVING_MISMATCH,
          "two values built by "
              + owner.quoted()
              + " may have different types for "
              + Phrases.quote(field)
              + ", and so cannot be compared");
    }
    // The methods use a polymorphic field at types that nothing determines.
    Origin origin = Origin.of(request.span(), "the derived instance");
    Type used =
        Types.quantifierOf(field) == null
            ? field
            : session.silently(() -> Subsumption.instantiate(session, field, origin));
    obligations.addForField(
        owner, field, Obligations.constrain(session, request.className(), used));
    return null;
  }

  /** Whether a field mentions an existential variable that no equality or class could pin down. */
  private boolean differsBetweenValues(Subject.Case owner, Type field) {
    if (owner.existentials().isEmpty()) {
      return false;
    }
    Set<TypeVariable> free = TypeWalk.freeVariables(List.of(Types.expandAll(field)));
    free.retainAll(owner.existentials());
    free.removeAll(TypeWalk.freeVariables(owner.equalities()));
    for (Type given : owner.context()) {
      if (!(Constraints.asClass(given) instanceof Type.Constructor constraint)
          || constraint.arguments().size() > 1) {
        free.removeAll(TypeWalk.freeVariables(List.of(given)));
      }
    }
    return !free.isEmpty() && !TypeWalk.mentionsFamily(field);
  }

  private boolean takesPrimitive(Type field) {
    String text = requireNonNullElse(Types.headOf(field), request.className()).text();
    if (stock == StockClass.LIFT) {
      return LITERAL_PRIMITIVES.contains(text);
    }
    boolean compares = stock == StockClass.EQ || stock == StockClass.ORD;
    return (compares || (stock == StockClass.SHOW && !text.equals("Addr#")))
        && (LITERAL_PRIMITIVES.contains(text) || SIZED_PRIMITIVES.contains(text));
  }
}
