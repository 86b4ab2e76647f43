package dev.thrush.ide.fix;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import java.util.List;

/** Slips of one lexeme: doubled, left out, stray, or written for another. */
record LexemeRules(Mistake mistake, Stretch stretch, Proposals proposals) {
  private static final List<String> SEPARATORS = List.of("=", "->", "::", ",", "<-", "|", "=>");
  private static final List<String> KEYWORDS =
      List.of("where", "of", "then", "else", "in", "do", "let", "if", "case");
  private static final List<String> OPENERS =
      List.of("data", "type", "newtype", "instance", "class", "import");
  private static final List<String> OPERATORS =
      List.of("$", ".", "++", ":", "==", "<$>", "<*>", ">>=", "&&");
  private static final List<String> ARITHMETIC = List.of("+", "*");

  void propose() {
    for (int index = 0; index < stretch.size(); index++) {
      remove(index);
      replace(index);
      insertBefore(index);
      insertAfterLine(index);
      changeLiteral(index);
    }
  }

  private void remove(int index) {
    Token token = stretch.token(index);
    TextEdit edit = mistake.layout().remove(token.range());
    String quoted = Mistake.quoted(token.text());
    for (int length = 1; length <= 2; length++) {
      if (repeats(index, length)) {
        var range =
            new TextRange(token.range().start(), stretch.token(index + length - 1).range().end());
        String title =
            "Remove the repeated " + Mistake.quoted(mistake.document().text().slice(range));
        proposals.add(Cost.RECOGNISED + stretch.cost(index), title, mistake.layout().remove(range));
      }
    }
    boolean meaningless =
        switch (token.kind().category()) {
          case SYMBOL, PUNCTUATION, OPENING, CLOSING, OTHER -> true;
          case KEYWORD, OPERATOR -> mistake.isSyntactic();
          case NAME, NUMBER, TEXT, COMMENT -> false;
        };
    if (meaningless) {
      int cost =
          token.kind().category() == TokenKind.Category.CLOSING
                  || token.kind().category() == TokenKind.Category.OPENING
              ? Cost.SLIP + 8
              : Cost.LIKELY + 8;
      proposals.add(cost + stretch.cost(index), "Remove " + quoted + place(index), edit);
    }
  }

  private boolean repeats(int index, int length) {
    if (index < length || index + length > stretch.size() || isBracket(stretch.token(index))) {
      return false;
    }
    for (int offset = 0; offset < length; offset++) {
      if (!stretch
          .token(index + offset)
          .text()
          .equals(stretch.token(index + offset - length).text())) {
        return false;
      }
    }
    return !startsLine(index);
  }

  private void replace(int index) {
    Token token = stretch.token(index);
    int distance = stretch.cost(index);
    int rank = 0;
    for (Confusions.Meant meant : Confusions.of(token.text())) {
      int cost = token.kind() == TokenKind.VARIABLE ? Cost.SLIP + 4 : Cost.RECOGNISED + 4;
      replace(
          cost + distance + rank++,
          index,
          meant.text(),
          meant.reason().isEmpty() ? "" : ": " + meant.reason());
    }
    TokenKind.Category category = token.kind().category();
    if (category != TokenKind.Category.SYMBOL && category != TokenKind.Category.OPERATOR) {
      return;
    }
    SEPARATORS.forEach(separator -> replace(Cost.SLIP + 4 + distance, index, separator, ""));
    replace(Cost.SLIP + 4 + distance, index, "\\", "");
    replace(Cost.LIKELY + distance, index, "..", "");
    // Any operator is a guess, unless what stands here cannot be one at all.
    int cost = (category == TokenKind.Category.SYMBOL ? Cost.LIKELY : Cost.GUESS) + distance;
    for (int order = 0; order < OPERATORS.size() && distance < 12; order++) {
      replace(cost + order / 2, index, OPERATORS.get(order), "");
    }
    if (distance < 12) {
      ARITHMETIC.forEach(operator -> replace(cost + 10, index, operator, ""));
    }
  }

  private void replace(int cost, int index, String text, String reason) {
    Token token = stretch.token(index);
    if (!token.text().equals(text)) {
      String shown = text.startsWith("`") ? text : "`" + text + "`";
      proposals.add(
          cost,
          "Replace `" + token.text() + "` with " + shown + reason,
          new TextEdit(token.range(), text));
    }
  }

  private void insertBefore(int index) {
    Token token = stretch.token(index);
    int distance = stretch.cost(index);
    if (startsLine(index)) {
      OPENERS.forEach(word -> insertFirst(Cost.SLIP + distance, index, word));
      List.of("|", "=", "->", "where", "let", "deriving", ",")
          .forEach(word -> insertFirst(Cost.SLIP + 2 + distance, index, word));
      if (mistake.isSyntactic()) {
        List.of("then", "else", "in", "if", "case")
            .forEach(word -> insertFirst(Cost.SLIP + 2 + distance, index, word));
      }
      return;
    }
    if (index == 0) {
      return;
    }
    int gap = token.range().start() - stretch.token(index - 1).range().end();
    // Two spaces in a row are often all that is left of a word.
    int cost = Cost.SLIP + distance - (gap == 2 ? 8 : 0);
    SEPARATORS.forEach(
        separator -> insert(cost + (separator.equals(",") && gap == 0 ? -4 : 2), index, separator));
    if (mistake.isSyntactic() || gap == 2) {
      KEYWORDS.forEach(keyword -> insert(cost, index, keyword));
      insert(cost, index, "deriving");
      proposals.add(
          cost,
          "Insert `\\` before `" + token.text() + "`: a lambda starts with a backslash",
          TextEdit.insertion(token.range().start(), "\\"));
      proposals.add(
          cost,
          "Insert a backquote before `" + token.text() + "`",
          TextEdit.insertion(token.range().start(), "`"));
      proposals.add(
          cost,
          "Insert a backquote before `" + token.text() + "`",
          TextEdit.insertion(stretch.token(index - 1).range().end(), "`"));
    }
    if (distance < 12 || gap == 2) {
      for (int order = 0; order < OPERATORS.size(); order++) {
        insert(cost + (order == 0 ? 6 : 26 + order), index, OPERATORS.get(order));
      }
      if (gap == 2 || stretch.token(index - 1).kind().category() == TokenKind.Category.NUMBER) {
        ARITHMETIC.reversed().forEach(operator -> insert(cost + 44, index, operator));
      }
    }
  }

  /** A word that was deleted may have left its space behind, and the columns then tell. */
  private void insertFirst(int cost, int index, String word) {
    int start = stretch.token(index).range().start();
    String title = "Insert `" + word + "` before " + Mistake.quoted(stretch.token(index).text());
    proposals.add(cost, title, TextEdit.insertion(start, word + " "));
    if (start > 0 && mistake.document().text().text().charAt(start - 1) == ' ') {
      proposals.add(cost + 1, title, TextEdit.insertion(start - 1, word));
    }
  }

  private void insert(int cost, int index, String text) {
    var gap =
        new TextRange(stretch.token(index - 1).range().end(), stretch.token(index).range().start());
    if (mistake.document().text().slice(gap).isBlank()) {
      String title =
          "Insert `"
              + text
              + "` between "
              + Mistake.quoted(stretch.token(index - 1).text())
              + " and "
              + Mistake.quoted(stretch.token(index).text());
      proposals.add(cost, title, new TextEdit(gap, (text.equals(",") ? "" : " ") + text + " "));
    }
  }

  private void insertAfterLine(int index) {
    if (index + 1 < stretch.size() && !startsLine(index + 1)) {
      return;
    }
    Token token = stretch.token(index);
    for (String word : List.of("where", "do", "of", "=", "in", "->", ",", "|", "$")) {
      int cost = Cost.SLIP - (Character.isLetter(word.charAt(0)) ? 4 : 0) + stretch.cost(index);
      proposals.add(
          cost,
          "Insert `" + word + "` after " + Mistake.quoted(token.text()),
          TextEdit.insertion(token.range().end(), word.equals(",") ? word : " " + word));
    }
  }

  private void changeLiteral(int index) {
    Token token = stretch.token(index);
    String text = token.text();
    int cost = Cost.RECOGNISED + 4 + stretch.cost(index);
    if (token.kind() == TokenKind.CHARACTER
        || (token.kind() == TokenKind.STRING && text.length() > 2 && text.length() <= 4)) {
      String reason = ": single quotes make a `Char`, double quotes a `String`";
      replace(cost, index, requoted(text), reason);
      List<TextEdit> all =
          stretch.tokens().stream()
              .filter(
                  other -> other.kind() == token.kind() && other.text().length() == text.length())
              .map(other -> new TextEdit(other.range(), requoted(other.text())))
              .toList();
      proposals.add(cost + 4, "Change the quotes of " + all.size() + " literals" + reason, all);
    }
    if (token.kind() == TokenKind.STRING && text.matches("\"\\d+(\\.\\d+)?\"")) {
      replace(cost, index, text.substring(1, text.length() - 1), ": a number has no quotes");
    }
    if (token.kind() == TokenKind.FRACTION && text.endsWith(".0")) {
      replace(
          cost,
          index,
          text.substring(0, text.length() - 2),
          ": a whole number has no decimal point");
    }
  }

  private static String requoted(String literal) {
    String quote = literal.startsWith("'") ? "\"" : "'";
    return quote + literal.substring(1, literal.length() - 1) + quote;
  }

  private String place(int index) {
    return index == 0 ? "" : " after " + Mistake.quoted(stretch.token(index - 1).text());
  }

  private boolean startsLine(int index) {
    return mistake.layout().startsLine(stretch.token(index).range().start());
  }

  private static boolean isBracket(Token token) {
    return token.kind().category() == TokenKind.Category.OPENING
        || token.kind().category() == TokenKind.Category.CLOSING;
  }
}
