package dev.thrush.check.validity;

import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the first part of a type that may not stand where it does. */
final class TypeForms {
  private final Session session;
  private final Place place;
  private final Span span;
  private Synonyms synonyms;
  private boolean sawFamily;

  /** What is checked of an applied synonym. Checking both at every depth would be exponential. */
  private enum Synonyms {
    ARGUMENTS,
    EXPANSION,
    BOTH
  }

  TypeForms(Session session, Place place, Span span) {
    this.session = session;
    this.place = place;
    this.span = span;
    this.synonyms =
        session.has(Extension.LIBERAL_TYPE_SYNONYMS) ? Synonyms.EXPANSION : Synonyms.BOTH;
  }

  boolean sawFamily() {
    return sawFamily;
  }

  @Nullable Diagnostic inType(Type written, Rank rank) {
    Type type = Types.resolve(written);
    if (type instanceof Type.Constructor constructor) {
      return inConstructor(constructor, rank);
    }
    if (type instanceof Type.Arrow arrow) {
      Diagnostic problem = inType(arrow.parameter(), rank.besideArrow());
      return problem != null ? problem : inType(arrow.result(), rank.besideArrow());
    }
    if (type instanceof Type.Application application) {
      Diagnostic problem = inType(application.function(), rank);
      return problem != null
          ? problem
          : inType(application.argument(), rank.inArgument(session.language()));
    }
    return type instanceof Type.Forall forall ? inQuantified(forall, rank) : null;
  }

  @Nullable Diagnostic inContext(List<Type> context) {
    boolean quantified = session.has(Extension.QUANTIFIED_CONSTRAINTS);
    for (Type predicate : context) {
      Diagnostic problem = inType(predicate, quantified ? Rank.ARBITRARY : Rank.CONSTRAINT);
      if (problem == null && synonyms != Synonyms.EXPANSION) {
        problem = new ConstraintForms(session, place, span).inWritten(predicate);
      }
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private @Nullable Diagnostic inQuantified(Type.Forall forall, Rank rank) {
    if (!rank.allowsQuantifier()) {
      return rank.reject(forall, span);
    }
    for (Binder binder : forall.binders()) {
      if (binder.isRequired() && isTypeOfTerm()) {
        return Phrases.needs(
            KindCode.VISIBLE_FORALL,
            span,
            "`forall " + binder.variable().text() + " ->` in the type of a value",
            Extension.REQUIRED_TYPE_ARGUMENTS);
      }
      Type kind = binder.variable().kind();
      Diagnostic problem =
          kind == Builtins.TYPE
              ? null
              : new TypeForms(session, Place.KIND, span).inType(kind, Rank.ARBITRARY);
      if (problem != null) {
        return problem;
      }
    }
    for (Type predicate : place == Place.KIND ? forall.context() : List.<Type>of()) {
      if (!Constraints.isEquality(predicate) && !TypeWalk.mentionsUnknown(predicate)) {
        String message = "a kind can have no constraint but `~`, and so not ";
        return Diagnostic.of(KindCode.CONSTRAINT_IN_KIND, span, message + Phrases.quote(predicate));
      }
    }
    Diagnostic problem = inContext(forall.context());
    return problem != null ? problem : inType(forall.body(), rank);
  }

  private boolean isTypeOfTerm() {
    return !session.has(Extension.REQUIRED_TYPE_ARGUMENTS)
        && (place == Place.SIGNATURE || place == Place.CONSTRUCTOR || place == Place.PATTERN);
  }

  private @Nullable Diagnostic inConstructor(Type.Constructor type, Rank rank) {
    session.budget().spend();
    TypeConstructor head = type.head();
    if (head.isSynonym() || head.isTypeFamily()) {
      return type == Builtins.TYPE ? null : inSynonym(type, rank);
    }
    if (type.arguments().isEmpty()) {
      return null;
    }
    Tuples.Sort sort = Tuples.sortOf(head.name());
    if ((sort == Tuples.Sort.UNBOXED
            || (sort == Tuples.Sort.SUM && !session.has(Extension.UNBOXED_SUMS)))
        && !session.has(Extension.UNBOXED_TUPLES)) {
      String subject = "the type " + Phrases.quote(type);
      return Phrases.needs(KindCode.UNBOXED_TYPE, span, subject, Extension.UNBOXED_TUPLES);
    }
    return inAll(type.arguments(), rank.inArgument(session.language()));
  }

  private @Nullable Diagnostic inSynonym(Type.Constructor type, Rank rank) {
    TypeConstructor head = type.head();
    if (type.arguments().size() < head.arity()) {
      return unsaturated(type);
    }
    if (head.isTypeFamily()) {
      sawFamily = true;
      return inAll(type.arguments(), rank == Rank.NEVER ? rank : Rank.SYNONYM_ARGUMENT);
    }
    Synonyms outer = synonyms;
    Diagnostic problem = null;
    if (outer != Synonyms.EXPANSION) {
      synonyms = Synonyms.ARGUMENTS;
      problem = inAll(type.arguments(), Rank.SYNONYM_ARGUMENT);
    }
    // With plain arguments, only a quantifier or a family can make the expansion illegal.
    boolean matters =
        head.hidesQuantifierOrFamily() || session.has(Extension.LIBERAL_TYPE_SYNONYMS);
    if (problem == null && matters && Types.expandOnce(type) instanceof Type expansion) {
      synonyms = Synonyms.EXPANSION;
      problem = outer == Synonyms.ARGUMENTS ? null : inType(expansion, rank);
    }
    synonyms = outer;
    return problem;
  }

  private @Nullable Diagnostic inAll(List<Type> types, Rank rank) {
    for (int index = 0; index < types.size(); index++) {
      Diagnostic problem = inType(types.get(index), rank);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private Diagnostic unsaturated(Type.Constructor type) {
    TypeConstructor head = type.head();
    List<Type> full = Collections.nCopies(head.arity(), Type.UNKNOWN);
    int needed = Kinds.writtenArguments(new Type.Constructor(head, full)).size();
    int given = Kinds.writtenArguments(type).size();
    String sort = head.isTypeFamily() ? "type family" : "type synonym";
    String message =
        "the "
            + sort
            + " "
            + Phrases.quote(head.name())
            + " needs "
            + Phrases.count(needed, "argument")
            + ", but is given "
            + (given == 0 ? "none" : Phrases.amount(given));
    return Diagnostic.of(KindCode.UNSATURATED, span, message)
        .withNote("unlike a data type or newtype, a " + sort + " cannot be partly applied");
  }
}
