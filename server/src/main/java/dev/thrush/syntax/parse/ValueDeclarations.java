package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.Splice;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Signatures, equations and pattern bindings (Haskell Report 4.4), which all start as an
 * expression.
 */
final class ValueDeclarations extends Area {
  private static final Set<TokenKind> WHERE = Set.of(TokenKind.WHERE);

  ValueDeclarations(Grammar grammar) {
    super(grammar);
  }

  /** The declaration at the cursor; absent if its left side is broken. */
  @Nullable Declaration declaration(Declarations.Place place) {
    Lexeme first = cursor.token();
    if (cursor.at(TokenKind.IMPLICIT_PARAMETER)
        && place == Declarations.Place.LOCAL
        && cursor.peek(1).kind() == TokenKind.EQUALS) {
      cursor.advance();
      cursor.advance();
      return new Declaration.ImplicitBinding(
          first.text(), grammar.expressions.expression(), cursor.spanFrom(first));
    }
    Expression left = grammar.expressions.operators();
    if (cursor.at(TokenKind.EQUALS) || cursor.at(TokenKind.BAR)) {
      return binding(first, left);
    }
    if (cursor.at(TokenKind.DOUBLE_COLON)
        || (cursor.at(TokenKind.COMMA) && left instanceof Expression.Variable)) {
      return signature(first, left);
    }
    if (left instanceof Expression.Spliced spliced && place != Declarations.Place.LOCAL) {
      return splice(place, spliced.splice());
    }
    if (place != Declarations.Place.TOP_LEVEL) {
      cursor.expect(TokenKind.EQUALS, first);
      return null;
    }
    if (grammar.quotations.allowsSplices() && !cursor.failed()) {
      return splice(place, new Splice(Splice.Form.UNTYPED, left, left.span()));
    }
    findings.reject(
        SyntaxCode.DECLARATION_EXPECTED,
        left.span(),
        "this is an expression, but only declarations can stand at the top level of a file");
    findings.stoppedShort(cursor.index());
    return null;
  }

  /** One name that has been read, and those that follow it after commas. */
  List<Identifier> signatureNames(Identifier first) {
    if (!cursor.at(TokenKind.COMMA)) {
      return List.of(first);
    }
    List<Identifier> all = new ArrayList<>(List.of(first));
    while (cursor.accept(TokenKind.COMMA)) {
      all.add(names.variable());
    }
    return List.copyOf(all);
  }

  /** The bodies after patterns, where the separator is {@code =} or {@code ->}, and any where. */
  RightHandSide rightHandSide(TokenKind separator) {
    Lexeme first = cursor.token();
    List<GuardedBody> bodies = new ArrayList<>(1);
    if (cursor.at(TokenKind.BAR)) {
      while (cursor.at(TokenKind.BAR)) {
        bodies.add(guarded(separator));
      }
    } else {
      cursor.expect(separator);
      bodies.add(
          new GuardedBody(List.of(), grammar.expressions.expression(), cursor.spanFrom(first)));
    }
    if (cursor.failed()) {
      GuardedBody last = bodies.removeLast();
      Expression body = Salvage.restOf(last.body(), grammar, WHERE);
      bodies.add(new GuardedBody(last.guards(), body, last.span().to(body.span())));
    }
    return new RightHandSide(
        List.copyOf(bodies),
        grammar.declarations.optionalWhere(Declarations.Place.LOCAL),
        cursor.spanFrom(first));
  }

  GuardedBody guarded(TokenKind separator) {
    Lexeme bar = cursor.token();
    cursor.expect(TokenKind.BAR);
    List<Statement> guards = grammar.statements.guards();
    cursor.expect(separator, bar);
    return new GuardedBody(guards, grammar.expressions.expression(), cursor.spanFrom(bar));
  }

  private @Nullable Declaration splice(Declarations.Place place, Splice splice) {
    if (place != Declarations.Place.TOP_LEVEL) {
      findings.reject(
          SyntaxCode.PARSE_ERROR,
          splice.span(),
          "a splice can make declarations only at the top level");
      return null;
    }
    return new Declaration.Spliced(splice, splice.span());
  }

  private @Nullable Declaration signature(Lexeme first, Expression left) {
    List<Identifier> signed =
        left instanceof Expression.Variable variable ? signatureNames(variable.name()) : List.of();
    if (!cursor.expect(TokenKind.DOUBLE_COLON)) {
      return null;
    }
    int typeStart = cursor.index();
    TypeSyntax type = grammar.types.type();
    if (signed.size() <= 1 && (cursor.at(TokenKind.EQUALS) || cursor.at(TokenKind.BAR))) {
      if (signed.size() == 1 && startsLineWith(signed.getFirst(), typeStart)) {
        findings.reject(
            SyntaxCode.PARSE_ERROR,
            cursor.spanFrom(first),
            "the equation of `"
                + signed.getFirst().text()
                + "` is indented under its signature, so it is read as part of the type");
        findings.stoppedShort(cursor.index());
        rightHandSide(TokenKind.EQUALS);
        return null;
      }
      Pattern pattern =
          grammar.patterns.convert(new Expression.Annotated(left, type, cursor.spanFrom(first)));
      return new Declaration.PatternBinding(
          pattern, rightHandSide(TokenKind.EQUALS), cursor.spanFrom(first));
    }
    if (signed.isEmpty() || signed.getFirst().isQualified()) {
      findings.reject(BindingErrors.badSignature(left));
      return null;
    }
    return new Declaration.Signature(signed, type, cursor.spanFrom(first));
  }

  /**
   * An equation that is indented under its signature would otherwise be read as more of the type.
   */
  private boolean startsLineWith(Identifier name, int from) {
    return cursor.tokens().between(from + 1, Math.max(cursor.index(), from + 1)).stream()
        .anyMatch(token -> token.startsLine() && token.isWord(name.text()));
  }

  private @Nullable Declaration binding(Lexeme first, Expression left) {
    Left function = functionLeft(left);
    if (function == null) {
      Diagnostic misread = BindingErrors.unparenthesizedPattern(left);
      if (misread != null) {
        findings.reject(misread);
        rightHandSide(TokenKind.EQUALS);
        return null;
      }
      Pattern pattern = grammar.patterns.convert(left);
      return new Declaration.PatternBinding(
          pattern, rightHandSide(TokenKind.EQUALS), cursor.spanFrom(first));
    }
    RightHandSide right = rightHandSide(TokenKind.EQUALS);
    Span span = cursor.spanFrom(first);
    return new Declaration.FunctionBinding(
        function.name(),
        List.of(new Match(function.name(), function.infix(), function.patterns(), right, span)),
        span);
  }

  private @Nullable Left functionLeft(Expression left) {
    if (left instanceof Expression.Operators operators) {
      return infixLeft(operators.chain());
    }
    Expression head = Patterns.head(left);
    if (head instanceof Expression.Variable variable) {
      return new Left(variable.name(), false, parameters(left));
    }
    if (head == left || !(head instanceof Expression.Parenthesized parenthesized)) {
      return null;
    }
    Expression inner = parenthesized.inner();
    while (inner instanceof Expression.Parenthesized again) {
      inner = again.inner();
    }
    Left start = functionLeft(inner);
    if (start == null) {
      return null;
    }
    List<Pattern> patterns = new ArrayList<>(start.patterns());
    patterns.addAll(parameters(left));
    return new Left(start.name(), start.infix(), List.copyOf(patterns));
  }

  private List<Pattern> parameters(Expression application) {
    List<Pattern> parameters = grammar.patterns.arguments(application);
    for (Pattern parameter : parameters) {
      if (parameter instanceof Pattern.TypeArgument) {
        findings.require(
            Extension.TYPE_ABSTRACTIONS, parameter.span(), "a type parameter after `@`");
      }
    }
    return parameters;
  }

  /** As in GHC, the function is the last operator that is not a constructor. */
  private @Nullable Left infixLeft(Chain<Expression> chain) {
    for (int index = chain.operators().size() - 1; index >= 0; index--) {
      if (chain.operators().get(index) instanceof Expression.Variable operator) {
        Pattern before = grammar.patterns.chain(chain, 0, index + 1);
        return new Left(
            operator.name(),
            true,
            List.of(before, grammar.patterns.chain(chain, index + 1, chain.operands().size())));
      }
    }
    return null;
  }

  private record Left(Identifier name, boolean infix, List<Pattern> patterns) {}
}
