package dev.thrush.check.derive;

import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.types.Kinds;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functor, Foldable and Traversable, which follow the last parameter through each field. */
final class FunctorDeriving {
  private final Session session;
  private final Request request;
  private final Subject subject;
  private final StockClass stock;
  private final Obligations obligations;
  private final TypeVariable last;
  private final List<Type> needed = new ArrayList<>();

  /** Whether a place in a field gives values out or takes them in. */
  private enum Variance {
    GIVES,
    TAKES
  }

  FunctorDeriving(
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
    this.last = subject.dropped().getLast();
  }

  @Nullable Diagnostic derive() {
    if (subject.context().stream().anyMatch(this::mentionsLast)) {
      return request.refuse(
          DeclarationCode.DERIVING_DATATYPE_CONTEXT,
          "the context of " + subject.quoted() + " constrains its last parameter");
    }
    for (Subject.Case one : subject.cases()) {
      String obstacle = inCase(one);
      if (obstacle != null) {
        return request.refuse(DeclarationCode.DERIVING_CONSTRUCTOR, one.quoted() + " " + obstacle);
      }
    }
    return null;
  }

  private @Nullable String inCase(Subject.Case one) {
    if (stock != StockClass.FOLDABLE
        && (one.equalities().stream().anyMatch(this::mentionsLast)
            || one.context().stream().anyMatch(this::mentionsLast))) {
      return "constrains the type's last parameter";
    }
    for (Type field : one.fields()) {
      needed.clear();
      String obstacle = inType(field, Variance.GIVES);
      if (obstacle != null) {
        return obstacle + " in " + Phrases.quote(field);
      }
      needed.forEach(predicate -> obligations.addForField(one, field, predicate));
    }
    return null;
  }

  private boolean mentionsLast(Type type) {
    return TypeWalk.anyExpanded(type, part -> part == last);
  }

  private @Nullable String inType(Type written, Variance variance) {
    session.budget().spend();
    Type type = Types.expand(written);
    if (!mentionsLast(type)) {
      return null;
    }
    if (type == last) {
      return variance == Variance.TAKES
          ? "takes the last parameter as a function's argument"
          : null;
    }
    if (type instanceof Type.Forall forall) {
      return inQuantified(forall, variance);
    }
    if (type instanceof Type.Arrow arrow) {
      if (stock != StockClass.FUNCTOR) {
        return "holds the last parameter inside a function";
      }
      String obstacle =
          inType(arrow.parameter(), variance == Variance.GIVES ? Variance.TAKES : Variance.GIVES);
      return obstacle != null ? obstacle : inType(arrow.result(), variance);
    }
    if (type instanceof Type.Constructor tuple && Tuples.sortOf(tuple.head().name()) != null) {
      for (Type element : tuple.arguments()) {
        if (inType(element, variance) instanceof String obstacle) {
          return obstacle;
        }
      }
      return null;
    }
    Type.Application split = Types.splitApplication(type);
    if (split == null || mentionsLast(split.function())) {
      return "uses the last parameter other than as a data type's last argument";
    }
    // GHC fixes such a kind only after it has asked for the superclasses, which then fail.
    if (stock == StockClass.TRAVERSABLE
        && request.context() == null
        && TypeWalk.anyExpanded(Kinds.kindOf(split.function()), TypeVariable.class::isInstance)) {
      return "needs " + Phrases.quote(split.function()) + " to be given the kind `Type -> Type`";
    }
    needed.add(request.headFor(split.function()));
    return inType(split.argument(), variance);
  }

  /** What a polymorphic field needs may come from that field's own context. */
  private @Nullable String inQuantified(Type.Forall forall, Variance variance) {
    int before = needed.size();
    String obstacle = inType(forall.body(), variance);
    needed
        .subList(before, needed.size())
        .replaceAll(predicate -> new Type.Forall(forall.binders(), forall.context(), predicate));
    return obstacle;
  }
}
