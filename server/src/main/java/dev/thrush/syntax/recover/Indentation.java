package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.OpenedBlock;
import dev.thrush.syntax.parse.Recovery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Repairs that move a line near the failure, alone or with the lines that belong to it. */
final class Indentation {
  /** How many lines before the failure may be the misplaced one. */
  private static final int LINES_BACK = 3;

  /** A line this close to a block's column was probably meant to be in it. */
  private static final int NEAR = 1;

  private static final int STEP = 2;

  private final Site site;

  Indentation(Site site) {
    this.site = site;
  }

  void offerNearMisses() {
    int line = site.lineStart(site.failure.index());
    if (line == site.failure.index() && !site.failure.isAtLayout()) {
      offerContinuation(line);
    }
    for (int column : columnsFor(line)) {
      if (Math.abs(column - site.tokens.get(line).column()) <= NEAR
          || (site.failure.index() > line && isDefinitionMark(site.token))) {
        offerAligned(line, column);
      }
    }
  }

  void offerAll() {
    int line = site.lineStart(site.failure.index());
    for (int back = 0; back <= LINES_BACK && line > 0; back++, line = site.lineStart(line - 1)) {
      if (back == 0 && line == site.failure.index()) {
        offerContinuation(line);
      }
      for (int column : columnsFor(line)) {
        offerAligned(line, column);
      }
      offerFirstOfBlock(line);
      offerContinuation(line);
    }
  }

  private static boolean isDefinitionMark(Lexeme token) {
    return token.kind() == TokenKind.EQUALS
        || token.kind() == TokenKind.LEFT_ARROW
        || token.kind() == TokenKind.RIGHT_ARROW
        || token.kind() == TokenKind.DOUBLE_COLON;
  }

  /** The columns of the blocks before a line, nearest first. */
  private List<Integer> columnsFor(int line) {
    Lexeme start = site.tokens.get(line);
    if (line == 0 || start.kind() == TokenKind.END_OF_FILE) {
      return List.of();
    }
    Set<Integer> columns = new LinkedHashSet<>();
    for (OpenedBlock block : site.blocks.reversed()) {
      if (block.first().start() < start.start()) {
        columns.add(block.first().column());
      }
    }
    columns.add(site.trials.topIndent());
    columns.remove(start.column());
    return columns.stream()
        .sorted(Comparator.comparingInt(column -> Math.abs(column - start.column())))
        .limit(4)
        .toList();
  }

  private void offerAligned(int line, int column) {
    Lexeme start = site.tokens.get(line);
    if (column == site.trials.topIndent()) {
      String message =
          "this line is indented, so it continues the declaration before it; a new declaration"
              + " starts in column "
              + column;
      boolean deeper = start.column() > column;
      offerShift(
          line,
          column,
          deeper
              ? message
              : "this line must start in column "
                  + column
                  + ", like the other top-level declarations",
          deeper ? new Recovery(Recovery.Action.CUT, start.start()) : Recovery.NONE);
      return;
    }
    for (OpenedBlock block : site.blocks.reversed()) {
      if (block.first().column() == column && block.first().start() < start.start()) {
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
            hasTabs(start) || hasTabs(block.first())
                ? message + " (a tab moves to the next multiple of 8)"
                : message,
            Recovery.NONE);
        return;
      }
    }
  }

  /**
   * A block's first line sets its column, so it may be the one that is out of line with the rest.
   */
  private void offerFirstOfBlock(int line) {
    Lexeme start = site.tokens.get(line);
    int later = site.lineStart(site.failure.index());
    for (OpenedBlock block : site.blocks) {
      if (block.first().start() == start.start()
          && later > line
          && site.tokens.get(later).column() > 0) {
        offerShift(
            line,
            site.tokens.get(later).column(),
            itemsOf(block)
                + " must line up, but this first one starts in column "
                + start.column()
                + " and a later one does not",
            Recovery.NONE);
      }
    }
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
        offerShift(line, column, message, recovery);
      }
    }
  }

  private void offerShift(int line, int column, String message, Recovery recovery) {
    Lexeme start = site.tokens.get(line);
    int shift = column - start.column();
    if (shift == 0) {
      return;
    }
    String title = shift > 0 ? "Indent" : "Unindent";
    List<TextEdit> edits = new ArrayList<>(List.of(moved(start, shift)));
    site.offer(
        new Repair(
            title + " the line to column " + column, List.copyOf(edits), start, message, recovery));
    for (int index = line + 1; index < site.end; index++) {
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
            title + " these lines to column " + column,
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
}
