package dev.thrush.syntax.recover;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.Recovery;
import dev.thrush.syntax.parse.Starters;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Repairs that insert a keyword, bracket or symbol. */
final class MissingTokens {
  /** How many places to try for one token. */
  private static final int PLACES = 14;

  private final Site site;
  private final int index;

  MissingTokens(Site site) {
    this.site = site;
    index = site.failure.index();
  }

  /** What to say of a construct that lacks the token expected of it; absent if it has no name. */
  static @Nullable String unfinished(Site site, Lexeme opener) {
    TokenKind expected = site.failure.expected();
    if (expected == null) {
      return null;
    }
    return switch (expected) {
      case THEN -> "this `if` has no `then`";
      case ELSE ->
          "this `if` has no `else`; an `if` is an expression, so it needs a result in both cases";
      case OF -> "this `case` has no `of`";
      case IN -> "this `let` has no `in`; only in a `do` block can a `let` stand alone";
      case WHERE -> "the `module` line must end in `where`";
      case BACKQUOTE ->
          "this backquote has no partner; a function between its arguments has one on each side";
      case TIGHT_DOT -> "the variables of this `forall` must end in a `.`";
      case RIGHT_ARROW ->
          opener.kind() == TokenKind.BAR
              ? "this guard has no `->` and result"
              : opener.kind() == TokenKind.BACKSLASH
                  ? "this lambda has no `->` after its parameters"
                  : null;
      case EQUALS ->
          opener.kind() == TokenKind.BAR
              ? "this guard has no `=` and result"
              : site.failure.isAtLayout() ? "this definition has no `=`" : null;
      default ->
          expected.category() == TokenKind.Category.CLOSING
              ? "this " + site.quoted(opener) + " has no closing `" + expected.spelling() + "`"
              : null;
    };
  }

  /** A class, an instance or a GADT whose members follow its first line directly. */
  void offerWhere() {
    Lexeme keyword = site.tokens.get(0);
    if (keyword.kind() != TokenKind.CLASS
        && keyword.kind() != TokenKind.INSTANCE
        && keyword.kind() != TokenKind.DATA) {
      return;
    }
    for (int place = 1;
        place <= index
            && site.tokens.kind(place) != TokenKind.WHERE
            && site.tokens.kind(place - 1) != TokenKind.EQUALS;
        place++) {
      Lexeme member = site.tokens.get(place);
      if (member.startsLine() && member.column() > keyword.column()) {
        site.offer(
            site.insertion(
                    place,
                    "where",
                    site.tokens.get(place - 1),
                    "this `"
                        + keyword.text()
                        + "` declaration needs `where` before the lines that belong to it")
                .recovering(Recovery.Action.INSERT_WHERE, member));
      }
    }
  }

  /** The token that the parser was waiting for, from the failure back to the construct's start. */
  void offerExpected() {
    TokenKind expected = site.failure.expected();
    Lexeme opener = site.failure.opener();
    if (expected == null || !site.failure.wanted().startsWith("`") || index == 0) {
      return;
    }
    String unfinished = opener == null ? null : unfinished(site, opener);
    int first = opener == null ? site.lineStart(index - 1) + 1 : site.indexOf(opener) + 1;
    List<Integer> places = placesFrom(first);
    if (expected.category() == TokenKind.Category.CLOSING
        && !site.failure.isAtLayout()
        && !site.token.startsLine()
        && places.removeIf(place -> place == index)) {
      places.addFirst(index);
    }
    for (int place : places) {
      Lexeme before = site.tokens.get(place - 1);
      Lexeme next = site.tokens.get(place);
      String message =
          requireNonNullElse(
              unfinished, site.failure.wanted() + " is missing after " + site.quoted(before));
      Lexeme culprit = opener == null || unfinished == null ? before : opener;
      if (next.startsLine()
          && expected != TokenKind.OF
          && expected != TokenKind.WHERE
          && expected.category() == TokenKind.Category.KEYWORD
          && next.column() > site.trials.topIndent()) {
        site.offer(
            Repair.of(
                "Insert `" + expected.spelling() + "`",
                TextEdit.insertion(next.start(), expected.spelling() + " "),
                culprit,
                message));
      }
      site.offer(site.insertion(place, expected.spelling(), culprit, message));
    }
    if (expected == TokenKind.ELSE && opener != null && site.failure.isAtLayout()) {
      site.offer(site.insertion(index, "else pure ()", opener, requireNonNull(unfinished)));
    }
  }

  /** Tokens whose absence shows only later, at the token that needed them. */
  void offerOthers() {
    switch (site.failure.seen()) {
      case RIGHT_ARROW -> {
        offerBefore("\\", "a lambda must start with a backslash, as in `\\x -> ...`");
        offerAfter("::", "a `::` is missing before this type");
        offerAfter("of", "`of` is missing before the alternatives of a `case`");
        offerBefore("case ", "`case` is missing before this `of`");
      }
      case LEFT_ARROW -> {
        offerDo();
        offerAfter("|", "a comprehension needs `|` before its generators");
        offerAfter(",", "a comma is missing between two qualifiers");
      }
      case EQUALS -> {
        offerBefore("| ", "a guard must start with `|`");
        offerBefore("where ", "`where` is missing before this local definition");
        offerBefore("let ", "`let` is missing before this definition");
        offerAfter(",", "a comma is missing between two fields");
        offerAtLineEnds("where", "`where` is missing before these local definitions");
      }
      case DOUBLE_COLON -> {
        offerAtLineEnds(",", "a comma is missing between two fields");
        offerAfter(",", "a comma is missing between two fields");
        offerBefore("where ", "`where` is missing before this local signature");
      }
      case THEN -> offerOpener("if ", "this `then` has no `if`");
      case OF -> offerOpener("case ", "this `of` has no `case`");
      case IN -> offerOpener("let ", "this `in` has no `let`");
      case CLOSE_PARENTHESIS, COMMA, DOT_DOT -> {
        offerOpener("(", "this " + site.quoted(site.token) + " has no `(` before it");
        offerOpener("[", "this " + site.quoted(site.token) + " has no `[` before it");
      }
      case CLOSE_BRACKET -> offerOpener("[", "this `]` has no `[` before it");
      case CLOSE_BRACE -> offerOpener("{ ", "this `}` has no `{` before it");
      case BAR -> offerAfter("=", "an `=` is missing before these alternatives");
      case WHERE -> offerDefinition();
      default -> {}
    }
    if (site.failure.expected() == TokenKind.CLOSE_PARENTHESIS
        && index > 0
        && !site.failure.isAtLayout()) {
      site.offer(
          site.insertion(
              index, ",", site.token, "a comma is missing before " + site.quoted(site.token)));
    }
    if (site.failure.expected() == TokenKind.IN) {
      offerDo();
    }
  }

  /** The {@code =} or {@code ::} that would make a declaration of an expression. */
  void offerDefinition() {
    for (int place = 1; place <= Math.min(index - 1, PLACES); place++) {
      Lexeme before = site.tokens.get(place - 1);
      if (place == 1 && site.tokens.kind(1) != TokenKind.VARIABLE) {
        site.offer(
            site.insertion(place, "::", before, "`::` is missing after " + site.quoted(before)));
      }
      site.offer(site.insertion(place, "=", before, "this definition has no `=`"));
    }
  }

  /** The keyword of a declaration that starts with a bare type name. */
  void offerDeclarationKeyword() {
    for (int line : List.of(site.lineStart(index), site.lineStart(site.lineStart(index) - 1), 0)) {
      Lexeme name = site.tokens.get(line);
      int indent = name.column() - site.trials.topIndent();
      if (name.kind() != TokenKind.CONSTRUCTOR
          || indent < 0
          || indent > 1
          || (line == 0 && indent > 0)) {
        continue;
      }
      for (String keyword : List.of("type", "data", "newtype", "instance", "class")) {
        site.offer(
            Repair.of(
                "Insert `" + keyword + "`",
                new TextEdit(new TextRange(name.start() - indent, name.start()), keyword + " "),
                name,
                "a keyword such as `" + keyword + "` is missing before " + site.quoted(name)));
      }
    }
  }

  void offerDo() {
    int tried = 0;
    for (int place = index; place > 0 && tried < PLACES / 2; place--) {
      TokenKind before = site.tokens.kind(place - 1);
      if (before == TokenKind.EQUALS
          || before == TokenKind.RIGHT_ARROW
          || before == TokenKind.THEN
          || before == TokenKind.ELSE
          || before == TokenKind.IN
          || site.tokens.get(place - 1).isOperator("$")) {
        tried++;
        site.offer(
            site.insertion(
                place,
                "do",
                site.tokens.get(place - 1),
                "`do` is missing before these statements"));
      }
    }
  }

  private void offerBefore(String text, String message) {
    for (Lexeme next : phraseStarts(text)) {
      site.insertBefore(next, text, message);
    }
  }

  /** Where the opener belongs is a guess, so the error stays at the token that needs it. */
  private void offerOpener(String text, String message) {
    for (Lexeme next : phraseStarts(text)) {
      site.offer(
          Repair.of(
              "Insert `" + text.strip() + "` before " + site.quoted(next),
              TextEdit.insertion(next.start(), text),
              site.token,
              message));
    }
  }

  /** The tokens before the failure at which a phrase could begin; a bracket may open anywhere. */
  private List<Lexeme> phraseStarts(String opener) {
    List<Lexeme> starts = new ArrayList<>();
    for (int place = index - 1; place >= Math.max(index - PLACES, 0); place--) {
      Lexeme next = site.tokens.get(place);
      boolean opensPhrase =
          next.startsLine()
              || place == 0
              || "([{ ".contains(opener)
              || !Starters.isOperand(site.tokens.get(place - 1));
      if (opensPhrase && next.nesting() >= 0 && next.kind() != TokenKind.COMMA) {
        starts.add(next);
      }
    }
    return starts;
  }

  private void offerAfter(String text, String message) {
    for (int place = index - 1; place > Math.max(index - PLACES / 2, 0); place--) {
      site.offer(site.insertion(place, text, site.tokens.get(place - 1), message));
    }
  }

  private void offerAtLineEnds(String text, String message) {
    int line = site.lineStart(index);
    if (line > 0) {
      site.offer(site.insertion(line, text, site.tokens.get(line - 1), message));
    }
  }

  /** Line ends first, as the likeliest places, then the gaps from the construct's start on. */
  private List<Integer> placesFrom(int first) {
    Set<Integer> places = new LinkedHashSet<>();
    for (int place = first; place <= index && places.size() < PLACES / 2; place++) {
      if (site.tokens.get(place).startsLine()) {
        places.add(place);
      }
    }
    for (int place = first; place < index && places.size() < PLACES; place++) {
      if (Starters.isOperand(site.tokens.get(place - 1))
          || site.tokens.kind(place - 1).category() == TokenKind.Category.OPERATOR) {
        places.add(place);
      }
    }
    places.add(index);
    return new ArrayList<>(places);
  }
}
