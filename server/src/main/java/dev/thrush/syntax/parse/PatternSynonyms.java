package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pattern synonyms and their signatures (GHC user's guide, "Pattern synonyms"). */
final class PatternSynonyms extends Area {
  private final List<Identifier> parameters = new ArrayList<>();
  private ConstructorDeclaration.Form form = ConstructorDeclaration.Form.PREFIX;

  PatternSynonyms(Grammar grammar) {
    super(grammar);
  }

  @Nullable Declaration declaration(Declarations.Place place) {
    Lexeme keyword = cursor.advance();
    Identifier name = cursor.at(TokenKind.VARIABLE) ? infixName() : names.constructor();
    boolean signed =
        parameters.isEmpty() && (cursor.at(TokenKind.COMMA) || cursor.at(TokenKind.DOUBLE_COLON));
    Declaration declaration = signed ? signature(keyword, name) : definition(keyword, name);
    if (place != Declarations.Place.TOP_LEVEL) {
      findings.reject(
          SyntaxCode.LOCAL_PATTERN_SYNONYM,
          cursor.spanFrom(keyword),
          "a pattern synonym can be declared only at the top level");
      return null;
    }
    return cursor.failed() ? null : declaration;
  }

  private Identifier infixName() {
    form = ConstructorDeclaration.Form.INFIX;
    parameters.add(names.take());
    Identifier name =
        names.infixIsConstructor() ? names.infix() : names.missing("a constructor operator");
    parameters.add(names.variable());
    return name;
  }

  private Declaration signature(Lexeme keyword, Identifier first) {
    List<Identifier> signed = new ArrayList<>(List.of(first));
    while (cursor.accept(TokenKind.COMMA)) {
      signed.add(names.constructor());
    }
    cursor.expect(TokenKind.DOUBLE_COLON);
    return new Declaration.PatternSignature(
        List.copyOf(signed), grammar.types.type(), cursor.spanFrom(keyword));
  }

  private Declaration definition(Lexeme keyword, Identifier name) {
    if (form == ConstructorDeclaration.Form.PREFIX) {
      prefixParameters();
    }
    Declaration.Direction direction =
        cursor.accept(TokenKind.LEFT_ARROW)
            ? Declaration.Direction.UNIDIRECTIONAL
            : Declaration.Direction.IMPLICIT;
    if (direction == Declaration.Direction.IMPLICIT) {
      cursor.expect(TokenKind.EQUALS, keyword);
    }
    Pattern pattern = grammar.patterns.convert(grammar.expressions.expression());
    List<Match> builder = List.of();
    if (direction == Declaration.Direction.UNIDIRECTIONAL && cursor.at(TokenKind.WHERE)) {
      direction = Declaration.Direction.EXPLICIT;
      builder = builder(name);
    }
    return new Declaration.PatternSynonym(
        name, form, List.copyOf(parameters), direction, pattern, builder, cursor.spanFrom(keyword));
  }

  private void prefixParameters() {
    if (cursor.at(TokenKind.OPEN_BRACE)) {
      form = ConstructorDeclaration.Form.RECORD;
      Lexeme opener = cursor.enterBraces();
      parameters.addAll(grammar.values.signatureNames(names.variable()));
      cursor.leaveBraces(opener);
      return;
    }
    while (cursor.at(TokenKind.VARIABLE)) {
      parameters.add(names.take());
    }
  }

  private List<Match> builder(Identifier synonym) {
    Lexeme keyword = cursor.advance();
    List<Match> equations = new ArrayList<>();
    boolean empty = true;
    for (Block block = new Block(grammar, keyword, Starters.EXPRESSION);
        block.hasItem();
        empty = false) {
      Lexeme first = cursor.token();
      Pattern left = grammar.patterns.convert(grammar.expressions.operators());
      RightHandSide right = grammar.values.rightHandSide(TokenKind.EQUALS);
      Match equation = equation(left, right, cursor.spanFrom(first));
      if (equation != null && requireNonNull(equation.name()).written().equals(synonym.text())) {
        equations.add(equation);
      } else {
        findings.reject(
            SyntaxCode.BAD_PATTERN_SYNONYM,
            left.span(),
            "each equation after this `where` must define `" + synonym.text() + "`");
      }
    }
    if (empty) {
      findings.reject(
          SyntaxCode.BAD_PATTERN_SYNONYM,
          cursor.span(keyword),
          "this `where` needs at least one equation for `" + synonym.text() + "`");
    }
    return List.copyOf(equations);
  }

  private static @Nullable Match equation(Pattern left, RightHandSide right, Span span) {
    if (left instanceof Pattern.Constructor prefix) {
      return new Match(prefix.name(), false, prefix.arguments(), right, span);
    }
    if (left instanceof Pattern.Operators infix
        && infix.chain().operators().size() == 1
        && infix.chain().operators().getFirst() instanceof Pattern.Constructor operator) {
      return new Match(operator.name(), true, infix.chain().operands(), right, span);
    }
    return null;
  }
}
