package dev.thrush.check.constraint;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.types.TypePrinter;
import org.jspecify.annotations.Nullable;

/** Why a constraint was asked for. Messages and fixes are made from origins. */
public interface Origin {
  /** Where a failure is reported. */
  Span span();

  /** A message that suits this origin better than the general one, if there is any. */
  default @Nullable Diagnostic explain(Failure failure, TypePrinter printer) {
    return null;
  }

  /** An origin known by a phrase that can follow "needed by", as "the derived instance". */
  static Origin of(Span span, String phrase) {
    return new Described(span, phrase);
  }

  /** See {@link Origin#of}. */
  record Described(Span span, String phrase) implements Origin {}
}
