package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.Attempt;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.parse.Recovery;
import dev.thrush.syntax.parse.Spans;
import dev.thrush.syntax.parse.Start;
import dev.thrush.syntax.parse.Tokens;
import dev.thrush.syntax.preprocess.OffsetMap;
import java.util.List;

/** Parses a broken item again with changes to its text or language, within a budget. */
final class Trials {
  /** The characters that all the trials for one item may parse together. */
  private static final int BUDGET = 300_000;

  /** How many tokens after a failure a trial's text may go on for. */
  private static final int MAX_TAIL = 2_000;

  private final Input input;
  private final Start start;
  private final Spans spans;
  private final Attempt.Goal goal;
  private final Attempt first;
  private int budget = BUDGET;
  private int reach;

  Trials(Input input, Start start, Spans spans, Attempt.Goal goal, Attempt first) {
    this.input = input;
    this.start = start;
    this.spans = spans;
    this.goal = goal;
    this.first = first;
  }

  Input input() {
    return input;
  }

  Spans spans() {
    return spans;
  }

  Attempt first() {
    return first;
  }

  /** The column of the module's items. */
  int topIndent() {
    return goal == Attempt.Goal.MODULE_LINE ? 1 : start.indent();
  }

  /** The last offset on which any trial so far depends. */
  int reach() {
    return Math.max(reach, Item.reachOf(first));
  }

  Attempt reparse(Recovery recovery) {
    return noted(new Attempt(input, start, spans, goal, recovery));
  }

  Attempt reparse(Extension extension) {
    return noted(
        new Attempt(
            input.withLanguage(input.language().with(extension)),
            start,
            spans,
            goal,
            Recovery.NONE));
  }

  /** Whether a top-level item that starts at a token has no error. */
  boolean standsAlone(Lexeme token) {
    Start there = new Start(token.start(), token.column(), start.indent());
    return !noted(
            new Attempt(input, there, spans, Attempt.Goal.IMPORT_OR_DECLARATION, Recovery.NONE))
        .findings()
        .isBroken();
  }

  /** The index of the token that starts the first top-level item after a token. */
  int endOfItem(Tokens tokens, int after) {
    int index = after + 1;
    while (index < after + MAX_TAIL
        && tokens.kind(index) != TokenKind.END_OF_FILE
        && !(tokens.get(index).startsLine()
            && tokens.get(index).column() <= topIndent()
            && tokens.startsDeclaration(index))) {
      index++;
    }
    return index;
  }

  /**
   * Whether the items from this one up to an offset have no error after some edits.
   *
   * @param edits in order, and all before the end
   * @param through the offset that the parser must get to
   * @param end where the text may be cut off
   */
  boolean parses(List<TextEdit> edits, int through, int end) {
    budget -= end - start.offset() + 500;
    if (budget < 0 || topIndent() == Start.BRACES) {
      return false;
    }
    StringBuilder changed = new StringBuilder();
    int copied = start.offset();
    int target = through - start.offset();
    for (TextEdit edit : edits) {
      if (edit.range().start() < copied || edit.range().end() > end) {
        return false;
      }
      changed.append(input.text(), copied, edit.range().start()).append(edit.replacement());
      copied = edit.range().end();
      target += edit.range().end() <= through ? edit.shift() : 0;
    }
    String text = changed.append(input.text(), copied, end).toString();
    return isClean(
        new Input(text, OffsetMap.IDENTITY, input.language(), input.boot(), input.spellings()),
        Math.min(target, text.length()));
  }

  private boolean isClean(Input changed, int target) {
    Spans unused = new Spans(spans.anchor(), OffsetMap.IDENTITY, 0);
    Start at = new Start(0, start.column(), start.indent());
    Attempt.Goal next = goal;
    do {
      Attempt attempt = new Attempt(changed, at, unused, next, Recovery.NONE);
      if (attempt.findings().isBroken() || !attempt.findings().diagnostics().isEmpty()) {
        return false;
      }
      at = attempt.next();
      next = Attempt.Goal.IMPORT_OR_DECLARATION;
    } while (at.offset() < target);
    return true;
  }

  private Attempt noted(Attempt attempt) {
    reach = Math.max(reach, Item.reachOf(attempt));
    return attempt;
  }
}
