package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.source.Span;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Formula;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pragmas that are declarations (GHC user's guide, "Pragmas" and "Rewrite rules"). */
final class Pragmas extends Area {
  Pragmas(Grammar grammar) {
    super(grammar);
  }

  @Nullable Declaration declaration(Declarations.Place place) {
    String keyword = cursor.token().text();
    boolean topLevel = place == Declarations.Place.TOP_LEVEL;
    return switch (keyword) {
      case "INLINE", "NOINLINE", "NOTINLINE", "INLINABLE", "INLINEABLE", "OPAQUE" -> inline();
      case "SPECIALISE", "SPECIALIZE" -> specialize();
      case "SCC" -> costCentre();
      case "MINIMAL" -> minimal();
      case "COMPLETE" -> complete();
      case "RULES" -> topLevel ? new RewriteRules(grammar).declaration() : misplaced();
      case "DEPRECATED", "WARNING" -> topLevel ? deprecations() : misplaced();
      case "ANN" -> topLevel ? annotation() : misplaced();
      default -> misplaced();
    };
  }

  /** The text of a DEPRECATED or WARNING pragma that has no names, if one is at the cursor. */
  @Nullable String optionalWarning() {
    if (!cursor.atPragma("DEPRECATED") && !cursor.atPragma("WARNING")) {
      return null;
    }
    Lexeme opener = cursor.advance();
    skipCategory();
    String message = strings();
    cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
    return message;
  }

  /** Moves past a phase such as {@code [~1]}. */
  void skipPhase() {
    Lexeme opener = cursor.token();
    if (!cursor.accept(TokenKind.OPEN_BRACKET)) {
      return;
    }
    if (cursor.at(TokenKind.PREFIX_TILDE) || cursor.atOperator("~")) {
      cursor.advance();
      cursor.accept(TokenKind.INTEGER);
    } else {
      cursor.expect(TokenKind.INTEGER);
    }
    cursor.expect(TokenKind.CLOSE_BRACKET, opener);
  }

  private @Nullable Declaration misplaced() {
    cursor.fail("a declaration");
    return null;
  }

  private Declaration inline() {
    Lexeme opener = cursor.advance();
    skipModifier("CONLIKE");
    skipPhase();
    cursor.accept(TokenKind.PATTERN);
    Identifier name = names.variableOrConstructor();
    return new Declaration.BindingPragma(opener.text(), name, List.of(), close(opener));
  }

  private Declaration specialize() {
    Lexeme opener = cursor.advance();
    if (cursor.accept(TokenKind.INSTANCE)) {
      return new Declaration.SpecializeInstance(grammar.types.type(), close(opener));
    }
    skipModifier("INLINE");
    skipModifier("NOINLINE");
    skipPhase();
    Identifier name = names.variable();
    cursor.expect(TokenKind.DOUBLE_COLON);
    List<TypeSyntax> types = new ArrayList<>();
    do {
      types.add(grammar.types.type());
    } while (cursor.accept(TokenKind.COMMA));
    return new Declaration.BindingPragma("SPECIALIZE", name, List.copyOf(types), close(opener));
  }

  /** A modifier may be in any case, unless that makes it the name that the pragma is about. */
  private void skipModifier(String modifier) {
    TokenKind next = cursor.peek(1).kind();
    if (!cursor.failed()
        && cursor.token().text().equalsIgnoreCase(modifier)
        && next != TokenKind.CLOSE_PRAGMA
        && next != TokenKind.DOUBLE_COLON) {
      cursor.advance();
    }
  }

  private Declaration costCentre() {
    Lexeme opener = cursor.advance();
    Identifier name = names.variable();
    cursor.accept(TokenKind.STRING);
    return new Declaration.BindingPragma(opener.text(), name, List.of(), close(opener));
  }

  private Declaration minimal() {
    Lexeme opener = cursor.advance();
    Formula formula =
        cursor.at(TokenKind.CLOSE_PRAGMA)
            ? new Formula.All(List.of(), cursor.here())
            : formula(TokenKind.BAR);
    return new Declaration.Minimal(formula, close(opener));
  }

  /** The parts between bars, or between commas, which bind more tightly. */
  private Formula formula(TokenKind separator) {
    Lexeme first = cursor.token();
    List<Formula> parts = new ArrayList<>();
    do {
      parts.add(separator == TokenKind.BAR ? formula(TokenKind.COMMA) : formulaAtom());
    } while (cursor.accept(separator));
    if (parts.size() == 1) {
      return parts.getFirst();
    }
    Span span = cursor.spanFrom(first);
    return separator == TokenKind.BAR
        ? new Formula.Any(List.copyOf(parts), span)
        : new Formula.All(List.copyOf(parts), span);
  }

  private Formula formulaAtom() {
    Lexeme first = cursor.token();
    if (names.atParenthesizedOperator() || !cursor.accept(TokenKind.OPEN_PARENTHESIS)) {
      return new Formula.Method(names.variable(), cursor.spanFrom(first));
    }
    cursor.descend();
    Formula inner = formula(TokenKind.BAR);
    cursor.ascend(1);
    cursor.expect(TokenKind.CLOSE_PARENTHESIS, first);
    return inner;
  }

  private Declaration complete() {
    Lexeme opener = cursor.advance();
    List<Identifier> constructors = new ArrayList<>();
    do {
      constructors.add(grammar.quotations.termName());
    } while (cursor.accept(TokenKind.COMMA));
    Identifier type = cursor.accept(TokenKind.DOUBLE_COLON) ? grammar.quotations.typeName() : null;
    return new Declaration.Complete(List.copyOf(constructors), type, close(opener));
  }

  private Declaration deprecations() {
    Lexeme opener = cursor.advance();
    List<Declaration.Deprecation> entries = new ArrayList<>();
    cursor.acceptSeparators();
    while (!cursor.at(TokenKind.CLOSE_PRAGMA) && !cursor.failed()) {
      Lexeme first = cursor.token();
      skipCategory();
      Declaration.Level level = grammar.declarations.level();
      List<Identifier> deprecated = new ArrayList<>();
      do {
        deprecated.add(names.variableOrConstructor());
      } while (cursor.accept(TokenKind.COMMA));
      entries.add(
          new Declaration.Deprecation(
              level, List.copyOf(deprecated), strings(), cursor.spanFrom(first)));
      if (!cursor.acceptSeparators()) {
        break;
      }
    }
    return new Declaration.Deprecations(List.copyOf(entries), close(opener));
  }

  private void skipCategory() {
    if (cursor.accept(TokenKind.IN)) {
      cursor.expect(TokenKind.STRING);
    }
  }

  private String strings() {
    Lexeme opener = cursor.token();
    if (!cursor.accept(TokenKind.OPEN_BRACKET)) {
      return string();
    }
    List<String> lines = new ArrayList<>();
    if (!cursor.at(TokenKind.CLOSE_BRACKET)) {
      do {
        lines.add(string());
      } while (cursor.accept(TokenKind.COMMA));
    }
    cursor.expect(TokenKind.CLOSE_BRACKET, opener);
    return String.join("\n", lines);
  }

  String string() {
    Lexeme token = cursor.token();
    return cursor.expect(TokenKind.STRING) ? requireNonNull(token.constant()).value() : "";
  }

  private Declaration annotation() {
    Lexeme opener = cursor.advance();
    boolean onType = cursor.accept(TokenKind.TYPE);
    Identifier target = null;
    if (onType || !cursor.accept(TokenKind.MODULE)) {
      target = onType ? names.typeConstructor() : names.variableOrConstructor();
    }
    return new Declaration.Annotation(
        target, onType, grammar.expressions.argument(), close(opener));
  }

  private Span close(Lexeme opener) {
    cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
    return cursor.spanFrom(opener);
  }
}
