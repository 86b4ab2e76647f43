package dev.thrush.ide.fix;

import dev.thrush.ide.Alignment;
import dev.thrush.ide.Layout;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Moves a line near the error to a column at which a neighbour or a layout block starts. */
record IndentationRules(Mistake mistake, Proposals proposals) {
  private static final int LINES_ABOVE = 8;
  private static final int LINES_BELOW = 2;

  void propose() {
    SourceText text = mistake.document().text();
    int errorLine = text.lineOf(mistake.range().start());
    var window =
        new TextRange(
            text.lineStart(Math.max(0, errorLine - LINES_ABOVE)),
            text.lineEnd(Math.min(text.lineCount() - 1, errorLine + LINES_BELOW)));
    Layout layout = mistake.layout();
    List<Token> tokens = mistake.document().lexemes(window);
    List<Integer> starts = new ArrayList<>();
    Set<Integer> columns = new TreeSet<>();
    for (int index = 0; index < tokens.size(); index++) {
      int start = tokens.get(index).range().start();
      if (layout.startsLine(start)) {
        starts.add(start);
        columns.add(layout.column(start));
      } else if (index > 0 && Alignment.opensBlock(tokens.get(index - 1))) {
        columns.add(layout.column(start));
      }
    }
    long above = starts.stream().filter(start -> text.lineOf(start) < errorLine).count();
    for (int index = 0; index < starts.size(); index++) {
      int distance = (int) Math.abs(index - above);
      if (distance <= 4) {
        move(
            starts,
            index,
            columns,
            (mistake.isSyntactic() ? Cost.RECOGNISED + 2 : Cost.SLIP - 4) + 3 * distance);
      }
    }
  }

  private void move(List<Integer> starts, int index, Set<Integer> columns, int cost) {
    Layout layout = mistake.layout();
    int start = starts.get(index);
    int column = layout.column(start);
    Set<Integer> targets = new TreeSet<>(columns);
    if (index > 0) {
      targets.add(layout.column(starts.get(index - 1)) + 2);
    }
    targets.add(column + 1);
    targets.remove(column);
    for (int target : targets) {
      int steps = Math.abs(target - column);
      int penalty = Math.min(steps, 4) * 3 + (columns.contains(target) ? 0 : 6);
      String title =
          (target > column ? "Indent line " : "Unindent line ")
              + mistake.lineNumber(start)
              + " to column "
              + (target + 1);
      List<TextEdit> edits = new ArrayList<>(List.of(layout.indent(start, target)));
      proposals.add(cost + penalty, title, edits);
      for (int next = index + 1;
          next < starts.size() && layout.column(starts.get(next)) >= column;
          next++) {
        edits.add(
            layout.indent(starts.get(next), layout.column(starts.get(next)) + target - column));
        proposals.add(
            cost + penalty + 2 + edits.size(), title + ", with the lines after it", edits);
      }
    }
  }
}
