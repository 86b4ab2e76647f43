package dev.thrush.syntax.parse;

import static java.util.Objects.requireNonNull;

import dev.thrush.source.Span;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.LexicalProblem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parser's place in the tokens, seen through layout (Haskell Report 10.3): before a line's
 * first token it shows NEXT_ITEM or END_OF_BLOCK as the innermost block's indent demands. After a
 * failure it shows ERROR until a rule recovers.
 */
final class Cursor {
  /** Far deeper than real code. It takes up to 2 MB of stack. */
  static final int MAX_DEPTH = 1_000;

  private final Tokens tokens;
  private final Spans spans;
  private final Findings findings;
  private final Recovery recovery;
  private final int topIndent;
  private Layout layout;
  private Lexeme token;
  private TokenKind kind;
  private int index;
  private int lastEnd;
  private int depth;
  private boolean failed;
  private boolean recoveryApplied;

  /** The index of the token whose indentation has been dealt with. */
  private int laidOut;

  Cursor(Tokens tokens, Spans spans, Findings findings, Start start, Recovery recovery) {
    this.tokens = tokens;
    this.spans = spans;
    this.findings = findings;
    this.recovery = recovery;
    topIndent = start.indent();
    layout = new Layout(start.indent(), true, null);
    lastEnd = start.offset();
    token = tokens.get(0);
    kind = token.kind();
  }

  TokenKind kind() {
    return kind;
  }

  /** The next real token, whatever layout or a failure puts before it. */
  Lexeme token() {
    return token;
  }

  Lexeme peek(int ahead) {
    return tokens.get(index + ahead);
  }

  Tokens tokens() {
    return tokens;
  }

  int index() {
    return index;
  }

  int lastEnd() {
    return lastEnd;
  }

  boolean at(TokenKind wanted) {
    return kind == wanted;
  }

  boolean atWord(String word) {
    return kind == TokenKind.VARIABLE && token.isWord(word);
  }

  boolean atOperator(String symbol) {
    return kind == token.kind() && token.isOperator(symbol);
  }

  boolean atPragma(String keyword) {
    return kind == TokenKind.OPEN_PRAGMA && token.text().equals(keyword);
  }

  boolean atSeparator() {
    return kind == TokenKind.NEXT_ITEM || kind == TokenKind.SEMICOLON;
  }

  /** Moves past the current token, or past the NEXT_ITEM before it. */
  Lexeme advance() {
    Lexeme passed = token;
    if (kind == TokenKind.NEXT_ITEM) {
      laidOut = index;
      refresh();
      return passed;
    }
    LexicalProblem problem = passed.problem();
    if (problem != null && passed.kind() != TokenKind.ERROR) {
      findings.lexical(problem);
    }
    return skip();
  }

  /** Moves past the next real token, also after a failure. */
  Lexeme skip() {
    Lexeme passed = token;
    if (passed.kind() != TokenKind.END_OF_FILE) {
      lastEnd = passed.end();
      token = tokens.get(++index);
    }
    refresh();
    return passed;
  }

  boolean accept(TokenKind wanted) {
    if (kind != wanted) {
      return false;
    }
    advance();
    return true;
  }

  boolean acceptWord(String word) {
    return atWord(word) && accept(TokenKind.VARIABLE);
  }

  /** Moves past any semicolons, and tells whether there were some. */
  boolean acceptSeparators() {
    boolean any = atSeparator();
    while (atSeparator()) {
      advance();
    }
    return any;
  }

  boolean expect(TokenKind wanted) {
    return expect(wanted, null);
  }

  /** Moves past a token that belongs to an earlier bracket or keyword, or fails. */
  boolean expect(TokenKind wanted, @Nullable Lexeme opener) {
    if (accept(wanted)) {
      return true;
    }
    if (!failed) {
      boolean described =
          wanted.category() == TokenKind.Category.NAME
              || wanted.category() == TokenKind.Category.TEXT
              || wanted.category() == TokenKind.Category.NUMBER;
      fail(
          new Failure(
              index,
              kind,
              described ? wanted.spelling() : "`" + wanted.spelling() + "`",
              wanted,
              opener));
    }
    return false;
  }

  void fail(String wanted) {
    if (!failed) {
      fail(new Failure(index, kind, wanted, null, null));
    }
  }

  boolean failed() {
    return failed;
  }

  /** Shows tokens again after a failure. */
  void recover() {
    failed = false;
    refresh();
  }

  /** Counts one level of nesting, and fails past the limit. */
  void descend() {
    if (++depth > MAX_DEPTH && !failed) {
      findings.tooDeep(span(token));
      fail("less nesting");
    }
  }

  void ascend(int levels) {
    depth -= levels;
  }

  /** Whether the next real token still belongs to the innermost block's current item. */
  boolean inItem() {
    if (token.kind() == TokenKind.END_OF_FILE || isCut()) {
      return false;
    }
    return index == laidOut
        || !token.startsLine()
        || token.column() > layout.indent()
        || isJoined();
  }

  int indent() {
    return layout.indent();
  }

  /** Enters a layout block whose first token is the next one. */
  void enterLayout(Lexeme keyword) {
    layout = new Layout(token.column(), keyword.kind() != TokenKind.IF, layout);
    laidOut = index;
    findings.opened(keyword, token);
    refresh();
  }

  /** Moves past an opening brace, inside which layout is off. */
  Lexeme enterBraces() {
    layout = new Layout(Start.BRACES, false, layout);
    return skip();
  }

  /** Moves past the closing brace that must come, and goes back to the layout outside. */
  void leaveBraces(Lexeme opener) {
    boolean closed = at(TokenKind.CLOSE_BRACE);
    if (!closed) {
      expect(TokenKind.CLOSE_BRACE, opener);
    }
    leave();
    if (closed) {
      skip();
    }
  }

  void leave() {
    layout = requireNonNull(layout.outer());
    refresh();
  }

  /** Runs a rule on trial: if it fails, the cursor and the findings are as they were. */
  <T> @Nullable T attempt(Supplier<T> rule) {
    int oldIndex = index;
    int oldEnd = lastEnd;
    int oldLaidOut = laidOut;
    Findings.Mark mark = findings.mark();
    T result = rule.get();
    if (!failed) {
      return result;
    }
    findings.reset(mark);
    index = oldIndex;
    lastEnd = oldEnd;
    laidOut = oldLaidOut;
    token = tokens.get(index);
    recover();
    return null;
  }

  Span span(Lexeme lexeme) {
    return spans.of(lexeme);
  }

  /** From a token to the last one passed; empty if that token has not been passed. */
  Span spanFrom(Lexeme first) {
    return spans.of(Math.min(first.start(), lastEnd), lastEnd);
  }

  /** The empty span after the last token passed. */
  Span here() {
    return spans.of(lastEnd, lastEnd);
  }

  private void fail(Failure failure) {
    findings.failed(failure);
    failed = true;
    kind = TokenKind.ERROR;
  }

  private void refresh() {
    if (failed) {
      return;
    }
    kind = token.kind();
    if (token.startsLine()
        && index != laidOut
        && token.column() <= layout.indent()
        && layout.indent() != Start.BRACES
        && !isJoined()) {
      if (token.column() < layout.indent()) {
        kind = TokenKind.END_OF_BLOCK;
      } else if (layout.separates()) {
        kind = TokenKind.NEXT_ITEM;
      }
    } else if (token.start() == recovery.offset()) {
      applyRecovery();
    }
  }

  private void applyRecovery() {
    if (isCut()) {
      kind = TokenKind.END_OF_FILE;
    } else if (recovery.action() == Recovery.Action.FAIL && !recoveryApplied) {
      recoveryApplied = true;
      fail("something else");
    }
  }

  private boolean isCut() {
    return recovery.action() == Recovery.Action.CUT && token.start() == recovery.offset();
  }

  private boolean isJoined() {
    return recovery.action() == Recovery.Action.JOIN
        && layout.indent() == topIndent
        && token.kind() != TokenKind.END_OF_FILE
        && (token.start() == recovery.offset() || !tokens.startsDeclaration(index));
  }

  /** The guards of a multi-way if are laid out, but not separated. */
  private record Layout(int indent, boolean separates, @Nullable Layout outer) {}
}
