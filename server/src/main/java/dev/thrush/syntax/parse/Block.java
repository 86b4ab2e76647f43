package dev.thrush.syntax.parse;

import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The items after a layout keyword, in braces or laid out. A laid-out block also ends at a token
 * that it cannot take, which is the parse-error rule of Haskell Report 10.3.
 */
final class Block {
  private final Cursor cursor;
  private final Findings findings;
  private final Set<TokenKind> starters;
  private @Nullable Lexeme brace;
  private boolean open;
  private boolean afterItem;
  private boolean recovered;

  /** Opens the block of a keyword that the cursor has just passed. */
  Block(Grammar grammar, Lexeme keyword, Set<TokenKind> starters) {
    cursor = grammar.cursor;
    findings = grammar.findings;
    this.starters = starters;
    if (cursor.failed()) {
      return;
    }
    Lexeme first = cursor.token();
    if (first.kind() == TokenKind.OPEN_BRACE) {
      checkBraceIsIndented(first);
      brace = cursor.enterBraces();
      open = true;
    } else if (first.column() > cursor.indent()
        || (first.column() == cursor.indent() && mayAlign(keyword))) {
      cursor.enterLayout(keyword);
      open = true;
    }
  }

  /** Whether another item starts at the cursor. If none does, the block has been closed. */
  boolean hasItem() {
    if (!open) {
      return false;
    }
    if (afterItem) {
      finishItem();
    }
    boolean separated = cursor.acceptSeparators() || !afterItem;
    afterItem = true;
    if (cursor.failed()
        || (separated && (starters.contains(cursor.kind()) || cursor.atOperator("-")))) {
      return true;
    }
    open = false;
    if (brace == null) {
      cursor.leave();
    } else {
      cursor.leaveBraces(brace);
    }
    return false;
  }

  private void finishItem() {
    if (cursor.failed()) {
      Salvage.skipItem(cursor);
      cursor.recover();
      recovered = true;
    } else if (recovered && cursor.atSeparator()) {
      findings.backInStep();
    }
  }

  private boolean mayAlign(Lexeme keyword) {
    return (keyword.kind() == TokenKind.DO || keyword.kind() == TokenKind.MDO)
        && findings.has(Extension.NONDECREASING_INDENTATION)
        && cursor.indent() != Start.BRACES;
  }

  private void checkBraceIsIndented(Lexeme first) {
    if (first.column() <= cursor.indent()
        && first.startsLine()
        && !findings.has(Extension.RELAXED_LAYOUT)) {
      findings.report(
          SyntaxCode.MISSING_BLOCK,
          cursor.span(first),
          "this `{` must be indented further than the block around it");
    }
  }
}
