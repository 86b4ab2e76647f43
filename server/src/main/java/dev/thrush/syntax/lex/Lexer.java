package dev.thrush.syntax.lex;

import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads tokens one at a time from any token's start, so that an edit need not lex a whole file. */
public final class Lexer {
  private final Scan scan;
  private final Spellings spellings;
  private final List<Integer> tabs = new ArrayList<>();
  private final List<Lexeme> skippedPragmas = new ArrayList<>();

  /** A lexer that stands at an offset, in the given column. */
  public Lexer(String text, Language language, Spellings spellings, int offset, int column) {
    scan = new Scan(text, language, offset, column);
    this.spellings = spellings;
  }

  /** The next token that is not a comment. At the end of the text it is always END_OF_FILE. */
  public Lexeme next() {
    Lexeme lexeme = nextOrComment();
    while (lexeme.kind().category() == TokenKind.Category.COMMENT) {
      if (scan.text.startsWith("{-#", lexeme.start())) {
        skippedPragmas.add(lexeme);
      }
      lexeme = nextOrComment();
    }
    return lexeme;
  }

  public Lexeme nextOrComment() {
    skipSpace();
    scan.beginToken();
    int start = scan.position;
    if (start >= scan.text.length()) {
      return new Lexeme(TokenKind.END_OF_FILE, start, start, 0, true, "", "", null, null);
    }
    int first = scan.codePointAt(start);
    if (Characters.isLower(first)) {
      return variable(start);
    }
    if (Characters.isUpper(first)) {
      return qualifiedName(start);
    }
    if (Characters.isSymbol(first)) {
      return symbol(start);
    }
    return Characters.isDigit(first) ? new NumberLiteral(scan).read() : punctuation(start, first);
  }

  /** The last offset on which any token so far depends. */
  public int reach() {
    return scan.reach();
  }

  /** The offsets of the tabs between the tokens so far. */
  public List<Integer> tabs() {
    return tabs;
  }

  /** The comments in the form of a pragma that {@link #next} has passed over. */
  public List<Lexeme> skippedPragmas() {
    return skippedPragmas;
  }

  private void skipSpace() {
    String text = scan.text;
    while (scan.position < text.length()) {
      char character = text.charAt(scan.position);
      if (character == ' ') {
        scan.position++;
        continue;
      }
      if (Characters.isLineEnd(character)) {
        scan.startsLine = true;
      } else if (character == '\t') {
        tabs.add(scan.position);
      } else if (!Characters.isSpace(character) && !(character == '\uFEFF' && scan.position == 0)) {
        return;
      }
      scan.moveTo(scan.position + 1);
    }
  }

  private Lexeme variable(int start) {
    int end = withHashes(scan.endOfName(start));
    String name = spellings.of(scan.text, start, end);
    return scan.name(Reserved.word(name, scan.language), end, "", name);
  }

  private Lexeme qualifiedName(int start) {
    int nameStart = start;
    int end = scan.endOfName(start);
    while (scan.at(end) == '.' && Characters.isUpper(scan.codePointAt(end + 1))) {
      nameStart = end + 1;
      end = scan.endOfName(nameStart);
    }
    int next = scan.at(end) == '.' ? scan.codePointAt(end + 1) : ' ';
    if (Characters.isLower(next)) {
      return qualified(TokenKind.VARIABLE, end + 1, withHashes(scan.endOfName(end + 1)));
    }
    if (Characters.isSymbol(next)) {
      TokenKind kind = next == ':' ? TokenKind.CONSTRUCTOR_OPERATOR : TokenKind.VARIABLE_OPERATOR;
      return qualified(kind, end + 1, scan.endOfSymbol(end + 1));
    }
    return qualified(TokenKind.CONSTRUCTOR, nameStart, withHashes(end));
  }

  private Lexeme qualified(TokenKind kind, int nameStart, int end) {
    String name = spellings.of(scan.text, nameStart, end);
    if (nameStart == scan.tokenStart) {
      return scan.name(kind, end, "", name);
    }
    TokenKind word = kind == TokenKind.VARIABLE ? Reserved.word(name, scan.language) : kind;
    String qualifier = spellings.of(scan.text, scan.tokenStart, nameStart - 1);
    return scan.name(
        word == TokenKind.DO || word == TokenKind.MDO ? word : kind, end, qualifier, name);
  }

  private int withHashes(int nameEnd) {
    int end = nameEnd;
    while (scan.at(end) == '#' && scan.has(Extension.MAGIC_HASH)) {
      end++;
    }
    return end;
  }

  private Lexeme symbol(int start) {
    int end = scan.endOfSymbol(start);
    Lexeme special =
        switch (scan.at(start)) {
          case '-' -> afterDash(start, end);
          case '#' -> afterHash(start, end);
          case '|' -> afterBar(start, end);
          case '?' -> afterQuestionMark(start);
          default -> null;
        };
    if (special != null) {
      return special;
    }
    String symbol = spellings.of(scan.text, start, end);
    if (symbol.charAt(0) > 0x7F && scan.has(Extension.UNICODE_SYNTAX)) {
      symbol = Reserved.inAscii(symbol, scan.language);
      if (symbol.equals("forall")) {
        return scan.name(TokenKind.VARIABLE, end, "", symbol);
      }
    }
    TokenKind kind = Reserved.symbol(symbol, scan.language);
    if (kind == TokenKind.VARIABLE_OPERATOR && scan.startsOperand(end)) {
      kind =
          scan.followsOperand()
              ? Reserved.tight(symbol, scan.language)
              : Reserved.prefix(symbol, scan.language);
    } else if (symbol.equals("@") && scan.followsOperand()) {
      return scan.error(
          end,
          new LexicalProblem(
              SyntaxCode.SUFFIX_AT,
              start,
              end,
              "the `@` of an as-pattern must touch the pattern after it, as in `whole@(x : _)`",
              null,
              null));
    }
    return scan.name(kind, end, "", symbol);
  }

  private @Nullable Lexeme afterDash(int start, int end) {
    if (end == start + 1) {
      return Characters.isDigit(scan.at(end)) ? new NumberLiteral(scan).readNegative() : null;
    }
    for (int offset = start; offset < end; offset++) {
      if (scan.at(offset) != '-') {
        return null;
      }
    }
    return scan.comment(TokenKind.LINE_COMMENT, scan.endOfLine(end));
  }

  private @Nullable Lexeme afterHash(int start, int end) {
    if (scan.sees(start, "#-}")) {
      return scan.token(TokenKind.CLOSE_PRAGMA, start + 3);
    }
    if (scan.tokenColumn == 1 && isIgnoredLine(start + 1)) {
      return scan.comment(TokenKind.LINE_COMMENT, scan.endOfLine(start));
    }
    if (end > start + 1) {
      return null;
    }
    if (scan.at(end) == ')' && hasUnboxedBrackets()) {
      return scan.token(TokenKind.CLOSE_UNBOXED, end + 1);
    }
    return scan.has(Extension.OVERLOADED_LABELS) ? label(end) : null;
  }

  /** A shebang, or a line marker that a preprocessor left. */
  private boolean isIgnoredLine(int afterHash) {
    return scan.at(afterHash) == '!'
        || scan.sees(afterHash, "pragma")
        || scan.sees(afterHash, "line ")
        || (scan.at(afterHash) == ' ' && Characters.isDigit(scan.at(afterHash + 1)));
  }

  private @Nullable Lexeme label(int nameStart) {
    if (scan.at(nameStart) == '"') {
      return new TextLiteral(scan).label(nameStart);
    }
    int end = scan.endOfName(nameStart);
    return end == nameStart
        ? null
        : scan.name(TokenKind.LABEL, end, "", spellings.of(scan.text, nameStart, end));
  }

  private @Nullable Lexeme afterBar(int start, int end) {
    boolean quotes = scan.has(Extension.TEMPLATE_HASKELL_QUOTES);
    if (quotes && scan.sees(start, "|]")) {
      return scan.token(TokenKind.CLOSE_QUOTE, end + 1);
    }
    if (quotes && scan.sees(start, "||]")) {
      return scan.token(TokenKind.CLOSE_TYPED_QUOTE, end + 1);
    }
    return scan.has(Extension.ARROWS) && scan.sees(start, "|)")
        ? scan.token(TokenKind.CLOSE_BANANA, end + 1)
        : null;
  }

  private @Nullable Lexeme afterQuestionMark(int start) {
    if (!scan.has(Extension.IMPLICIT_PARAMS) || !Characters.isLower(scan.codePointAt(start + 1))) {
      return null;
    }
    int end = scan.endOfName(start + 1);
    return scan.name(
        TokenKind.IMPLICIT_PARAMETER, end, "", spellings.of(scan.text, start + 1, end));
  }

  private Lexeme punctuation(int start, int first) {
    return switch (first) {
      case '(' -> openParenthesis(start);
      case ')' -> scan.token(TokenKind.CLOSE_PARENTHESIS, start + 1);
      case '[' -> openBracket(start);
      case ']' -> scan.token(TokenKind.CLOSE_BRACKET, start + 1);
      case '{' ->
          scan.at(start + 1) == '-'
              ? BlockComments.read(scan)
              : scan.token(TokenKind.OPEN_BRACE, start + 1);
      case '}' -> scan.token(TokenKind.CLOSE_BRACE, start + 1);
      case ',' -> scan.token(TokenKind.COMMA, start + 1);
      case ';' -> scan.token(TokenKind.SEMICOLON, start + 1);
      case '`' -> scan.token(TokenKind.BACKQUOTE, start + 1);
      case '"' -> new TextLiteral(scan).string();
      case '\'' -> new TextLiteral(scan).characterOrTick();
      case '⟦' -> unicodeBracket(Extension.TEMPLATE_HASKELL_QUOTES, TokenKind.OPEN_QUOTE);
      case '⟧' -> unicodeBracket(Extension.TEMPLATE_HASKELL_QUOTES, TokenKind.CLOSE_QUOTE);
      case '⦇' -> unicodeBracket(Extension.ARROWS, TokenKind.OPEN_BANANA);
      case '⦈' -> unicodeBracket(Extension.ARROWS, TokenKind.CLOSE_BANANA);
      default -> StrayCharacters.read(scan);
    };
  }

  private Lexeme unicodeBracket(Extension extension, TokenKind kind) {
    return scan.has(Extension.UNICODE_SYNTAX) && scan.has(extension)
        ? scan.token(kind, scan.position + 1)
        : StrayCharacters.read(scan);
  }

  private Lexeme openParenthesis(int start) {
    char next = scan.at(start + 1);
    if (next == '#' && hasUnboxedBrackets()) {
      return scan.token(TokenKind.OPEN_UNBOXED, start + 2);
    }
    if (next == '|'
        && scan.has(Extension.ARROWS)
        && !Characters.isSymbol(scan.codePointAt(start + 2))) {
      return scan.token(TokenKind.OPEN_BANANA, start + 2);
    }
    return scan.token(TokenKind.OPEN_PARENTHESIS, start + 1);
  }

  private Lexeme openBracket(int start) {
    if (scan.has(Extension.TEMPLATE_HASKELL_QUOTES)) {
      int bar = "edtp".indexOf(scan.at(start + 1)) >= 0 ? start + 2 : start + 1;
      if (scan.at(bar) == '|') {
        String letter = scan.text.substring(start + 1, bar);
        boolean typed = scan.at(bar + 1) == '|' && (letter.isEmpty() || letter.equals("e"));
        return typed
            ? scan.token(TokenKind.OPEN_TYPED_QUOTE, bar + 2)
            : scan.name(TokenKind.OPEN_QUOTE, bar + 1, "", letter);
      }
    }
    Lexeme quasiQuote = scan.has(Extension.QUASI_QUOTES) ? quasiQuote(start) : null;
    return quasiQuote != null ? quasiQuote : scan.token(TokenKind.OPEN_BRACKET, start + 1);
  }

  private @Nullable Lexeme quasiQuote(int start) {
    int nameStart = start + 1;
    while (Characters.isUpper(scan.codePointAt(nameStart))
        && scan.at(scan.endOfName(nameStart)) == '.') {
      nameStart = scan.endOfName(nameStart) + 1;
    }
    int bar = scan.endOfName(nameStart);
    if (!Characters.isLower(scan.codePointAt(nameStart)) || scan.at(bar) != '|') {
      return null;
    }
    int close = scan.text.indexOf("|]", bar + 1);
    if (close < 0) {
      scan.lookToEnd();
      return scan.error(
          scan.endOfLine(bar),
          LexicalProblem.of(
              start,
              bar + 1,
              "this quasi-quote has no closing `|]`; a list comprehension needs a space before its"
                  + " `|` under QuasiQuotes"));
    }
    String qualifier = scan.text.substring(start + 1, Math.max(start + 1, nameStart - 1));
    return scan.name(
        TokenKind.QUASI_QUOTE, close + 2, qualifier, spellings.of(scan.text, nameStart, bar));
  }

  private boolean hasUnboxedBrackets() {
    return scan.has(Extension.UNBOXED_TUPLES) || scan.has(Extension.UNBOXED_SUMS);
  }
}
