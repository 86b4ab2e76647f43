package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Splice;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.List;

/** Template Haskell's quotations and splices, and quasi-quotes. */
final class Quotations extends Area {
  private int depth;

  Quotations(Grammar grammar) {
    super(grammar);
  }

  boolean allowsSplices() {
    return depth > 0 || findings.has(Extension.TEMPLATE_HASKELL);
  }

  Expression quotation() {
    Lexeme opener = cursor.advance();
    boolean typed = opener.kind() == TokenKind.OPEN_TYPED_QUOTE;
    depth++;
    Node body =
        switch (opener.text()) {
          case "d" -> grammar.declarations.quoted(opener);
          case "t" -> grammar.types.annotated();
          case "p" -> grammar.patterns.convert(grammar.expressions.operators());
          default -> grammar.expressions.expression();
        };
    depth--;
    cursor.expect(typed ? TokenKind.CLOSE_TYPED_QUOTE : TokenKind.CLOSE_QUOTE, opener);
    return new Expression.Quotation(body, typed, cursor.spanFrom(opener));
  }

  Expression nameQuotation() {
    Lexeme tick = cursor.advance();
    boolean ofType = tick.kind() == TokenKind.DOUBLE_TICK;
    if (ofType
        && (!grammar.typeAtoms.atAtom() || cursor.token().start() > tick.end())
        && !findings.has(Extension.TEMPLATE_HASKELL_QUOTES)) {
      Span span = cursor.span(tick);
      findings.reject(
          Diagnostic.of(
                  SyntaxCode.EMPTY_CHARACTER,
                  span,
                  "a character literal cannot be empty; the empty string is `\"\"`")
              .withDetail(
                  new SyntaxFix(
                      List.of(
                          SyntaxFix.Candidate.of("Write `\"\"`", span, "\"\""),
                          SyntaxFix.Candidate.of("Write `' '`", span, "' '")))));
      return new Expression.Invalid(List.of(), span);
    }
    Identifier name = ofType ? typeName() : termName();
    Span span = cursor.spanFrom(tick);
    if (cursor.failed()) {
      return new Expression.Invalid(List.of(), span);
    }
    if (findings.has(Extension.TEMPLATE_HASKELL_QUOTES)) {
      return new Expression.NameQuotation(name, ofType, span);
    }
    if (!ofType && name.text().endsWith("'")) {
      String content = name.written().substring(0, name.written().length() - 1);
      String string = "\"" + content + "\"";
      findings.reject(
          Diagnostic.of(
                  SyntaxCode.PARSE_ERROR,
                  span,
                  "single quotes hold exactly one character; a string is written `" + string + "`")
              .withNote("a function between its arguments takes backquotes")
              .withDetail(
                  new SyntaxFix(
                      List.of(
                          SyntaxFix.Candidate.of("Write `" + string + "`", span, string),
                          SyntaxFix.Candidate.of("Use backquotes", span, "`" + content + "`")))));
    } else if (!ofType && name.text().length() == 1) {
      findings.reject(
          Diagnostic.of(SyntaxCode.PARSE_ERROR, span, "this character literal has no closing `'`")
              .withDetail(SyntaxFix.of("Insert `'`", span.atEnd(), "'")));
    } else {
      findings.reject(
          Findings.needs(
              SyntaxCode.EXTENSION_OFF,
              Extension.TEMPLATE_HASKELL_QUOTES,
              span,
              "a quote mark before a name"));
    }
    return new Expression.Invalid(List.of(), span);
  }

  Splice splice() {
    Lexeme first = cursor.advance();
    if (first.kind() == TokenKind.QUASI_QUOTE) {
      Span span = cursor.span(first);
      int length =
          first.text().length()
              + (first.qualifier().isEmpty() ? 0 : first.qualifier().length() + 1);
      Span quoter =
          new Span(
              span.anchor(),
              Math.min(span.start() + 1, span.end()),
              Math.min(span.start() + 1 + length, span.end()));
      return new Splice(
          Splice.Form.QUASI_QUOTE,
          new Expression.Variable(new Identifier(first.qualifier(), first.text(), quoter), quoter),
          span);
    }
    cursor.descend();
    Expression body = grammar.expressions.atom();
    cursor.ascend(1);
    Span span = cursor.spanFrom(first);
    if (!allowsSplices()) {
      findings.require(Extension.TEMPLATE_HASKELL, span, "a splice outside a quotation");
    }
    return new Splice(
        first.kind() == TokenKind.SPLICE ? Splice.Form.UNTYPED : Splice.Form.TYPED, body, span);
  }

  /** A variable or data constructor, built-in syntax included. */
  Identifier termName() {
    boolean bracketed =
        cursor.at(TokenKind.OPEN_PARENTHESIS)
            || cursor.at(TokenKind.OPEN_BRACKET)
            || cursor.at(TokenKind.OPEN_UNBOXED);
    if (!bracketed || names.atParenthesizedOperator()) {
      return names.variableOrConstructor();
    }
    Expression atom = grammar.expressions.atom();
    if (atom instanceof Expression.Tuple tuple && tuple.elements().isEmpty()) {
      return new Identifier("", Names.tuple(tuple.boxity(), 0), atom.span());
    }
    return atom instanceof Expression.Constructor constructor
        ? constructor.name()
        : names.missing("a name after the quote mark");
  }

  /** A type variable or type constructor, built-in syntax included. */
  Identifier typeName() {
    if (names.atParenthesizedOperator()) {
      return names.typeConstructor();
    }
    if (cursor.at(TokenKind.VARIABLE)) {
      return names.take();
    }
    TypeSyntax atom = grammar.typeAtoms.atom();
    if (atom instanceof TypeSyntax.Tuple tuple && tuple.elements().isEmpty()) {
      return new Identifier("", Names.tuple(tuple.boxity(), 0), atom.span());
    }
    return atom instanceof TypeSyntax.Constructor constructor
        ? constructor.name()
        : names.missing("a name after the quote marks");
  }
}
