package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.FieldBinding;
import dev.thrush.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The braces of one record construction, update or pattern (Haskell Report 3.15). */
final class RecordBraces extends Area {
  private final List<FieldBinding<Expression>> fields = new ArrayList<>();
  private @Nullable Span wildcard;
  private boolean nested;

  RecordBraces(Grammar grammar) {
    super(grammar);
  }

  /** The braces at the cursor, applied to a subject that began at a token. */
  Expression after(Lexeme first, Expression subject) {
    Lexeme opener = cursor.enterBraces();
    if (!cursor.at(TokenKind.CLOSE_BRACE)) {
      do {
        field();
      } while (wildcard == null && cursor.accept(TokenKind.COMMA));
    }
    cursor.leaveBraces(opener);
    Span span = cursor.spanFrom(first);
    findings.require(Extension.TRADITIONAL_RECORD_SYNTAX, span, "record syntax");
    if (nested) {
      findings.report(
          Diagnostic.of(
              GeneralCode.UNCHECKED,
              span,
              "an update of a nested field goes through your own `setField`, and is not checked"));
    } else if (subject instanceof Expression.Constructor constructor) {
      return new Expression.RecordConstruction(
          constructor.name(), List.copyOf(fields), wildcard, span);
    } else if (wildcard != null) {
      findings.reject(
          SyntaxCode.DOTS_IN_UPDATE,
          wildcard,
          "`..` can follow only a constructor; an update must name its fields");
    } else if (fields.isEmpty()) {
      findings.reject(SyntaxCode.EMPTY_UPDATE, span, "this record update names no field");
    } else {
      return new Expression.RecordUpdate(subject, List.copyOf(fields), span);
    }
    List<Expression> parts = new ArrayList<>(List.of(subject));
    for (FieldBinding<Expression> field : fields) {
      parts.add(
          requireNonNullElse(field.value(), new Expression.Variable(field.field(), field.span())));
    }
    return new Expression.Invalid(parts, span);
  }

  private void field() {
    Lexeme first = cursor.token();
    if (cursor.accept(TokenKind.DOT_DOT)) {
      wildcard = cursor.span(first);
      findings.require(Extension.RECORD_WILD_CARDS, wildcard, "`..` in a record");
      return;
    }
    Identifier label =
        cursor.at(TokenKind.VARIABLE) || cursor.at(TokenKind.OPEN_PARENTHESIS)
            ? names.variable()
            : names.missing("a field name");
    if (label.text().isEmpty()) {
      return;
    }
    while (cursor.accept(TokenKind.TIGHT_DOT)) {
      nested = true;
      names.variable();
      findings.require(
          Extension.OVERLOADED_RECORD_UPDATE,
          cursor.spanFrom(first),
          "an update of a nested field");
    }
    Expression value = cursor.accept(TokenKind.EQUALS) ? grammar.brackets.element() : null;
    if (value == null) {
      findings.require(
          Extension.NAMED_FIELD_PUNS,
          label.span(),
          "the field `" + label.written() + "` with no `=` after it");
    }
    fields.add(new FieldBinding<>(label, value, cursor.spanFrom(first)));
  }
}
