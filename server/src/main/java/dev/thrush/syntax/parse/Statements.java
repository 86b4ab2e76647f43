package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/** The statements of do blocks, the qualifiers of comprehensions, and guards. */
final class Statements extends Area {
  Statements(Grammar grammar) {
    super(grammar);
  }

  Expression doBlock() {
    Lexeme keyword = cursor.advance();
    if (!keyword.qualifier().isEmpty()) {
      findings.require(
          Extension.QUALIFIED_DO,
          cursor.span(keyword),
          "`" + keyword.qualifier() + "." + keyword.text() + "`");
    }
    List<Statement> statements = block(keyword);
    if (statements.isEmpty()) {
      findings.reject(
          SyntaxCode.EMPTY_DO,
          cursor.span(keyword),
          "this `do` block is empty: its statements must be indented further than the block around"
              + " it");
      findings.stoppedShort(cursor.index());
    } else if (!(statements.getLast() instanceof Statement.Plain)) {
      reportLast(statements.getLast());
    }
    return new Expression.Do(
        keyword.qualifier(), keyword.kind() == TokenKind.MDO, statements, cursor.spanFrom(keyword));
  }

  /** What follows the bar of a comprehension. */
  List<Statement> comprehension() {
    Lexeme first = cursor.token();
    List<List<Statement>> branches = new ArrayList<>(1);
    do {
      List<Statement> branch = new ArrayList<>();
      do {
        branch.add(cursor.at(TokenKind.THEN) ? transform() : qualifier());
      } while (cursor.accept(TokenKind.COMMA));
      branches.add(List.copyOf(branch));
    } while (cursor.accept(TokenKind.BAR));
    if (branches.size() == 1) {
      return branches.getFirst();
    }
    Span span = cursor.spanFrom(first);
    findings.require(
        Extension.PARALLEL_LIST_COMP,
        span,
        "a second `|` in a comprehension, where a comma may be meant,");
    return List.of(new Statement.Parallel(List.copyOf(branches), span));
  }

  List<Statement> guards() {
    List<Statement> guards = new ArrayList<>(2);
    do {
      guards.add(qualifier());
    } while (cursor.accept(TokenKind.COMMA));
    return List.copyOf(guards);
  }

  private List<Statement> block(Lexeme keyword) {
    List<Statement> statements = new ArrayList<>();
    for (Block block = new Block(grammar, keyword, Starters.STATEMENT); block.hasItem(); ) {
      Lexeme first = cursor.token();
      Statement statement = cursor.at(TokenKind.REC) ? recursive() : qualifier();
      statements.add(cursor.failed() ? salvaged(first, statement) : statement);
    }
    return List.copyOf(statements);
  }

  private Statement recursive() {
    Lexeme keyword = cursor.advance();
    cursor.descend();
    List<Statement> statements = block(keyword);
    cursor.ascend(1);
    return new Statement.Recursive(statements, cursor.spanFrom(keyword));
  }

  private Statement qualifier() {
    Lexeme first = cursor.token();
    if (cursor.accept(TokenKind.LET)) {
      cursor.descend();
      Bindings bindings = grammar.declarations.local(first);
      Expression let =
          cursor.at(TokenKind.IN)
              ? grammar.expressions.finish(first, grammar.controls.letBody(first, bindings))
              : null;
      cursor.ascend(1);
      return let == null
          ? new Statement.Let(bindings, cursor.spanFrom(first))
          : new Statement.Plain(let, let.span());
    }
    Expression expression = grammar.expressions.expression();
    if (!cursor.accept(TokenKind.LEFT_ARROW)) {
      return new Statement.Plain(expression, expression.span());
    }
    Pattern pattern = grammar.patterns.convert(expression);
    if (pattern instanceof Pattern.Invalid
        && !cursor.failed()
        && !findings.diagnostics().isEmpty()) {
      findings.stoppedShort(cursor.index() - 1);
    }
    return new Statement.Bind(pattern, grammar.expressions.expression(), cursor.spanFrom(first));
  }

  private Statement transform() {
    Lexeme first = cursor.token();
    if (!findings.has(Extension.TRANSFORM_LIST_COMP)) {
      return qualifier();
    }
    cursor.advance();
    TokenKind afterGroup = cursor.peek(1).kind();
    if ((afterGroup == TokenKind.BY || afterGroup == TokenKind.USING)
        && cursor.acceptWord("group")) {
      Expression key = cursor.accept(TokenKind.BY) ? grammar.expressions.expression() : null;
      cursor.expect(TokenKind.USING, first);
      return new Statement.Transform(
          true, grammar.expressions.expression(), key, cursor.spanFrom(first));
    }
    Expression using = grammar.expressions.expression();
    Expression key = cursor.accept(TokenKind.BY) ? grammar.expressions.expression() : null;
    return new Statement.Transform(false, using, key, cursor.spanFrom(first));
  }

  private Statement salvaged(Lexeme first, Statement partial) {
    if (partial instanceof Statement.Bind bind) {
      return new Statement.Bind(
          bind.pattern(), Salvage.restOf(bind.source(), grammar), cursor.spanFrom(first));
    }
    if (partial instanceof Statement.Plain plain) {
      Expression rest = Salvage.restOf(plain.expression(), grammar);
      return new Statement.Plain(rest, rest.span());
    }
    return partial;
  }

  private void reportLast(Statement last) {
    if (last instanceof Statement.Bind bind) {
      Span binder =
          new Span(bind.span().anchor(), bind.span().start(), bind.source().span().start());
      findings.report(
          Diagnostic.of(
                  SyntaxCode.LAST_STATEMENT,
                  last.span(),
                  "a `do` block must end in an expression, but this one ends by binding a result"
                      + " with `<-`")
              .withDetail(SyntaxFix.of("Return the result of the last action", binder, "")));
    } else {
      findings.report(
          Diagnostic.of(
              SyntaxCode.LAST_STATEMENT,
              last.span(),
              "a `do` block must end in an expression, but this one ends in a `"
                  + (last instanceof Statement.Let ? "let" : "rec")
                  + "`, whose names nothing uses"));
    }
  }
}
