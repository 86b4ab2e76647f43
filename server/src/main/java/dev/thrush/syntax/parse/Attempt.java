package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * One parse of one top-level item: the module line, an import, or a declaration with one equation.
 */
public final class Attempt {
  /** How far to look for a line that shows which of two indents a module means. */
  private static final int INDENT_LOOKAHEAD = 400;

  private final Tokens tokens;
  private final Findings findings;
  private final Cursor cursor;
  private final Recovery recovery;
  private final @Nullable Node node;
  private final int end;
  private int indent;

  public Attempt(Input input, Start start, Spans spans, Goal goal, Recovery recovery) {
    this.recovery = recovery;
    tokens = new Tokens(input.lexerAt(start), recovery);
    findings = new Findings(input.language(), spans);
    cursor = new Cursor(tokens, spans, findings, start, recovery);
    indent = start.indent();
    Grammar grammar = new Grammar(cursor, findings, input);
    if (goal == Goal.MODULE_LINE) {
      node = new Headers(grammar).moduleLine();
    } else if (cursor.at(TokenKind.IMPORT)) {
      node = new Headers(grammar).importDeclaration();
    } else {
      node = grammar.declarations.declaration(Declarations.Place.TOP_LEVEL);
    }
    grammar.finish();
    end = cursor.lastEnd();
    if (goal == Goal.MODULE_LINE) {
      openBody();
    } else {
      separate();
    }
    if (cursor.failed()) {
      skipToNextItem();
    }
  }

  /**
   * A {@link ModuleHeader}, {@link Import} or {@link Declaration}; absent for an import of nothing.
   */
  public @Nullable Node node() {
    return node;
  }

  public Findings findings() {
    return findings;
  }

  public Tokens tokens() {
    return tokens;
  }

  /** The offset after the last token of the node. */
  public int end() {
    return end;
  }

  public Lexeme nextToken() {
    return cursor.token();
  }

  public Start next() {
    Lexeme next = cursor.token();
    return new Start(next.start(), next.column(), indent);
  }

  private void openBody() {
    if (cursor.accept(TokenKind.OPEN_BRACE)) {
      cursor.acceptSeparators();
      closeBody();
    } else {
      indent = cursor.token().column();
      cursor.acceptSeparators();
    }
  }

  /** Whether the module's explicit braces end here, or should have. */
  private boolean closeBody() {
    if (cursor.accept(TokenKind.CLOSE_BRACE)) {
      indent = cursor.token().column();
      if (!cursor.at(TokenKind.END_OF_FILE)) {
        cursor.fail("the end of the file");
      }
      return true;
    }
    return cursor.at(TokenKind.END_OF_FILE) && !cursor.expect(TokenKind.CLOSE_BRACE);
  }

  private void separate() {
    boolean separated = cursor.acceptSeparators();
    if (cursor.failed()
        || (indent == Start.BRACES && closeBody())
        || cursor.token().kind() == TokenKind.END_OF_FILE
        || isCut()) {
      return;
    }
    if (!separated
        || cursor.at(TokenKind.END_OF_BLOCK)
        || !tokens.startsDeclaration(cursor.index())) {
      cursor.fail(separated ? "a declaration" : "the end of the declaration");
    }
  }

  private void skipToNextItem() {
    while (cursor.token().kind() != TokenKind.END_OF_FILE && !isCut() && !atNextItem()) {
      cursor.skip();
    }
    int column = cursor.token().column();
    if (column < indent && !returnsToIndent()) {
      indent = column;
    }
  }

  private boolean atNextItem() {
    int index = cursor.index();
    if (index == 0 || !tokens.startsDeclaration(index)) {
      return false;
    }
    Lexeme token = cursor.token();
    if (indent == Start.BRACES) {
      return tokens.kind(index - 1) == TokenKind.SEMICOLON
          && (token.startsLine() || tokens.get(index - 1).startsLine());
    }
    return token.startsLine() && token.column() <= indent;
  }

  /** Whether a line that is indented less than the module's items is the odd one out. */
  private boolean returnsToIndent() {
    for (int ahead = 1; ahead < INDENT_LOOKAHEAD; ahead++) {
      Lexeme token = cursor.peek(ahead);
      if (token.startsLine() && token.column() <= indent) {
        return token.column() == indent;
      }
    }
    return false;
  }

  private boolean isCut() {
    return recovery.action() == Recovery.Action.CUT && cursor.token().start() == recovery.offset();
  }

  /** What stands at the start. */
  public enum Goal {
    /** The module line, or nothing if the file has none. */
    MODULE_LINE,
    IMPORT_OR_DECLARATION
  }
}
