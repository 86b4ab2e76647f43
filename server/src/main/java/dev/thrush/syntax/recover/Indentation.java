package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.OpenedBlock;
import dev.thrush.syntax.parse.Recovery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Repairs that move a line near the failure, alone or with the lines that belong to it. */
final class Indentation {
  /** How many lines before the failure may be the misplaced one. */
  private static final int LINES_BACK = 3;

  /** A line this close to a block's column was probably meant to be in it. */
  private static final int NEAR = 1;

  private static final int STEP = 2;
  private static final int MAX_BLOCKS = 4;

  private final Site site;

  Indentation(Site site) {
    this.site = site;
  }

  /** A line that is one column off its block. */
  void offerNearMisses() {
    int line = site.lineStart(site.failure.index());
    int column = site.tokens.get(line).column();
    if (line == 0 || column == 0) {
      return;
    }
    for (Extent extent : Extent.values()) {
      for (OpenedBlock block : blocksBefore(line)) {
        if (Math.abs(block.first().column() - column) <= NEAR) {
          offerAligned(line, block, extent);
          offerFirstOfBlock(block, column, extent);
        }
      }
    }
  }

  /**
   * A line that is almost a top-level declaration, or that cannot start anything where it stands.
   */
  void offerNearDeclaration() {
    int line = site.lineStart(site.failure.index());
    int column = site.tokens.get(line).column();
    if (line == 0 || column == 0) {
      return;
    }
    boolean defines = site.failure.index() > line && isDefinitionMark(site.token);
    if (Math.abs(column - site.trials.topIndent()) <= NEAR
        || (defines && site.tokens.kind(1) == TokenKind.DOUBLE_COLON)
        || site.sees(TokenKind.IMPORT)) {
      offerNewDeclaration();
    }
    if (line == site.failure.index()
        && !site.failure.isAtLayout()
        && !site.tokens.startsDeclaration(line)) {
      offerContinuation(line);
    }
    for (OpenedBlock block : defines ? blocksBefore(line) : List.<OpenedBlock>of()) {
      offerAligned(line, block, Extent.LINE);
    }
  }

  void offerAll() {
    int line = site.lineStart(site.failure.index());
    for (int back = 0; back <= LINES_BACK && line > 0; back++, line = site.lineStart(line - 1)) {
      for (OpenedBlock block : blocksBefore(line)) {
        for (Extent extent : Extent.values()) {
          offerAligned(line, block, extent);
        }
      }
      offerContinuation(line);
    }
  }

  void offerNewDeclaration() {
    for (Extent extent : Extent.values()) {
      offerTopLevel(site.lineStart(site.failure.index()), extent);
    }
  }

  private static boolean isDefinitionMark(Lexeme token) {
    return token.kind() == TokenKind.EQUALS
        || token.kind() == TokenKind.LEFT_ARROW
        || token.kind() == TokenKind.RIGHT_ARROW
        || token.kind() == TokenKind.DOUBLE_COLON;
  }

  /** A few of the blocks before a line, those with the nearest columns first. */
  private List<OpenedBlock> blocksBefore(int line) {
    Lexeme start = site.tokens.get(line);
    Map<Integer, OpenedBlock> byColumn = new LinkedHashMap<>();
    for (OpenedBlock block : site.blocks.reversed()) {
      if (block.first().start() < start.start()
          && block.first().column() != start.column()
          && start.kind() != TokenKind.END_OF_FILE) {
        byColumn.putIfAbsent(block.first().column(), block);
      }
    }
    return byColumn.values().stream()
        .sorted(Comparator.comparingInt(block -> Math.abs(block.first().column() - start.column())))
        .limit(MAX_BLOCKS)
        .toList();
  }

  private void offerTopLevel(int line, Extent extent) {
    Lexeme start = site.tokens.get(line);
    int column = site.trials.topIndent();
    if (line == 0 || start.kind() == TokenKind.END_OF_FILE) {
      return;
    }
    if (start.column() < column) {
      offerShift(
          line,
          column,
          extent,
          "this line must start in column " + column + ", like the other top-level declarations",
          Recovery.NONE);
      return;
    }
    String message =
        "this line is indented, so it continues the declaration before it; a new declaration starts"
            + " in column "
            + column;
    offerShift(
        line,
        column,
        extent,
        message,
        extent == Extent.LINE ? new Recovery(Recovery.Action.CUT, start.start()) : Recovery.NONE);
  }

  private void offerAligned(int line, OpenedBlock block, Extent extent) {
    Lexeme start = site.tokens.get(line);
    int column = block.first().column();
    String message =
        "this line starts in column "
            + start.column()
            + ", but "
            + itemsOf(block)
            + " start in column "
            + column
            + " and must line up";
    offerShift(
        line,
        column,
        extent,
        hasTabs(start) || hasTabs(block.first())
            ? message + " (a tab moves to the next multiple of 8)"
            : message,
        shifted(start, column, extent));
  }

  /**
   * A block's first line sets its column, so it may be the one that is out of line with the rest.
   */
  private void offerFirstOfBlock(OpenedBlock block, int column, Extent extent) {
    int line = site.lineStart(site.indexOf(block.first()));
    Lexeme start = site.tokens.get(line);
    int target = start.column() + column - block.first().column();
    if (line > 0 && target > site.trials.topIndent()) {
      offerShift(
          line,
          target,
          extent,
          itemsOf(block)
              + " must line up, but the first starts in column "
              + block.first().column()
              + " and a later one in column "
              + column,
          shifted(start, target, extent));
    }
  }

  /** Only when one line is a near miss is the guess good enough to check the code by it. */
  private static Recovery shifted(Lexeme start, int column, Extent extent) {
    int shift = column - start.column();
    return extent == Extent.LINE && Math.abs(shift) <= NEAR
        ? new Recovery(Recovery.Action.SHIFT, start.start(), shift)
        : Recovery.NONE;
  }

  private void offerContinuation(int line) {
    Lexeme start = site.tokens.get(line);
    if (line == 0 || start.kind() == TokenKind.END_OF_FILE) {
      return;
    }
    boolean topLevel = start.column() <= site.trials.topIndent();
    if (topLevel && site.tokens.startsDeclaration(line) && site.trials.standsAlone(start)) {
      return;
    }
    String message = "this line must be indented further to continue the one before it";
    Recovery recovery =
        topLevel ? new Recovery(Recovery.Action.JOIN, start.start()) : Recovery.NONE;
    int before = site.tokens.get(site.lineStart(line - 1)).column();
    List<Integer> columns = new ArrayList<>(List.of(before, before + STEP));
    if (!site.blocks.isEmpty()) {
      columns.add(site.blocks.getLast().first().column() + STEP);
    }
    for (int column : columns) {
      if (column > start.column()) {
        for (Extent extent : Extent.values()) {
          offerShift(line, column, extent, message, recovery);
        }
      }
    }
  }

  private void offerShift(int line, int column, Extent extent, String message, Recovery recovery) {
    Lexeme start = site.tokens.get(line);
    int shift = column - start.column();
    if (shift == 0) {
      return;
    }
    String title = shift > 0 ? "Indent" : "Unindent";
    List<TextEdit> edits = new ArrayList<>(List.of(moved(start, shift)));
    for (int index = line + 1; index < site.end && extent == Extent.WITH_FOLLOWERS; index++) {
      Lexeme token = site.tokens.get(index);
      if (token.startsLine()) {
        if (token.column() < start.column()) {
          break;
        }
        edits.add(moved(token, shift));
      }
    }
    site.offer(
        new Repair(
            title + (edits.size() == 1 ? " the line" : " these lines") + " to column " + column,
            List.copyOf(edits),
            start,
            message,
            recovery));
  }

  private TextEdit moved(Lexeme start, int shift) {
    int indentStart = indentStart(start);
    if (hasTabs(start)) {
      return new TextEdit(
          new TextRange(indentStart, start.start()),
          " ".repeat(Math.max(start.column() - 1 + shift, 0)));
    }
    return new TextEdit(
        new TextRange(Math.max(indentStart, start.start() + Math.min(shift, 0)), start.start()),
        " ".repeat(Math.max(shift, 0)));
  }

  private boolean hasTabs(Lexeme start) {
    return site.trials.input().text().substring(indentStart(start), start.start()).contains("\t");
  }

  private int indentStart(Lexeme start) {
    String text = site.trials.input().text();
    int offset = start.start();
    while (offset > 0 && (text.charAt(offset - 1) == ' ' || text.charAt(offset - 1) == '\t')) {
      offset--;
    }
    return offset;
  }

  private static String itemsOf(OpenedBlock block) {
    return switch (block.keyword().kind()) {
      case DO, MDO, REC -> "the statements of the `" + block.keyword().text() + "` block";
      case OF, CASE -> "the alternatives of the `case`";
      case IF -> "the guards of the `if`";
      case LET -> "the bindings of the `let`";
      default -> "the declarations after `where`";
    };
  }

  /** Whether a line moves alone, or with the lines after it that are indented at least as far. */
  private enum Extent {
    LINE,
    WITH_FOLLOWERS
  }
}
