package dev.thrush.syntax;

/** The kinds of lexemes. Words such as {@code as} and {@code family} are plain variables. */
public enum TokenKind {
  VARIABLE(Category.NAME, "a name"),
  CONSTRUCTOR(Category.NAME, "a constructor"),
  VARIABLE_OPERATOR(Category.OPERATOR, "an operator"),
  CONSTRUCTOR_OPERATOR(Category.OPERATOR, "a constructor operator"),
  IMPLICIT_PARAMETER(Category.NAME, "an implicit parameter"),
  LABEL(Category.NAME, "a label"),

  INTEGER(Category.NUMBER, "a whole number"),
  FRACTION(Category.NUMBER, "a number"),
  CHARACTER(Category.TEXT, "a character"),
  STRING(Category.TEXT, "a string"),
  QUASI_QUOTE(Category.TEXT, "a quasi-quote"),

  CASE(Category.KEYWORD, "case"),
  CLASS(Category.KEYWORD, "class"),
  DATA(Category.KEYWORD, "data"),
  DEFAULT(Category.KEYWORD, "default"),
  DERIVING(Category.KEYWORD, "deriving"),
  DO(Category.KEYWORD, "do"),
  ELSE(Category.KEYWORD, "else"),
  FOREIGN(Category.KEYWORD, "foreign"),
  IF(Category.KEYWORD, "if"),
  IMPORT(Category.KEYWORD, "import"),
  IN(Category.KEYWORD, "in"),
  INFIX(Category.KEYWORD, "infix"),
  INFIXL(Category.KEYWORD, "infixl"),
  INFIXR(Category.KEYWORD, "infixr"),
  INSTANCE(Category.KEYWORD, "instance"),
  LET(Category.KEYWORD, "let"),
  MODULE(Category.KEYWORD, "module"),
  NEWTYPE(Category.KEYWORD, "newtype"),
  OF(Category.KEYWORD, "of"),
  THEN(Category.KEYWORD, "then"),
  TYPE(Category.KEYWORD, "type"),
  WHERE(Category.KEYWORD, "where"),
  MDO(Category.KEYWORD, "mdo"),
  REC(Category.KEYWORD, "rec"),
  PROC(Category.KEYWORD, "proc"),
  PATTERN(Category.KEYWORD, "pattern"),
  STATIC(Category.KEYWORD, "static"),
  BY(Category.KEYWORD, "by"),
  USING(Category.KEYWORD, "using"),
  UNDERSCORE(Category.KEYWORD, "_"),

  DOT_DOT(Category.SYMBOL, ".."),
  DOUBLE_COLON(Category.SYMBOL, "::"),
  EQUALS(Category.SYMBOL, "="),
  BACKSLASH(Category.SYMBOL, "\\"),
  BAR(Category.SYMBOL, "|"),
  LEFT_ARROW(Category.SYMBOL, "<-"),
  RIGHT_ARROW(Category.SYMBOL, "->"),
  DOUBLE_ARROW(Category.SYMBOL, "=>"),
  LINEAR_ARROW(Category.SYMBOL, "⊸"),
  /** {@code -<} or {@code -<<}. */
  LEFT_TAIL(Category.SYMBOL, "-<"),
  /** {@code >-} or {@code >>-}. */
  RIGHT_TAIL(Category.SYMBOL, ">-"),
  /** The {@code @} of an as-pattern, with no space on either side. */
  TIGHT_AT(Category.SYMBOL, "@"),
  PREFIX_AT(Category.SYMBOL, "@"),
  PREFIX_BANG(Category.SYMBOL, "!"),
  PREFIX_TILDE(Category.SYMBOL, "~"),
  PREFIX_MINUS(Category.SYMBOL, "-"),
  PREFIX_PERCENT(Category.SYMBOL, "%"),
  PREFIX_DOT(Category.SYMBOL, "."),
  TIGHT_DOT(Category.SYMBOL, "."),
  SPLICE(Category.SYMBOL, "$"),
  TYPED_SPLICE(Category.SYMBOL, "$$"),
  TICK(Category.SYMBOL, "'"),
  DOUBLE_TICK(Category.SYMBOL, "''"),

  OPEN_PARENTHESIS(Category.OPENING, "("),
  CLOSE_PARENTHESIS(Category.CLOSING, ")"),
  OPEN_BRACKET(Category.OPENING, "["),
  CLOSE_BRACKET(Category.CLOSING, "]"),
  OPEN_BRACE(Category.OPENING, "{"),
  CLOSE_BRACE(Category.CLOSING, "}"),
  OPEN_UNBOXED(Category.OPENING, "(#"),
  CLOSE_UNBOXED(Category.CLOSING, "#)"),
  OPEN_BANANA(Category.OPENING, "(|"),
  CLOSE_BANANA(Category.CLOSING, "|)"),
  /** {@code [|}, or the same with one of the letters e, p, t and d. */
  OPEN_QUOTE(Category.OPENING, "[|"),
  CLOSE_QUOTE(Category.CLOSING, "|]"),
  OPEN_TYPED_QUOTE(Category.OPENING, "[||"),
  CLOSE_TYPED_QUOTE(Category.CLOSING, "||]"),
  /** The opening of a pragma that has a grammar, with its keyword. Other pragmas are comments. */
  OPEN_PRAGMA(Category.OPENING, "{-#"),
  CLOSE_PRAGMA(Category.CLOSING, "#-}"),
  COMMA(Category.PUNCTUATION, ","),
  SEMICOLON(Category.PUNCTUATION, ";"),
  BACKQUOTE(Category.PUNCTUATION, "`"),

  LINE_COMMENT(Category.COMMENT, "a comment"),
  BLOCK_COMMENT(Category.COMMENT, "a comment"),

  /** Text that is no lexeme. */
  ERROR(Category.OTHER, "an error"),
  /** The semicolon that layout puts before a line that starts a block's next item. */
  NEXT_ITEM(Category.OTHER, "a new line"),
  /** The brace that layout puts before a line that is indented less than its block. */
  END_OF_BLOCK(Category.OTHER, "the end of the block"),
  END_OF_FILE(Category.OTHER, "the end of the file");

  private final Category category;
  private final String spelling;

  TokenKind(Category category, String spelling) {
    this.category = category;
    this.spelling = spelling;
  }

  public Category category() {
    return category;
  }

  /** The text of a keyword or symbol, or a description of any other kind. */
  public String spelling() {
    return spelling;
  }

  /** Broad classes of lexemes. */
  public enum Category {
    NAME,
    OPERATOR,
    NUMBER,
    TEXT,
    KEYWORD,
    SYMBOL,
    OPENING,
    CLOSING,
    PUNCTUATION,
    COMMENT,
    OTHER
  }
}
