package dev.thrush.ide.fix;

import dev.thrush.check.constraint.Failure;
import dev.thrush.ide.Document;
import dev.thrush.ide.Margins;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Mistakes in and around a {@code do} block. */
record StatementRules(Mistake mistake, Proposals proposals) {
  private static final int STATEMENTS_ABOVE = 12;

  void propose() {
    Expression.Do block = mistake.path().innermost(Expression.Do.class);
    if (block != null && !block.statements().isEmpty()) {
      finish(block.statements().getLast());
      List<Statement> before =
          block.statements().stream()
              .filter(
                  statement -> mistake.document().range(statement).start() <= mistake.range().end())
              .toList()
              .reversed();
      for (int distance = 0; distance < Math.min(before.size(), STATEMENTS_ABOVE); distance++) {
        rebind(before.get(distance), Math.min(distance, 4));
      }
    }
    if (block != null && mistake.detail() instanceof Failure.Mismatch) {
      runFirst(block);
    }
    if (mistake.isSyntactic()) {
      repairLet();
    }
  }

  /** An action that stands where its result is needed, as in {@code words getLine}. */
  private void runFirst(Expression.Do block) {
    Document document = mistake.document();
    Expression action = mistake.path().innermost(Expression.class);
    if (action == null || !document.range(action).equals(mistake.range())) {
      return;
    }
    if (mistake.path().parentOf(action) instanceof Expression.Parenthesized outer) {
      runFirst(block, action, outer);
    } else {
      runFirst(block, action, action);
    }
  }

  private void runFirst(Expression.Do block, Expression action, Expression replaced) {
    Document document = mistake.document();
    String name =
        Stream.of("result", "value", "outcome")
            .filter(free -> !document.text().text().contains(free))
            .findFirst()
            .orElse("result'");
    String binding = name + " <- " + mistake.source(action);
    for (Statement statement : block.statements()) {
      TextRange range = document.range(statement);
      if (range.touches(mistake.range())
          && !range.equals(mistake.range())
          && mistake.margins().startsLine(range.start())) {
        String newLine =
            mistake.margins().newLine(range.start(), mistake.margins().column(range.start()));
        proposals.add(
            Cost.SLIP - 2,
            "Run " + mistake.quoted(action) + " first, and use its result",
            TextEdit.insertion(range.start(), binding + newLine),
            mistake.replace(replaced, name));
      }
    }
  }

  private void finish(Statement last) {
    if (last instanceof Statement.Plain) {
      return;
    }
    TextRange range = mistake.document().range(last);
    int column = mistake.margins().column(range.start());
    String reason = ": a `do` block ends with an action";
    proposals.add(
        Cost.RECOGNISED + 2,
        "End the block with `return ()`" + reason,
        mistake.margins().insertBelow(range.end(), column, List.of("return ()")));
    List<Identifier> bound = new ArrayList<>();
    if (last instanceof Statement.Bind bind) {
      bound.addAll(Binders.of(bind.pattern()));
    } else if (last instanceof Statement.Let let) {
      let.bindings().declarations().forEach(declaration -> bound.addAll(Binders.of(declaration)));
    }
    if (!bound.isEmpty()) {
      String action = "return " + bound.getLast().text();
      proposals.add(
          Cost.RECOGNISED + 3,
          "End the block with `" + action + "`" + reason,
          mistake.margins().insertBelow(range.end(), column, List.of(action)));
    }
  }

  private void rebind(Statement statement, int distance) {
    Document document = mistake.document();
    if (statement instanceof Statement.Bind bind) {
      TextRange arrow = document.range(bind.pattern()).gapTo(document.range(bind.source()));
      proposals.add(
          Cost.RECOGNISED + distance,
          "Write `let "
              + mistake.source(bind.pattern())
              + " =`: `<-` is only for the result of an action",
          mistake.before(bind, "let "),
          new TextEdit(arrow, " = "));
      if (!(bind.pattern() instanceof Pattern.Variable)
          && distance == 0
          && mistake.detail() instanceof Failure.Unsolved) {
        proposals.add(
            Cost.GUESS,
            "Match " + mistake.quoted(bind.pattern()) + " lazily: this monad has no way to fail",
            mistake.before(bind.pattern(), "~("),
            mistake.after(bind.pattern(), ")"));
      }
      return;
    }
    if (!(statement instanceof Statement.Let let) || let.bindings().declarations().size() != 1) {
      return;
    }
    Declaration binding = let.bindings().declarations().getFirst();
    Node left = null;
    RightHandSide right = null;
    if (binding instanceof Declaration.FunctionBinding function
        && function.equations().getFirst().patterns().isEmpty()) {
      left = function.name();
      right = function.equations().getFirst().rightHandSide();
    } else if (binding instanceof Declaration.PatternBinding patternBinding) {
      left = patternBinding.pattern();
      right = patternBinding.rightHandSide();
    }
    if (left == null || right == null || !right.bodies().getFirst().guards().isEmpty()) {
      return;
    }
    Expression value = right.bodies().getFirst().body();
    String head = mistake.source(left) + " <- ";
    String reason = ": `let` names an action, `<-` runs it";
    proposals.add(
        Cost.RECOGNISED + distance,
        "Write `" + head.strip() + "`" + reason,
        mistake.replace(let, head + mistake.source(value)));
    if (value instanceof Expression.Application call) {
      String mapped =
          head + mistake.source(call.function()) + " <$> " + mistake.source(call.argument());
      proposals.add(
          Cost.RECOGNISED + 2 + distance,
          "Write " + Mistake.quoted(mapped) + reason,
          mistake.replace(let, mapped));
    }
  }

  /**
   * A {@code let} with no {@code in} is a statement, and a statement with no {@code let} is none.
   */
  private void repairLet() {
    Margins margins = mistake.margins();
    SourceText text = mistake.document().text();
    int line = text.lineOf(mistake.range().start());
    for (Token token :
        mistake
            .document()
            .lexemes(new TextRange(text.lineStart(Math.max(0, line - 3)), mistake.range().end()))) {
      int next = margins.codeStart(mistake.range().start());
      if (token.kind() == TokenKind.LET && token.range().end() < next) {
        var margin = new TextRange(text.lineStart(line), next);
        proposals.add(
            Cost.RECOGNISED + 2,
            "Insert `in`: outside a `do` block, `let` needs one",
            new TextEdit(margin, " ".repeat(margins.column(token.range().start())) + "in "));
      }
    }
  }
}
