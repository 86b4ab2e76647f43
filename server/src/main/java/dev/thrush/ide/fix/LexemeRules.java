package dev.thrush.ide.fix;

import dev.thrush.ide.HeaderEdits;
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
      List.of("$", ".", "++", ":", "&&", "==", "<$>", "<*>", ">>=");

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
    TextEdit edit = mistake.margins().remove(token.range());
    String quoted = Mistake.quoted(token.text());
    for (int length = 1; length <= 2; length++) {
      if (repeats(index, length)) {
        var range =
            new TextRange(token.range().start(), stretch.token(index + length - 1).range().end());
        String title =
            "Remove the repeated " + Mistake.quoted(mistake.document().text().slice(range));
        boolean pair =
            index > 1
                && index + 1 < stretch.size()
                && stretch.token(index - 2).text().equals("(")
                && stretch.token(index + 1).text().equals(")");
        boolean blank = token.kind() == TokenKind.UNDERSCORE;
        proposals.add(
            (pair || blank ? Cost.LIKELY : Cost.RECOGNISED + 6) + stretch.cost(index),
            title,
            mistake.margins().remove(range));
      }
    }
    boolean meaningless =
        switch (token.kind().category()) {
          case SYMBOL, PUNCTUATION, OPENING, CLOSING, OTHER -> true;
          case KEYWORD, OPERATOR -> mistake.isSyntactic();
          case NAME, NUMBER, TEXT, COMMENT -> false;
        };
    if (meaningless && token.kind() != TokenKind.DOT_DOT && distanceIsSmall(index)) {
      int cost =
          token.kind().category() == TokenKind.Category.CLOSING
                  || token.kind().category() == TokenKind.Category.OPENING
              ? Cost.SLIP + 8
              : Cost.GUESS - 4;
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
    boolean keyword = token.kind().category() == TokenKind.Category.KEYWORD;
    boolean applies =
        keyword
            ? mistake.document().parsed().declarationAt(token.range().start())
                == mistake.declaration()
            : distanceIsSmall(index);
    for (Confusions.Meant meant :
        applies ? Confusions.of(token.text()) : List.<Confusions.Meant>of()) {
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
    // An operator that the author chose is kept; only what cannot be one here is guessed at.
    if (category == TokenKind.Category.SYMBOL && distanceIsSmall(index)) {
      for (int order = 0; order < OPERATORS.size(); order++) {
        replace(Cost.LIKELY - 4 + distance + 2 * order, index, OPERATORS.get(order), "");
      }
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
    Token previous = stretch.token(index - 1);
    if (previous.kind().category() == TokenKind.Category.OPENING
        || token.kind().category() == TokenKind.Category.CLOSING) {
      if (previous.kind().category() == TokenKind.Category.OPENING) {
        insertBackslash(cost, token);
      }
      return;
    }
    if (mistake.isSyntactic()
        || gap == 2
        || distanceIsSmall(index)
        || token.kind() != TokenKind.CONSTRUCTOR) {
      SEPARATORS.forEach(separator ->
          insert(cost + (separator.equals(",") && gap == 0 ? -4 : 2), index, separator));
    }
    if (mistake.isSyntactic() || gap == 2) {
      KEYWORDS.forEach(keyword -> insert(cost, index, keyword));
      insert(cost, index, "deriving");
      insertBackslash(cost, token);
      proposals.add(
          cost,
          "Insert a backquote before `" + token.text() + "`",
          TextEdit.insertion(token.range().start(), "`"));
      proposals.add(
          cost,
          "Insert a backquote before `" + token.text() + "`",
          TextEdit.insertion(stretch.token(index - 1).range().end(), "`"));
    }
    if (distanceIsSmall(index) || gap == 2) {
      // With no signature to meet, almost any operator would do.
      int choices = gap == 2 || !mistake.signatures().isEmpty() ? OPERATORS.size() : 2;
      for (int order = 0; order < choices; order++) {
        insert(
            cost + (order == 0 ? 6 : (gap == 2 ? 10 : 22) + 2 * order),
            index,
            OPERATORS.get(order));
      }
      if (previous.kind().category() == TokenKind.Category.NUMBER && gap == 0) {
        insert(Cost.RECOGNISED + distance, index, "*");
      }
    }
  }

  private void insertBackslash(int cost, Token parameter) {
    proposals.add(
        cost,
        "Insert `\\` before `" + parameter.text() + "`: a lambda starts with a backslash",
        TextEdit.insertion(parameter.range().start(), "\\"));
  }

  private boolean distanceIsSmall(int index) {
    return stretch.cost(index) < (mistake.isSyntactic() ? 20 : 14);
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
    TextRange gap = stretch.token(index - 1).range().gapTo(stretch.token(index).range());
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
    if (token.kind() == TokenKind.STRING && stretch.cost(index) == 0 && !mistake.isSyntactic()) {
      proposals.add(
          cost + 2,
          "Switch on the extension `OverloadedStrings`: without it a literal is a `String`",
          new HeaderEdits(mistake.document()).addExtension("OverloadedStrings"));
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
    return mistake.margins().startsLine(stretch.token(index).range().start());
  }

  private static boolean isBracket(Token token) {
    return token.kind().category() == TokenKind.Category.OPENING
        || token.kind().category() == TokenKind.Category.CLOSING;
  }
}
