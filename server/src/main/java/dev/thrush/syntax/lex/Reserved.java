package dev.thrush.syntax.lex;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.TokenKind;

/** The words, symbols and pragmas that are not ordinary names, in a given language. */
final class Reserved {
  private Reserved() {}

  static TokenKind word(String word, Language language) {
    return switch (word) {
      case "case" -> TokenKind.CASE;
      case "class" -> TokenKind.CLASS;
      case "data" -> TokenKind.DATA;
      case "default" -> TokenKind.DEFAULT;
      case "deriving" -> TokenKind.DERIVING;
      case "do" -> TokenKind.DO;
      case "else" -> TokenKind.ELSE;
      case "if" -> TokenKind.IF;
      case "import" -> TokenKind.IMPORT;
      case "in" -> TokenKind.IN;
      case "infix" -> TokenKind.INFIX;
      case "infixl" -> TokenKind.INFIXL;
      case "infixr" -> TokenKind.INFIXR;
      case "instance" -> TokenKind.INSTANCE;
      case "let" -> TokenKind.LET;
      case "module" -> TokenKind.MODULE;
      case "newtype" -> TokenKind.NEWTYPE;
      case "of" -> TokenKind.OF;
      case "then" -> TokenKind.THEN;
      case "type" -> TokenKind.TYPE;
      case "where" -> TokenKind.WHERE;
      case "_" -> TokenKind.UNDERSCORE;
      case "foreign" -> wordIf(language, Extension.FOREIGN_FUNCTION_INTERFACE, TokenKind.FOREIGN);
      case "mdo" -> wordIf(language, Extension.RECURSIVE_DO, TokenKind.MDO);
      case "rec" ->
          language.has(Extension.ARROWS)
              ? TokenKind.REC
              : wordIf(language, Extension.RECURSIVE_DO, TokenKind.REC);
      case "proc" -> wordIf(language, Extension.ARROWS, TokenKind.PROC);
      case "pattern" -> wordIf(language, Extension.PATTERN_SYNONYMS, TokenKind.PATTERN);
      case "static" -> wordIf(language, Extension.STATIC_POINTERS, TokenKind.STATIC);
      case "by" -> wordIf(language, Extension.TRANSFORM_LIST_COMP, TokenKind.BY);
      case "using" -> wordIf(language, Extension.TRANSFORM_LIST_COMP, TokenKind.USING);
      default -> TokenKind.VARIABLE;
    };
  }

  static TokenKind symbol(String symbol, Language language) {
    return switch (symbol) {
      case ".." -> TokenKind.DOT_DOT;
      case "::" -> TokenKind.DOUBLE_COLON;
      case "=" -> TokenKind.EQUALS;
      case "\\" -> TokenKind.BACKSLASH;
      case "|" -> TokenKind.BAR;
      case "<-" -> TokenKind.LEFT_ARROW;
      case "->" -> TokenKind.RIGHT_ARROW;
      case "=>" -> TokenKind.DOUBLE_ARROW;
      case "-<", "-<<" -> symbolIf(language, Extension.ARROWS, TokenKind.LEFT_TAIL);
      case ">-", ">>-" -> symbolIf(language, Extension.ARROWS, TokenKind.RIGHT_TAIL);
      case "⊸" -> symbolIf(language, Extension.UNICODE_SYNTAX, TokenKind.LINEAR_ARROW);
      default ->
          symbol.charAt(0) == ':' ? TokenKind.CONSTRUCTOR_OPERATOR : TokenKind.VARIABLE_OPERATOR;
    };
  }

  /** An operator with space before it and none after (GHC proposal 229). */
  static TokenKind prefix(String symbol, Language language) {
    return switch (symbol) {
      case "@" -> TokenKind.PREFIX_AT;
      case "!" -> TokenKind.PREFIX_BANG;
      case "~" -> TokenKind.PREFIX_TILDE;
      case "%" -> symbolIf(language, Extension.LINEAR_TYPES, TokenKind.PREFIX_PERCENT);
      case "$" -> symbolIf(language, Extension.TEMPLATE_HASKELL_QUOTES, TokenKind.SPLICE);
      case "$$" -> symbolIf(language, Extension.TEMPLATE_HASKELL_QUOTES, TokenKind.TYPED_SPLICE);
      case "-" -> symbolIf(language, Extension.LEXICAL_NEGATION, TokenKind.PREFIX_MINUS);
      case "." -> symbolIf(language, Extension.OVERLOADED_RECORD_DOT, TokenKind.PREFIX_DOT);
      default -> TokenKind.VARIABLE_OPERATOR;
    };
  }

  /** An operator with space on neither side. */
  static TokenKind tight(String symbol, Language language) {
    return switch (symbol) {
      case "@" -> TokenKind.TIGHT_AT;
      case "." -> symbolIf(language, Extension.OVERLOADED_RECORD_DOT, TokenKind.TIGHT_DOT);
      default -> TokenKind.VARIABLE_OPERATOR;
    };
  }

  /** What a symbol stands for under UnicodeSyntax. */
  static String inAscii(String symbol, Language language) {
    return switch (symbol) {
      case "∷" -> "::";
      case "⇒" -> "=>";
      case "→" -> "->";
      case "←" -> "<-";
      case "∀" -> "forall";
      case "★" -> language.has(Extension.STAR_IS_TYPE) ? "*" : symbol;
      case "⤙" -> language.has(Extension.ARROWS) ? "-<" : symbol;
      case "⤚" -> language.has(Extension.ARROWS) ? ">-" : symbol;
      case "⤛" -> language.has(Extension.ARROWS) ? "-<<" : symbol;
      case "⤜" -> language.has(Extension.ARROWS) ? ">>-" : symbol;
      default -> symbol;
    };
  }

  /** Whether a pragma's keyword, in capitals, is one that the parser must read. */
  static boolean isPragma(String keyword) {
    return switch (keyword) {
      case "INLINE",
          "NOINLINE",
          "NOTINLINE",
          "INLINABLE",
          "INLINEABLE",
          "OPAQUE",
          "SPECIALISE",
          "SPECIALIZE",
          "SOURCE",
          "RULES",
          "DEPRECATED",
          "WARNING",
          "SCC",
          "UNPACK",
          "NOUNPACK",
          "ANN",
          "MINIMAL",
          "OVERLAPS",
          "OVERLAPPING",
          "OVERLAPPABLE",
          "INCOHERENT",
          "COMPLETE",
          "CTYPE" ->
          true;
      default -> false;
    };
  }

  private static TokenKind wordIf(Language language, Extension extension, TokenKind kind) {
    return language.has(extension) ? kind : TokenKind.VARIABLE;
  }

  private static TokenKind symbolIf(Language language, Extension extension, TokenKind kind) {
    return language.has(extension) ? kind : TokenKind.VARIABLE_OPERATOR;
  }
}
