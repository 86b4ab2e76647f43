package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.OpenedBlock;
import dev.thrush.syntax.parse.Recovery;
import dev.thrush.syntax.parse.Starters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Repairs that replace or remove a token. */
final class WrongTokens {

  private final Site site;
  private final int index;
  private final WrongNames names;

  WrongTokens(Site site) {
    this.site = site;
    index = site.failure.index();
    names = new WrongNames(site);
  }

  /** The mix-ups of one token with another that people make. */
  void offerConfusions() {
    offerSingleColon();
    if (site.failure.wanted().equals("a module name") && !site.failure.isAtLayout()) {
      names.offerModuleName();
    }
    Lexeme token = site.token;
    switch (site.failure.seen()) {
      case EQUALS -> offerForEquals();
      case IN ->
          site.replace(token, "<-", "a generator is written `x <- xs`; `in` only follows `let`");
      case RIGHT_ARROW -> {
        replaceOnEachLine(
            "=", "an equation or its guard takes `=`; `->` belongs to `case`, lambdas and types");
        site.replace(token, "<-", "a statement binds with `<-`, not `->`");
      }
      case DOUBLE_ARROW -> {
        site.replace(token, "->", "this needs `->`; `=>` only follows constraints in a type");
        site.replace(
            token, ">=", "the comparison is written `>=`; `=>` only follows constraints in a type");
      }
      case VARIABLE_OPERATOR -> offerForOperator();
      case LEFT_ARROW -> {
        if (site.failure.expected() != null) {
          site.replace(
              token,
              site.failure.expected() == TokenKind.RIGHT_ARROW ? "->" : "=",
              "`<-` binds only in a `do` block, a comprehension or a guard");
        }
      }
      case BAR -> {
        if (site.tokens.kind(0) == TokenKind.TYPE) {
          site.replace(
              site.tokens.get(0), "data", "only a `data` declaration can have alternatives");
        }
        if (site.previous().kind() == TokenKind.EQUALS
            || site.previous().kind() == TokenKind.RIGHT_ARROW) {
          site.remove(
              index - 1,
              "no "
                  + site.quoted(site.previous())
                  + " comes before the first guard; each guard has its own");
        }
      }
      case CLOSE_PARENTHESIS, CLOSE_BRACKET, CLOSE_BRACE -> offerForCloser();
      case COMMA -> {
        offerDerivingList();
        offerArrows();
      }
      case VARIABLE, CONSTRUCTOR -> names.offerOtherCase();
      default -> {}
    }
    names.offerKeywords();
    if (site.tokens.kind(0) == TokenKind.LET) {
      site.remove(0, "a top-level definition has no `let`");
    }
    if (!site.failure.isAtLayout()) {
      names.offerRenaming();
    }
  }

  /** The symbol that the parser wanted, in place of another symbol near the failure. */
  void offerExpectedInstead() {
    TokenKind expected = site.failure.expected();
    if (expected == null && site.firstEquals() < index) {
      return;
    }
    List<TokenKind> wanted =
        expected == null
            ? List.of(TokenKind.DOUBLE_COLON, TokenKind.EQUALS, TokenKind.RIGHT_ARROW)
            : List.of(expected);
    for (int place = site.lineStart(site.failure.isAtLayout() ? index - 1 : index);
        place <= index;
        place++) {
      Lexeme found = site.tokens.get(place);
      TokenKind.Category category = found.kind().category();
      for (TokenKind kind : wanted) {
        if (kind.category() == TokenKind.Category.SYMBOL
            && kind != found.kind()
            && (category == TokenKind.Category.SYMBOL
                || (category == TokenKind.Category.OPERATOR && expected != null))) {
          site.replace(
              found,
              kind.spelling(),
              "`" + kind.spelling() + "` is needed here, not " + site.quoted(found));
        }
      }
    }
  }

  void offerRemovals() {
    if (!site.failure.isAtLayout()) {
      site.remove(
          index,
          site.token.nesting() < 0
              ? "this " + site.quoted(site.token) + " closes nothing"
              : strayMessage());
    }
    Lexeme previous = site.previous();
    if (index > 0 && !Starters.isOperand(previous)) {
      boolean operator = previous.kind().category() == TokenKind.Category.OPERATOR;
      site.remove(
          index - 1,
          operator
              ? site.quoted(previous) + " has nothing on its right"
              : site.failure.wanted() + " is missing after " + site.quoted(previous));
    }
    Lexeme opener = site.failure.opener();
    if (opener != null && opener.nesting() > 0) {
      site.remove(site.indexOf(opener), "this " + site.quoted(opener) + " is never closed");
    }
  }

  private String strayMessage() {
    String token = site.quoted(site.token);
    if (site.sees(TokenKind.EQUALS) && site.firstEquals() < index) {
      return "this is a second `=` in one definition; to compare two values, use `==`";
    }
    return site.failure.wanted().startsWith("the end")
        ? token + " cannot continue this declaration"
        : "expected " + site.failure.wanted() + " here, but found " + token;
  }

  private void offerForOperator() {
    Lexeme token = site.token;
    Lexeme next = site.tokens.get(index + 1);
    if (token.isOperator(".") && next.kind() == TokenKind.INTEGER && next.start() == token.end()) {
      site.insertBefore(
          token, "0", "a number needs a digit before its point, as in `0." + site.text(next) + "`");
    } else if (token.text().startsWith("--")) {
      site.offer(
          Repair.of(
              "Put a space after `--`",
              TextEdit.insertion(token.start() + 2, " "),
              token,
              site.quoted(token)
                  + " is an operator; a comment needs a space between `--` and any symbol"));
    } else if (token.isOperator("/") || token.isOperator("λ")) {
      site.replace(token, "\\", "a lambda starts with a backslash, `\\`");
    }
  }

  private void offerForEquals() {
    Lexeme token = site.token;
    if (site.failure.expected() == TokenKind.RIGHT_ARROW
        || startsAlternative(site.lineStart(index))) {
      replaceOnEachLine("->", "a `case` alternative or a lambda takes `->`, not `=`");
      return;
    }
    if (site.failure.expected() == TokenKind.DOUBLE_COLON) {
      site.replace(token, "::", "a field's type follows `::`, not `=`");
    }
    for (int place = index - 1; place >= site.lineStart(index); place--) {
      OpenedBlock block = site.blockAt(site.tokens.get(place));
      if (block != null
          && (block.keyword().kind() == TokenKind.DO || block.keyword().kind() == TokenKind.MDO)) {
        String message =
            "a definition in a `do` block needs `let` before it, or `<-` in place of `=` to run an"
                + " action";
        site.insertBefore(site.tokens.get(place), "let ", message);
        site.replace(token, "<-", message);
      }
    }
    String comparison = "`=` defines a name; to compare two values, use `==`";
    for (int place = index - 1; place > site.lineStart(index); place--) {
      if (site.tokens.kind(place) == TokenKind.EQUALS
          && site.tokens.kind(site.lineStart(index)) == TokenKind.BAR) {
        site.replace(site.tokens.get(place), "==", comparison);
      }
    }
    if (site.failure.opener() != null
        && site.failure.expected() != TokenKind.CLOSE_BRACE
        && site.lineStart(index) <= site.indexOf(site.failure.opener())
        && site.indexOf(site.failure.opener()) > site.firstEquals()) {
      site.replace(token, "==", comparison);
    }
  }

  private boolean startsAlternative(int place) {
    OpenedBlock block = site.blockAt(site.tokens.get(place));
    return block != null
        && block.keyword().kind() == TokenKind.OF
        && site.previous().kind() != TokenKind.RIGHT_ARROW
        && IntStream.range(place, index)
            .noneMatch(between -> site.tokens.kind(between) == TokenKind.RIGHT_ARROW);
  }

  /** Whoever mixes two symbols up does so in the later guards or alternatives too. */
  private void replaceOnEachLine(String symbol, String message) {
    Lexeme token = site.token;
    site.replace(token, symbol, message);
    int column = site.tokens.get(site.lineStart(index)).column();
    List<TextEdit> edits = new ArrayList<>();
    boolean wanted = true;
    for (int place = index; place < site.end; place++) {
      Lexeme later = site.tokens.get(place);
      if (later.startsLine() && later.column() < column) {
        break;
      }
      wanted |= later.startsLine() && later.column() == column;
      if (wanted && later.kind() == token.kind()) {
        edits.add(new TextEdit(new TextRange(later.start(), later.end()), symbol));
      }
      wanted &= later.kind() != token.kind() && !site.text(later).equals(symbol);
    }
    String title =
        "Replace " + site.quoted(token) + " with `" + symbol + "` on " + edits.size() + " lines";
    site.offer(new Repair(title, edits, token, message, Recovery.NONE));
  }

  private void offerForCloser() {
    TokenKind expected = site.failure.expected();
    Lexeme opener = site.failure.opener();
    if (expected != null && opener != null && expected.category() == TokenKind.Category.CLOSING) {
      site.replace(
          site.token,
          expected.spelling(),
          "the "
              + site.quoted(opener)
              + " before this must be closed by `"
              + expected.spelling()
              + "`, not "
              + site.quoted(site.token));
    }
    if (site.previous().kind() == TokenKind.COMMA) {
      site.remove(index - 1, "a comma stands only between two items, not after the last");
    }
  }

  private void offerArrows() {
    if (site.tokens.kind(1) != TokenKind.DOUBLE_COLON || site.failure.opener() != null) {
      return;
    }
    List<TextEdit> edits = new ArrayList<>();
    int depth = 0;
    for (int place = index; place < site.end; place++) {
      Lexeme token = site.tokens.get(place);
      depth += token.nesting();
      if (depth == 0 && token.kind() == TokenKind.COMMA) {
        edits.add(new TextEdit(new TextRange(token.start(), token.end()), " ->"));
      }
    }
    site.offer(
        new Repair(
            "Write `->` between the parameters' types",
            edits,
            site.token,
            "the types of a function's parameters are separated by `->`, not commas",
            Recovery.NONE));
  }

  private void offerDerivingList() {
    if (index >= 2 && site.tokens.kind(index - 2) == TokenKind.DERIVING) {
      List<TextEdit> edits =
          List.of(
              TextEdit.insertion(site.previous().start(), "("),
              TextEdit.insertion(site.tokens.get(site.end - 1).end(), ")"));
      site.offer(
          new Repair(
              "Put the classes in parentheses",
              edits,
              site.token,
              "several classes after `deriving` need parentheses, as in `deriving (Eq, Show)`",
              Recovery.NONE));
    }
  }

  private void offerSingleColon() {

    for (int place = site.lineStart(index - 1); place <= index; place++) {
      if (site.tokens.get(place).isOperator(":")
          && place > 0
          && (place == index || site.tokens.get(place - 1).startsLine())) {
        site.replace(
            site.tokens.get(place), "::", "a type follows `::`; a single `:` builds a list");
      }
    }
  }
}
