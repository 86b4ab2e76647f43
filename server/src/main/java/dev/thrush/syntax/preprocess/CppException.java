package dev.thrush.syntax.preprocess;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.source.TextRange;

/** A mistake in a directive or a macro call, or a limit reached in one. */
final class CppException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean limit;

  private CppException(String message, boolean limit) {
    super(message, null, false, false);
    this.limit = limit;
  }

  static CppException mistake(String message) {
    return new CppException(message, false);
  }

  static CppException limit(String message) {
    return new CppException(message, true);
  }

  Diagnostic at(TextRange range) {
    return Diagnostic.of(
        limit ? GeneralCode.LIMIT_REACHED : SyntaxCode.PREPROCESSOR,
        new Span(Anchor.FILE, range.start(), range.end()),
        String.valueOf(getMessage()));
  }
}
