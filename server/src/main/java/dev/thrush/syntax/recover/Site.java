package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.Attempt;
import dev.thrush.syntax.parse.Failure;
import dev.thrush.syntax.parse.OpenedBlock;
import dev.thrush.syntax.parse.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tokens around a failure, and the repairs that have been found to work there. */
final class Site {
  private static final int MAX_REPAIRS = 12;
  private static final int MAX_QUOTED = 30;

  final Trials trials;
  final Failure failure;
  final Tokens tokens;
  final List<OpenedBlock> blocks;

  /** The token at which GHC reports the error. */
  final Lexeme token;

  /** The index of the token that starts the next top-level item. */
  final int end;

  private final List<Repair> repairs = new ArrayList<>();
  private final Set<List<TextEdit>> tried = new HashSet<>();

  Site(Trials trials, Attempt attempt, Failure failure) {
    this.trials = trials;
    this.failure = failure;
    tokens = attempt.tokens();
    token = tokens.get(failure.index());
    blocks =
        attempt.findings().blocks().stream()
            .filter(block -> block.first().start() <= token.start())
            .toList();
    end = trials.endOfItem(tokens, failure.index());
  }

  List<Repair> repairs() {
    return repairs;
  }

  /** Keeps a repair if the item parses after it. */
  void offer(Repair repair) {
    boolean atNextItem = failure.isAtLayout() && token.column() <= trials.topIndent();
    int through = atNextItem ? token.start() : tokens.get(end).start();
    if (repairs.size() < MAX_REPAIRS
        && tried.add(repair.edits())
        && trials.parses(repair.edits(), through, tokens.get(end).start())) {
      repairs.add(repair);
    }
  }

  void replace(Lexeme old, String replacement, String message) {
    offer(
        Repair.of(
            "Replace " + quoted(old) + " with `" + replacement + "`",
            new TextEdit(new TextRange(old.start(), old.end()), replacement),
            old,
            message));
  }

  /** Offers to remove the token at an index, with the space before it on its line. */
  void remove(int index, String message) {
    Lexeme old = tokens.get(index);
    Lexeme next = tokens.get(index + 1);
    TextRange range =
        old.startsLine()
            ? new TextRange(old.start(), next.startsLine() ? old.end() : next.start())
            : new TextRange(
                next.start() == old.end() ? old.start() : tokens.get(index - 1).end(), old.end());
    offer(Repair.of("Remove " + quoted(old), new TextEdit(range, ""), old, message));
  }

  /** The repair that puts a word or symbol after the token before an index. */
  Repair insertion(int index, String text, Lexeme culprit, String message) {
    Lexeme before = tokens.get(index - 1);
    boolean tight = ")]},`".contains(text);
    String spaceAfter =
        !tight
                && tokens.get(index).start() == before.end()
                && tokens.kind(index) != TokenKind.END_OF_FILE
            ? " "
            : "";
    return Repair.of(
        "Insert `" + text + "` after " + quoted(before),
        TextEdit.insertion(before.end(), (tight ? "" : " ") + text + spaceAfter),
        culprit,
        message);
  }

  /** Offers to put text directly before a token. */
  void insertBefore(Lexeme next, String text, String message) {
    offer(
        Repair.of(
            "Insert `" + text.strip() + "` before " + quoted(next),
            TextEdit.insertion(next.start(), text),
            next,
            message));
  }

  /** Whether the failure is at a real token of this kind. */
  boolean sees(TokenKind kind) {
    return failure.seen() == kind;
  }

  Lexeme previous() {
    return tokens.get(Math.max(failure.index() - 1, 0));
  }

  /** The index of the first token on the line of another. */
  int lineStart(int index) {
    int start = Math.max(index, 0);
    while (start > 0 && !tokens.get(start).startsLine()) {
      start--;
    }
    return start;
  }

  int indexOf(Lexeme wanted) {
    int index = failure.index();
    while (index > 0 && tokens.get(index).start() > wanted.start()) {
      index--;
    }
    return index;
  }

  /** The index of the item's first {@code =} or guard, or of the failure if that comes first. */
  int firstEquals() {
    int index = 0;
    while (index < failure.index()
        && tokens.kind(index) != TokenKind.EQUALS
        && tokens.kind(index) != TokenKind.BAR) {
      index++;
    }
    return index;
  }

  /** The innermost block that has an item starting in a token's column. */
  @Nullable OpenedBlock blockAt(Lexeme start) {
    for (OpenedBlock block : blocks.reversed()) {
      if (block.first().column() == start.column() && block.first().start() <= start.start()) {
        return block;
      }
    }
    return null;
  }

  String text(Lexeme lexeme) {
    return trials.input().text().substring(lexeme.start(), lexeme.end());
  }

  String quoted(Lexeme lexeme) {
    String text = text(lexeme);
    if (lexeme.kind() == TokenKind.END_OF_FILE
        || text.length() > MAX_QUOTED
        || text.contains("\n")
        || text.contains("\r")) {
      return lexeme.kind().spelling();
    }
    return lexeme.kind() == TokenKind.BACKQUOTE ? "a backquote" : "`" + text + "`";
  }
}
