package dev.thrush.ide.fix;

import dev.thrush.ide.Call;
import dev.thrush.ide.Document;
import dev.thrush.scope.ScopeDetail;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.Builtins;
import dev.thrush.types.Export;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Forms that other languages have, and what Haskell writes for them. */
record HabitRules(Mistake mistake, Proposals proposals) {

  void propose() {
    Document document = mistake.document();
    int line = document.text().lineOf(mistake.range().start());
    List<Token> tokens =
        document.lexemes(
            new TextRange(document.text().lineStart(line), document.text().lineEnd(line)));
    for (int index = 0; index < tokens.size(); index++) {
      comment(tokens.get(index));
      if (index + 2 < tokens.size()) {
        member(tokens.get(index), tokens.get(index + 1), tokens.get(index + 2));
        chainedComparison(tokens.get(index), tokens.get(index + 1), tokens.get(index + 2));
      }
    }
    mistake.path().all(Expression.Application.class).forEach(this::indexing);
    if (mistake.isSyntactic()
        && tokens.stream().anyMatch(token -> token.kind() == TokenKind.RIGHT_ARROW)) {
      proposals.add(
          Cost.SLIP,
          "Make the condition a guard",
          TextEdit.insertion(tokens.getFirst().range().start(), "_ | "));
    }
    if (mistake.detail() instanceof ScopeDetail.Unresolved unresolved
        && document.view().scope().named(unresolved.identifier().text()).stream()
            .anyMatch(entry -> entry.export().sort() == Export.Sort.SYNONYM)) {
      withoutConstructor(unresolved.identifier());
    }
  }

  /**
   * A {@code type} has no constructor: its values are written as those of the type that it names.
   */
  private void withoutConstructor(Identifier synonym) {
    List<TextEdit> edits = new ArrayList<>();
    int covered = 0;
    for (Node node : mistake.nodes()) {
      List<? extends Node> fields = fieldsAfter(synonym, node);
      TextRange range = mistake.document().range(node);
      if (!fields.isEmpty() && range.start() >= covered) {
        String joined = fields.stream().map(mistake::source).collect(Collectors.joining(", "));
        Node parent = mistake.document().pathTo(range).parentOf(node);
        boolean enclosed =
            parent instanceof Pattern.Parenthesized || parent instanceof Expression.Parenthesized;
        edits.add(
            new TextEdit(range, fields.size() == 1 || enclosed ? joined : "(" + joined + ")"));
        covered = range.end();
      }
    }
    proposals.add(
        Cost.RECOGNISED + 4,
        "Leave out `" + synonym.text() + "`: a `type` has no constructor of its own",
        edits);
  }

  private static List<? extends Node> fieldsAfter(Identifier synonym, Node node) {
    if (node instanceof Pattern.Constructor pattern
        && pattern.name().text().equals(synonym.text())) {
      return pattern.arguments();
    }
    return node instanceof Expression.Application application
            && Call.of(application).name() instanceof Identifier head
            && head.text().equals(synonym.text())
        ? Call.of(application).arguments()
        : List.of();
  }

  private void comment(Token token) {
    if (token.text().equals("//") && token.range().touches(mistake.range())) {
      proposals.add(Cost.SLIP, "Start the comment with `--`", new TextEdit(token.range(), "--"));
    }
  }

  private void member(Token value, Token dot, Token function) {
    var whole = new TextRange(value.range().start(), function.range().end());
    if (value.kind() != TokenKind.VARIABLE
        || function.kind() != TokenKind.VARIABLE
        || !mistake.document().text().slice(whole).equals(value.text() + "." + function.text())) {
      return;
    }
    String call = function.text() + " " + value.text();
    String title = "Write " + Mistake.quoted(call) + ": a function comes before its argument";
    int cost =
        Cost.RECOGNISED
            + (dot.range().touches(mistake.range()) || whole.touches(mistake.range()) ? 0 : 6);
    proposals.add(cost, title, new TextEdit(whole, call));
    proposals.add(cost + 1, title, new TextEdit(whole, "(" + call + ")"));
  }

  private void chainedComparison(Token first, Token middle, Token second) {
    if (Builtins.COMPARISONS.contains(first.text())
        && Builtins.COMPARISONS.contains(second.text())) {
      proposals.add(
          Cost.RECOGNISED,
          "Compare `" + middle.text() + "` twice, and join the two with `&&`",
          TextEdit.insertion(middle.range().end(), " && " + middle.text()));
    }
  }

  private void indexing(Expression.Application call) {
    if (!(call.argument() instanceof Expression.ListOf brackets)
        || brackets.elements().size() != 1) {
      return;
    }
    Expression list =
        call.function() instanceof Expression.Application inner
            ? inner.argument()
            : call.function();
    if (list.span().end() != brackets.span().start()) {
      return;
    }
    String indexed =
        mistake.source(list) + " !! " + mistake.asArgument(brackets.elements().getFirst());
    String title = "Write " + Mistake.quoted(indexed) + ": `!!` indexes a list";
    TextRange whole = mistake.document().range(list.span().to(brackets.span()));
    if (list == call.function()) {
      proposals.add(Cost.RECOGNISED, title, new TextEdit(whole, indexed));
    }
    proposals.add(Cost.RECOGNISED + 1, title, new TextEdit(whole, "(" + indexed + ")"));
  }
}
