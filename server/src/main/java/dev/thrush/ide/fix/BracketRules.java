package dev.thrush.ide.fix;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Brackets that are missing, stray or misplaced, and neighbours in the wrong order. */
record BracketRules(Mistake mistake, Stretch stretch, Proposals proposals) {
  private static final int LONGEST_GROUP = 7;
  private static final int FARTHEST = 26;

  void propose() {
    if (mistake.isSyntactic()) {
      List.of("()", "[]", "{}").forEach(this::balance);
    }
    for (int index = 0; index < stretch.size(); index++) {
      if (stretch.cost(index) < FARTHEST) {
        group(index);
        ungroup(index);
        swap(index);
      }
    }
  }

  private void balance(String pair) {
    String open = pair.substring(0, 1);
    String close = pair.substring(1);
    for (int index = 0; index < stretch.size(); index++) {
      Token token = stretch.token(index);
      int cost = Cost.SLIP - 6 + stretch.cost(index);
      String quoted = Mistake.quoted(token.text());
      if (startsOperand(token)
          || token.kind().category() == TokenKind.Category.OPERATOR
          || token.text().equals(close)
          || token.kind() == TokenKind.BACKQUOTE) {
        proposals.add(
            cost + (enclosesOneWord(index, 1) ? 6 : 0),
            "Insert `" + open + "` before " + quoted,
            TextEdit.insertion(token.range().start(), open));
      }
      if (endsOperand(token)
          || token.kind().category() == TokenKind.Category.OPERATOR
          || token.text().equals(open)
          || token.kind() == TokenKind.BACKQUOTE
          || token.kind() == TokenKind.DOT_DOT) {
        proposals.add(
            cost + (enclosesOneWord(index, -1) ? 6 : 0),
            "Insert `" + close + "` after " + quoted,
            TextEdit.insertion(token.range().end(), close));
      }
      if (token.kind().category() == TokenKind.Category.CLOSING && !token.text().equals(close)) {
        proposals.add(
            cost,
            "Replace " + quoted + " with `" + close + "`",
            new TextEdit(token.range(), close));
      }
    }
  }

  private boolean enclosesOneWord(int index, int direction) {
    int neighbour = index + direction;
    return neighbour >= 0
        && neighbour < stretch.size()
        && stretch.token(neighbour).text().equals(direction > 0 ? ")" : "(");
  }

  private void group(int first) {
    if (!startsOperand(stretch.token(first)) && !stretch.token(first).text().equals("-")) {
      return;
    }
    int last = endOfUnit(first);
    boolean hasOperator = false;
    for (int units = 2; units <= LONGEST_GROUP && last >= 0 && last + 1 < stretch.size(); units++) {
      Token next = stretch.token(last + 1);
      boolean operator =
          next.kind().category() == TokenKind.Category.OPERATOR
              || next.kind() == TokenKind.RIGHT_ARROW
              || next.kind() == TokenKind.DOUBLE_COLON
              || next.kind() == TokenKind.BACKQUOTE
              || next.kind() == TokenKind.COMMA;
      last = operator || startsOperand(next) ? endOfUnit(last + 1) : -1;
      hasOperator |= operator;
      if (last >= 0 && !operator && !spansLines(first, last)) {
        TextRange range = rangeOf(first, last);
        String code = mistake.document().text().slice(range);
        // `f x-1` shows by its spacing what was meant to belong together.
        int cost = code.contains(" ") ? Cost.SLIP + units : Cost.RECOGNISED - 4;
        String reason =
            hasOperator && first > 0 && endsOperand(stretch.token(first - 1))
                ? ": a function takes its arguments before any operator does"
                : "";
        proposals.add(
            cost + distance(first, last),
            "Put " + Mistake.quoted(code) + " in parentheses" + reason,
            TextEdit.insertion(range.start(), "("),
            TextEdit.insertion(range.end(), ")"));
      }
    }
  }

  private void ungroup(int first) {
    Token open = stretch.token(first);
    int last = open.kind().category() == TokenKind.Category.OPENING ? endOfUnit(first) : -1;
    if (last <= first + 1) {
      return;
    }
    Token close = stretch.token(last);
    String quoted = Mistake.quoted(mistake.document().text().slice(rangeOf(first + 1, last - 1)));
    boolean square = open.kind() == TokenKind.OPEN_BRACKET;
    int cost = Cost.SLIP + distance(first, last);
    boolean touches =
        first > 0
            && stretch.token(first - 1).range().end() == open.range().start()
            && endsOperand(stretch.token(first - 1));
    proposals.add(
        cost - (square && last == first + 2 ? 8 : 0),
        "Remove the " + (square ? "brackets" : "parentheses") + " around " + quoted,
        new TextEdit(open.range(), touches ? " " : ""),
        new TextEdit(close.range(), ""));
    if (square) {
      proposals.add(
          cost - 2,
          "Put " + quoted + " in parentheses: square brackets make a list of it",
          new TextEdit(open.range(), "("),
          new TextEdit(close.range(), ")"));
    } else if (open.kind() == TokenKind.OPEN_PARENTHESIS) {
      proposals.add(
          cost + 6,
          "Put " + quoted + " in square brackets, to make a list",
          new TextEdit(open.range(), "["),
          new TextEdit(close.range(), "]"));
    }
  }

  private void swap(int first) {
    int middle = isUnit(stretch.token(first)) ? endOfUnit(first) : -1;
    int last =
        middle >= 0 && middle + 1 < stretch.size() && isUnit(stretch.token(middle + 1))
            ? endOfUnit(middle + 1)
            : -1;
    if (last < 0 || spansLines(first, last)) {
      return;
    }
    TextRange left = rangeOf(first, middle);
    TextRange right = rangeOf(middle + 1, last);
    String leftCode = mistake.document().text().slice(left);
    String rightCode = mistake.document().text().slice(right);
    proposals.add(
        Cost.SLIP - 2 + distance(first, last),
        "Swap " + Mistake.quoted(leftCode) + " and " + Mistake.quoted(rightCode),
        new TextEdit(left, rightCode),
        new TextEdit(right, leftCode));
  }

  /** The lexeme itself or the bracket that closes it; -1 if none does. */
  private int endOfUnit(int first) {
    int depth = 0;
    for (int index = first; index < stretch.size(); index++) {
      TokenKind.Category category = stretch.token(index).kind().category();
      depth +=
          category == TokenKind.Category.OPENING
              ? 1
              : category == TokenKind.Category.CLOSING ? -1 : 0;
      if (depth <= 0) {
        return depth == 0 ? index : -1;
      }
    }
    return -1;
  }

  private int distance(int first, int last) {
    return Collections.min(stretch.costs().subList(first, last + 1));
  }

  private boolean spansLines(int first, int last) {
    return mistake.lineNumber(stretch.token(first).range().start())
        != mistake.lineNumber(stretch.token(last).range().start());
  }

  private TextRange rangeOf(int first, int last) {
    return new TextRange(stretch.token(first).range().start(), stretch.token(last).range().end());
  }

  private static boolean isUnit(Token token) {
    return isWord(token) || token.kind().category() == TokenKind.Category.OPENING;
  }

  private static boolean startsOperand(Token token) {
    return isUnit(token)
        || Set.of(TokenKind.BACKSLASH, TokenKind.IF, TokenKind.CASE, TokenKind.DO, TokenKind.LET)
            .contains(token.kind());
  }

  private static boolean endsOperand(Token token) {
    return isWord(token) || token.kind().category() == TokenKind.Category.CLOSING;
  }

  static boolean isWord(Token token) {
    TokenKind.Category category = token.kind().category();
    return category == TokenKind.Category.NAME
        || category == TokenKind.Category.NUMBER
        || category == TokenKind.Category.TEXT
        || token.kind() == TokenKind.UNDERSCORE;
  }
}
