package dev.thrush.check.validity;

import dev.thrush.check.kinds.Phrases;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.types.Type;

/** How much polymorphism a position allows ("Arbitrary-rank polymorphism" in the user's guide). */
enum Rank {
  ARBITRARY,
  /** A quantifier at the top only. */
  OUTERMOST,
  /** None, for want of RankNTypes. */
  NESTED,
  /** None, in an argument of a type constructor. */
  ARGUMENT,
  /** None, in an argument of a synonym or family. */
  SYNONYM_ARGUMENT,
  /** None, in a constraint. */
  CONSTRAINT,
  /** None, whatever the extensions. */
  NEVER;

  static Rank of(Place place, Language language) {
    boolean higher = language.has(Extension.RANK_N_TYPES);
    return switch (place) {
      case SIGNATURE, INFERRED, RULE, CONSTRUCTOR, KIND -> higher ? ARBITRARY : OUTERMOST;
      case PATTERN, SYNONYM -> higher ? ARBITRARY : NESTED;

      case TYPE_ARGUMENT -> ARBITRARY.inArgument(language);
      case INSTANCE_CONTEXT, SUPERCLASS -> CONSTRAINT;
      case INSTANCE_ARGUMENT -> NEVER;
    };
  }

  boolean allowsQuantifier() {
    return this == ARBITRARY || this == OUTERMOST;
  }

  /** The rank on either side of an arrow. */
  Rank besideArrow() {
    return this == OUTERMOST ? NESTED : this;
  }

  Rank inArgument(Language language) {
    if (this == NEVER) {
      return NEVER;
    }
    return language.has(Extension.IMPREDICATIVE_TYPES) ? ARBITRARY : ARGUMENT;
  }

  /** The error for a quantified type at this rank. */
  Diagnostic reject(Type.Forall type, Span span) {
    String subject =
        (type.binders().isEmpty() ? "the constrained type " : "the polymorphic type ")
            + Phrases.quote(type);
    return switch (this) {
      case ARGUMENT ->
          needs(span, subject + " as an argument of another type", Extension.IMPREDICATIVE_TYPES);
      case SYNONYM_ARGUMENT ->
          needs(span, subject + " as an argument of a synonym", Extension.LIBERAL_TYPE_SYNONYMS);
      case CONSTRAINT ->
          needs(span, "the constraint " + Phrases.quote(type), Extension.QUANTIFIED_CONSTRAINTS);
      case NEVER ->
          Diagnostic.of(
              KindCode.ILLEGAL_POLYTYPE,
              span,
              subject + " cannot stand here, whatever the extensions");
      case ARBITRARY, OUTERMOST, NESTED ->
          needs(span, subject + " in this place", Extension.RANK_N_TYPES);
    };
  }

  private static Diagnostic needs(Span span, String subject, Extension extension) {
    return Phrases.needs(KindCode.ILLEGAL_POLYTYPE, span, subject, extension);
  }
}
