package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Spelling;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.Recovery;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Repairs of a word: a misspelt keyword, a keyword used as a name, or a name in the wrong case. */
final class WrongNames {
  private static final List<String> KEYWORDS =
      List.of(
          "data",
          "type",
          "newtype",
          "class",
          "instance",
          "import",
          "module",
          "deriving",
          "where",
          "let",
          "case",
          "then",
          "else");
  private static final int LOOK_BACK = 40;

  private final Site site;
  private final int index;

  WrongNames(Site site) {
    this.site = site;
    index = site.failure.index();
  }

  /** A keyword with a capital letter or a slip of the finger, which reads as a name. */
  void offerKeywords() {
    for (int place = Math.max(index - LOOK_BACK, 0); place <= index; place++) {
      Lexeme word = site.tokens.get(place);
      if (word.kind().category() != TokenKind.Category.NAME || word.text().length() < 3) {
        continue;
      }
      for (String keyword : KEYWORDS) {
        if (Spelling.distance(word.text().toLowerCase(Locale.ROOT), keyword)
            <= (place == 0 || keyword.length() > 3 ? 1 : 0)) {
          site.replace(
              word, keyword, site.quoted(word) + " is not a keyword; `" + keyword + "` is");
        }
      }
    }
  }

  /** {@code import data.list}: each part of a module's name has a capital letter. */
  void offerModuleName() {
    int last = index;
    while (last + 1 < site.end
        && site.tokens.get(last + 1).start() == site.tokens.get(last).end()
        && site.tokens.get(last + 1).nesting() == 0) {
      last++;
    }
    var range = new TextRange(site.token.start(), site.tokens.get(last).end());
    var name = new StringBuilder(site.trials.input().text().substring(range.start(), range.end()));
    for (int offset = 0; offset < name.length(); offset++) {
      if (offset == 0 || name.charAt(offset - 1) == '.') {
        name.setCharAt(offset, Character.toUpperCase(name.charAt(offset)));
      }
    }
    site.offer(
        Repair.of(
            "Write `" + name + "`",
            new TextEdit(range, name.toString()),
            site.token,
            "each part of a module's name starts with a capital letter"));
  }

  void offerOtherCase() {
    String name = site.token.text();
    boolean small = site.sees(TokenKind.VARIABLE);
    String initial = name.substring(0, 1);
    String other =
        (small ? initial.toUpperCase(Locale.ROOT) : initial.toLowerCase(Locale.ROOT))
            + name.substring(1);
    if (site.failure.expected() == null && !site.failure.wanted().startsWith("the end")) {
      site.replace(
          site.token,
          other,
          site.quoted(site.token)
              + " must start with a "
              + (small ? "capital" : "small")
              + " letter here");
    }
  }

  /** A keyword that is used as a name, at the failure or just before it. */
  void offerRenaming() {
    for (Lexeme word : List.of(site.token, site.previous())) {
      if (word.kind().category() != TokenKind.Category.KEYWORD || !isUsedAsName(word)) {
        continue;
      }
      boolean constructor = site.failure.wanted().equals("a constructor");
      String name =
          constructor
              ? word.text().substring(0, 1).toUpperCase(Locale.ROOT) + word.text().substring(1)
              : word.text() + "'";
      List<TextEdit> edits = new ArrayList<>();
      for (int place = 1; place < site.end; place++) {
        Lexeme use = site.tokens.get(place);
        if (use.kind() == word.kind()) {
          edits.add(new TextEdit(new TextRange(use.start(), use.end()), name));
        }
      }
      site.offer(
          new Repair(
              "Rename it to `" + name + "`",
              edits,
              word,
              site.quoted(word)
                  + " is a keyword, so it cannot be the name of "
                  + (constructor ? "a constructor" : "a variable or field"),
              Recovery.NONE));
    }
  }

  /** Keywords that continue a construct are more often misplaced than meant as names. */
  private boolean isUsedAsName(Lexeme word) {
    return switch (word.kind()) {
      case UNDERSCORE, DERIVING -> false;
      case DATA,
          TYPE,
          CLASS,
          DEFAULT,
          INSTANCE,
          MODULE,
          NEWTYPE,
          FOREIGN,
          INFIX,
          PATTERN,
          PROC,
          REC,
          STATIC ->
          true;
      default ->
          site.failure.wanted().equals("a constructor")
              || site.failure.wanted().equals("a field name");
    };
  }
}
