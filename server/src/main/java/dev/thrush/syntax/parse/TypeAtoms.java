package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.FieldDeclaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Atomic types. Strictness marks and record fields parse as types too, as in GHC, and are errors
 * unless a constructor's declaration claims them.
 */
final class TypeAtoms extends Area {
  private @Nullable IdentityHashMap<TypeSyntax, FieldDeclaration> marked;
  private @Nullable IdentityHashMap<TypeSyntax, List<FieldDeclaration>> records;

  TypeAtoms(Grammar grammar) {
    super(grammar);
  }

  boolean atAtom() {
    return switch (cursor.kind()) {
      case VARIABLE -> names.atTypeVariable();
      case VARIABLE_OPERATOR -> atStar();
      case TICK -> !atTickedOperator();
      case OPEN_PRAGMA -> atUnpackedness();
      default -> Starters.TYPE_ATOM.contains(cursor.kind());
    };
  }

  boolean atTickedOperator() {
    return cursor.at(TokenKind.TICK)
        && (Names.isOperator(cursor.peek(1).kind())
            || cursor.peek(1).kind() == TokenKind.BACKQUOTE);
  }

  TypeSyntax atom() {
    Lexeme first = cursor.token();
    if (!atAtom()) {
      cursor.fail("a type");
      return new TypeSyntax.Invalid(List.of(), cursor.here());
    }
    return switch (cursor.kind()) {
      case VARIABLE -> {
        Identifier name = names.take();
        yield new TypeSyntax.Variable(name, name.span());
      }
      case CONSTRUCTOR -> {
        Identifier name = names.take();
        yield new TypeSyntax.Constructor(name, false, name.span());
      }
      case VARIABLE_OPERATOR -> new TypeSyntax.Star(cursor.span(cursor.advance()));
      case UNDERSCORE -> new TypeSyntax.Wildcard(cursor.span(cursor.advance()));
      case INTEGER, CHARACTER, STRING ->
          new TypeSyntax.Literal(requireNonNull(first.constant()), cursor.span(cursor.advance()));
      case OPEN_PARENTHESIS -> parenthesized();
      case OPEN_BRACKET -> list();
      case OPEN_UNBOXED -> unboxed();
      case TICK -> promoted();
      case SPLICE, QUASI_QUOTE ->
          new TypeSyntax.Spliced(grammar.quotations.splice(), cursor.spanFrom(first));
      default -> marked();
    };
  }

  /** The stand-in for the record fields at the cursor. */
  TypeSyntax fields() {
    Lexeme opener = cursor.token();
    List<FieldDeclaration> fields = new Constructors(grammar).recordFields();
    TypeSyntax standIn = new TypeSyntax.Invalid(List.of(), cursor.spanFrom(opener));
    if (records == null) {
      records = new IdentityHashMap<>(2);
    }
    records.put(standIn, fields);
    return standIn;
  }

  /** The record fields that a type stands in for, if it does. */
  @Nullable List<FieldDeclaration> claimFields(TypeSyntax type) {
    return records == null ? null : records.remove(type);
  }

  /** A type as a positional field, with any mark that stood before it. */
  FieldDeclaration claimField(TypeSyntax type) {
    FieldDeclaration field = marked == null ? null : marked.remove(type);
    return field != null
        ? field
        : new FieldDeclaration(List.of(), FieldDeclaration.Strictness.UNMARKED, type, type.span());
  }

  void reportUnclaimed() {
    if (marked != null && !marked.isEmpty()) {
      findings.report(
          SyntaxCode.MISPLACED_STRICTNESS,
          firstOf(marked.values()),
          "a strictness mark can stand only before the whole type of a constructor's field, as in"
              + " `!(Maybe a)`");
    }
    if (records != null && !records.isEmpty()) {
      findings.reject(
          SyntaxCode.MISPLACED_RECORD,
          firstOf(records.keySet()),
          "record fields must follow a constructor's name in a `data` or `newtype` declaration, as"
              + " in `data T = T {...}`");
    }
  }

  private static Span firstOf(Collection<? extends Node> nodes) {
    return Collections.min(nodes, Comparator.comparingInt(node -> node.span().start())).span();
  }

  private boolean atStar() {
    return cursor.atOperator("*") && findings.has(Extension.STAR_IS_TYPE);
  }

  private boolean atUnpackedness() {
    return cursor.atPragma("UNPACK") || cursor.atPragma("NOUNPACK");
  }

  private TypeSyntax marked() {
    Lexeme mark = cursor.advance();
    if (mark.kind() == TokenKind.OPEN_PRAGMA) {
      cursor.expect(TokenKind.CLOSE_PRAGMA, mark);
    }
    cursor.descend();
    TypeSyntax type = atom();
    cursor.ascend(1);
    if (mark.kind() != TokenKind.OPEN_PRAGMA) {
      if (marked == null) {
        marked = new IdentityHashMap<>(4);
      }
      FieldDeclaration.Strictness strictness =
          mark.kind() == TokenKind.PREFIX_BANG
              ? FieldDeclaration.Strictness.STRICT
              : FieldDeclaration.Strictness.LAZY;
      marked.put(type, new FieldDeclaration(List.of(), strictness, type, cursor.spanFrom(mark)));
    }
    return type;
  }

  private TypeSyntax parenthesized() {
    Lexeme opener = cursor.token();
    if (names.atParenthesizedOperator()
        && !(cursor.peek(1).isOperator("*") && findings.has(Extension.STAR_IS_TYPE))) {
      return new TypeSyntax.Constructor(names.typeConstructor(), false, cursor.spanFrom(opener));
    }
    cursor.advance();
    if (cursor.at(TokenKind.RIGHT_ARROW)) {
      Identifier arrow = names.take();
      cursor.expect(TokenKind.CLOSE_PARENTHESIS, opener);
      return new TypeSyntax.Constructor(arrow, false, cursor.spanFrom(opener));
    }
    if (cursor.at(TokenKind.COMMA)) {
      return builtIn(
          Names.tuple(
              Boxity.BOXED, marks(TokenKind.COMMA, TokenKind.CLOSE_PARENTHESIS, opener) + 1),
          opener);
    }
    List<TypeSyntax> elements = elements(TokenKind.CLOSE_PARENTHESIS, opener);
    Span span = cursor.spanFrom(opener);
    return elements.size() == 1
        ? new TypeSyntax.Parenthesized(elements.getFirst(), span)
        : new TypeSyntax.Tuple(Boxity.BOXED, elements, span);
  }

  private TypeSyntax list() {
    Lexeme opener = cursor.advance();
    List<TypeSyntax> elements = elements(TokenKind.CLOSE_BRACKET, opener);
    if (elements.isEmpty()) {
      return builtIn("[]", opener);
    }
    Span span = cursor.spanFrom(opener);
    return elements.size() == 1
        ? new TypeSyntax.ListOf(elements.getFirst(), span)
        : new TypeSyntax.PromotedList(elements, span);
  }

  private TypeSyntax unboxed() {
    Lexeme opener = cursor.advance();
    if (cursor.at(TokenKind.COMMA)) {
      return builtIn(
          Names.tuple(Boxity.UNBOXED, marks(TokenKind.COMMA, TokenKind.CLOSE_UNBOXED, opener) + 1),
          opener);
    }
    if (cursor.at(TokenKind.BAR)) {
      return builtIn(
          "(#" + "|".repeat(marks(TokenKind.BAR, TokenKind.CLOSE_UNBOXED, opener)) + "#)", opener);
    }
    List<TypeSyntax> parts = new ArrayList<>();
    TokenKind separator = TokenKind.COMMA;
    if (!cursor.at(TokenKind.CLOSE_UNBOXED)) {
      parts.add(grammar.types.annotated());
      separator = cursor.at(TokenKind.BAR) ? TokenKind.BAR : separator;
    }
    while (cursor.accept(separator)) {
      parts.add(grammar.types.annotated());
    }
    cursor.expect(TokenKind.CLOSE_UNBOXED, opener);
    Span span = cursor.spanFrom(opener);
    return separator == TokenKind.BAR
        ? new TypeSyntax.UnboxedSum(List.copyOf(parts), span)
        : new TypeSyntax.Tuple(Boxity.UNBOXED, List.copyOf(parts), span);
  }

  private TypeSyntax promoted() {
    Lexeme tick = cursor.advance();
    Lexeme opener = cursor.token();
    if (cursor.accept(TokenKind.OPEN_BRACKET)) {
      return new TypeSyntax.PromotedList(
          elements(TokenKind.CLOSE_BRACKET, opener), cursor.spanFrom(tick));
    }
    if (!cursor.at(TokenKind.OPEN_PARENTHESIS)) {
      Identifier name = names.constructor();
      return cursor.failed()
          ? new TypeSyntax.Invalid(List.of(), cursor.spanFrom(tick))
          : new TypeSyntax.Constructor(name, true, cursor.spanFrom(tick));
    }
    TypeSyntax inner = parenthesized();
    Span span = cursor.spanFrom(tick);
    if (inner instanceof TypeSyntax.Constructor constructor) {
      return new TypeSyntax.Constructor(constructor.name(), true, span);
    }
    if (inner instanceof TypeSyntax.Tuple tuple) {
      return tuple.elements().isEmpty()
          ? new TypeSyntax.Constructor(new Identifier("", "()", inner.span()), true, span)
          : new TypeSyntax.PromotedTuple(tuple.elements(), span);
    }
    findings.reject(
        SyntaxCode.PARSE_ERROR, span, "a tick must stand before a constructor, a list or a tuple");
    return new TypeSyntax.Invalid(List.of(inner), span);
  }

  /** Types between commas, and the bracket that closes them. */
  List<TypeSyntax> elements(TokenKind closer, Lexeme opener) {
    if (cursor.accept(closer)) {
      return List.of();
    }
    List<TypeSyntax> elements = new ArrayList<>(2);
    do {
      elements.add(grammar.types.annotated());
    } while (cursor.accept(TokenKind.COMMA));
    cursor.expect(closer, opener);
    return List.copyOf(elements);
  }

  private int marks(TokenKind mark, TokenKind closer, Lexeme opener) {
    int count = 0;
    while (cursor.accept(mark)) {
      count++;
    }
    cursor.expect(closer, opener);
    return count;
  }

  private TypeSyntax builtIn(String name, Lexeme opener) {
    Span span = cursor.spanFrom(opener);
    return new TypeSyntax.Constructor(new Identifier("", name, span), false, span);
  }
}
