package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Chain;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Splice;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * Operators, applications and atoms (Haskell Report 3), and the pattern forms that mix with them.
 */
final class Expressions extends Area {
  Expressions(Grammar grammar) {
    super(grammar);
  }

  Expression expression() {
    Lexeme first = cursor.token();
    return finish(first, operators());
  }

  /** Adds any annotation or arrow tail to an operator expression that began at a token. */
  Expression finish(Lexeme first, Expression left) {
    Expression whole = left;
    if (cursor.accept(TokenKind.DOUBLE_COLON)) {
      whole = new Expression.Annotated(left, grammar.types.type(), cursor.spanFrom(first));
    } else if (cursor.at(TokenKind.LEFT_TAIL) || cursor.at(TokenKind.RIGHT_TAIL)) {
      Lexeme tail = cursor.advance();
      cursor.descend();
      Expression right = expression();
      cursor.ascend(1);
      boolean leftward = tail.kind() == TokenKind.LEFT_TAIL;
      whole =
          new Expression.ArrowApplication(
              leftward ? left : right,
              leftward ? right : left,
              tail.text().length() > 2,
              cursor.spanFrom(first));
    }
    if (cursor.failed() && !(whole instanceof Expression.Invalid)) {
      return new Expression.Invalid(List.of(whole), whole.span());
    }
    return whole;
  }

  /**
   * Operands with operators between them. An operator that only a closing parenthesis or a comma
   * follows is left at the cursor, as it belongs to a section.
   */
  Expression operators() {
    Lexeme first = cursor.token();
    Expression single = null;
    if (!cursor.atOperator("-")) {
      single = application();
      if (!atBinaryOperator(first)) {
        return single;
      }
    }
    List<Span> negations = new ArrayList<>(0);
    List<Expression> operands = new ArrayList<>(4);
    List<Expression> operators = new ArrayList<>(4);
    operands.add(single != null ? single : operand(negations));
    while (atBinaryOperator(first)) {
      operators.add(operator());
      operands.add(operand(negations));
    }
    return new Expression.Operators(
        new Chain<>(List.copyOf(operands), List.copyOf(operators), List.copyOf(negations)),
        cursor.spanFrom(first));
  }

  Expression operator() {
    Lexeme first = cursor.token();
    boolean constructor = names.infixIsConstructor();
    Identifier name = names.infix();
    Span span = first.kind() == TokenKind.BACKQUOTE ? cursor.spanFrom(first) : name.span();
    if (cursor.failed()) {
      return new Expression.Invalid(List.of(), span);
    }
    if (name.text().equals("_")) {
      return new Expression.Hole(span);
    }
    return constructor
        ? new Expression.Constructor(name, span)
        : new Expression.Variable(name, span);
  }

  /** What may be a function's argument or a lambda's parameter. */
  Expression argument() {
    cursor.descend();
    Expression argument =
        switch (cursor.kind()) {
          case BACKSLASH -> grammar.controls.lambda();
          case LET -> grammar.controls.let();
          case IF -> grammar.controls.conditional();
          case CASE -> grammar.controls.caseOf();
          case DO, MDO -> grammar.statements.doBlock();
          case PROC -> grammar.controls.procedure();
          case PREFIX_BANG, PREFIX_TILDE, PREFIX_MINUS -> prefixed();
          default -> suffixed();
        };
    cursor.ascend(1);
    return argument;
  }

  Expression atom() {
    Lexeme first = cursor.token();
    return switch (cursor.kind()) {
      case VARIABLE -> {
        Identifier name = names.take();
        yield new Expression.Variable(name, name.span());
      }
      case CONSTRUCTOR -> {
        Identifier name = names.take();
        yield new Expression.Constructor(name, name.span());
      }
      case INTEGER, FRACTION, CHARACTER, STRING ->
          new Expression.Literal(requireNonNull(first.constant()), cursor.span(cursor.advance()));
      case UNDERSCORE -> new Expression.Hole(cursor.span(cursor.advance()));
      case IMPLICIT_PARAMETER ->
          new Expression.ImplicitParameter(first.text(), cursor.span(cursor.advance()));
      case LABEL -> new Expression.Label(first.text(), cursor.span(cursor.advance()));
      case OPEN_PARENTHESIS -> grammar.brackets.parenthesized();
      case OPEN_UNBOXED -> grammar.brackets.unboxed();
      case OPEN_BRACKET -> grammar.brackets.list();
      case OPEN_BANANA -> grammar.controls.arrowForm();
      case OPEN_QUOTE, OPEN_TYPED_QUOTE -> grammar.quotations.quotation();
      case TICK, DOUBLE_TICK -> grammar.quotations.nameQuotation();
      case SPLICE, TYPED_SPLICE, QUASI_QUOTE -> {
        Splice splice = grammar.quotations.splice();
        yield new Expression.Spliced(splice, splice.span());
      }
      default -> {
        cursor.fail("an expression");
        yield new Expression.Invalid(List.of(), cursor.here());
      }
    };
  }

  private boolean atBinaryOperator(Lexeme first) {
    if (!names.atInfix()) {
      return false;
    }
    boolean quoted = cursor.at(TokenKind.BACKQUOTE);
    if (quoted && cursor.peek(2).kind() != TokenKind.BACKQUOTE) {
      return true;
    }
    return !grammar.brackets.endsSection(first, cursor.peek(quoted ? 3 : 1));
  }

  private Expression operand(List<Span> negations) {
    if (cursor.atOperator("-")) {
      negations.add(cursor.span(cursor.advance()));
    }
    return application();
  }

  private Expression application() {
    if (cursor.atPragma("SCC")) {
      return costCentre();
    }
    Lexeme first = cursor.token();
    Expression function =
        cursor.accept(TokenKind.STATIC)
            ? new Expression.Static(argument(), cursor.spanFrom(first))
            : argument();
    int count = 0;
    while (cursor.at(TokenKind.PREFIX_AT) || Starters.ARGUMENT.contains(cursor.kind())) {
      if (count++ == 0 && isBlock(function)) {
        function = blockAsFunction(function);
      }
      cursor.descend();
      function =
          cursor.at(TokenKind.PREFIX_AT)
              ? typeApplication(first, function)
              : termApplication(first, function);
    }
    cursor.ascend(count);
    return function;
  }

  private Expression termApplication(Lexeme first, Expression function) {
    Expression argument = argument();
    if (isBlock(argument)) {
      Span span = argument.span();
      findings.report(
          Diagnostic.of(
                  blockCode(argument),
                  span,
                  blockName(argument)
                      + " cannot be an argument without parentheses or a `$` before it")
              .withNote("the `BlockArguments` extension allows it")
              .withDetail(
                  new SyntaxFix(
                      List.of(
                          SyntaxFix.Candidate.of("Insert `$`", span.atStart(), "$ "),
                          SyntaxFix.Candidate.parenthesize(span)))));
    }
    return new Expression.Application(function, argument, cursor.spanFrom(first));
  }

  private Expression typeApplication(Lexeme first, Expression function) {
    Lexeme at = cursor.advance();
    TypeSyntax type = grammar.typeAtoms.atom();
    if (!findings.has(Extension.TYPE_ABSTRACTIONS)) {
      findings.require(
          Extension.TYPE_APPLICATIONS, cursor.spanFrom(at), "a type argument after `@`");
    }
    return new Expression.TypeApplication(function, type, cursor.spanFrom(first));
  }

  private Expression blockAsFunction(Expression block) {
    findings.reject(
        Diagnostic.of(
                blockCode(block),
                block.span(),
                blockName(block)
                    + " ends before the next line, which is indented less than its items and so is"
                    + " read as an argument to it")
            .withRelated(cursor.span(cursor.token()), "this is not part of the block"));
    findings.stoppedShort(cursor.index());
    return new Expression.Invalid(List.of(block), block.span());
  }

  private boolean isBlock(Expression expression) {
    return (expression instanceof Expression.Do
            || expression instanceof Expression.Lambda
            || expression instanceof Expression.Case
            || expression instanceof Expression.LambdaCase
            || expression instanceof Expression.Let
            || expression instanceof Expression.If
            || expression instanceof Expression.Proc)
        && !findings.has(Extension.BLOCK_ARGUMENTS);
  }

  private static SyntaxCode blockCode(Expression block) {
    if (block instanceof Expression.Do) {
      return SyntaxCode.DO_AS_ARGUMENT;
    }
    if (block instanceof Expression.Case) {
      return SyntaxCode.CASE_AS_ARGUMENT;
    }
    if (block instanceof Expression.Let) {
      return SyntaxCode.LET_AS_ARGUMENT;
    }
    return block instanceof Expression.If
        ? SyntaxCode.IF_AS_ARGUMENT
        : SyntaxCode.LAMBDA_AS_ARGUMENT;
  }

  private static String blockName(Expression block) {
    return switch (blockCode(block)) {
      case DO_AS_ARGUMENT -> "this `do` block";
      case CASE_AS_ARGUMENT -> "this `case`";
      case LET_AS_ARGUMENT -> "this `let`";
      case IF_AS_ARGUMENT -> "this `if`";
      default -> "this lambda";
    };
  }

  /** A cost centre means nothing to the checker, so the tree has only the expression under it. */
  private Expression costCentre() {
    Lexeme opener = cursor.advance();
    Lexeme label = cursor.token();
    if (!cursor.accept(TokenKind.VARIABLE) && new Pragmas(grammar).string().contains(" ")) {
      findings.report(
          SyntaxCode.SPACE_IN_COST_CENTRE,
          cursor.span(label),
          "the name of a cost centre cannot have a space");
    }
    cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
    cursor.descend();
    Expression body = expression();
    cursor.ascend(1);
    return body;
  }

  private Expression prefixed() {
    Lexeme mark = cursor.advance();
    Expression operand = argument();
    Span span = cursor.spanFrom(mark);
    if (mark.kind() == TokenKind.PREFIX_MINUS) {
      return new Expression.Negation(operand, span);
    }
    return grammar.patterns.only(
        mark.kind() == TokenKind.PREFIX_BANG ? Patterns.Form.BANG : Patterns.Form.LAZY,
        List.of(operand),
        span);
  }

  private Expression suffixed() {
    Lexeme first = cursor.token();
    Expression subject = atom();
    if (cursor.at(TokenKind.TIGHT_AT) && subject instanceof Expression.Variable) {
      cursor.advance();
      return grammar.patterns.only(
          Patterns.Form.AS, List.of(subject, argument()), cursor.spanFrom(first));
    }
    int count = 0;
    for (; cursor.at(TokenKind.OPEN_BRACE) || cursor.at(TokenKind.TIGHT_DOT); count++) {
      cursor.descend();
      if (cursor.at(TokenKind.OPEN_BRACE)) {
        subject = new RecordBraces(grammar).after(first, subject);
      } else if (cursor.accept(TokenKind.TIGHT_DOT)) {
        Identifier field = names.variable();
        subject =
            field.text().isEmpty()
                ? subject
                : new Expression.FieldAccess(subject, field, cursor.spanFrom(first));
      }
    }
    cursor.ascend(count);
    return subject;
  }
}
