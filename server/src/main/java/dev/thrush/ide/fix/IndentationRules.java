package dev.thrush.ide.fix;

import dev.thrush.ide.Alignment;
import dev.thrush.ide.Margins;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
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
    Margins margins = mistake.margins();
    List<Token> tokens = mistake.document().lexemes(window);
    List<Integer> starts = new ArrayList<>();
    // The first item of a block sets its column, so the others are likelier to be wrong.
    Set<Integer> firsts = new HashSet<>();
    Set<Integer> columns = new TreeSet<>();
    for (int index = 0; index < tokens.size(); index++) {
      int start = tokens.get(index).range().start();
      if (margins.startsLine(start)) {
        starts.add(start);
        if (index > 0 && Alignment.opensBlock(tokens.get(index - 1))) {
          firsts.add(start);
        }
        columns.add(margins.column(start));
      } else if (index > 0 && Alignment.opensBlock(tokens.get(index - 1))) {
        columns.add(margins.column(start));
      }
    }
    List<Integer> aligned = starts.stream().map(margins::column).toList();
    long above = starts.stream().filter(start -> text.lineOf(start) < errorLine).count();
    for (int index = 0; index < starts.size(); index++) {
      int distance = (int) Math.abs(index - above);
      // Code that parses is misindented only if it lines up with nothing.
      boolean stray =
          Collections.frequency(aligned, aligned.get(index)) == 1 && aligned.get(index) > 0;
      if (distance <= 4 && (stray || mistake.isSyntactic())) {
        move(
            starts,
            index,
            columns,
            (mistake.isSyntactic() ? Cost.RECOGNISED + 2 : Cost.SLIP - 4)
                + 3 * distance
                + (firsts.contains(starts.get(index)) ? 6 : 0));
      }
    }
  }

  private void move(List<Integer> starts, int index, Set<Integer> columns, int cost) {
    Margins margins = mistake.margins();
    int start = starts.get(index);
    int column = margins.column(start);
    Set<Integer> targets = new TreeSet<>(columns);
    if (index > 0) {
      targets.add(margins.column(starts.get(index - 1)) + 2);
    }
    targets.add(column + 1);
    targets.remove(column);
    if (!mistake.isSyntactic()) {
      targets.removeIf(
          target -> !columns.contains(target) || Math.abs(target - column) > (target == 0 ? 1 : 4));
    }
    for (int target : targets) {
      int steps = Math.abs(target - column);
      String reason =
          mistake.isSyntactic() || target > column
              ? ""
              : ": as it stands, it continues the line above";
      int penalty = Math.min(steps, 4) * 3 + (columns.contains(target) ? 0 : 6);
      String title =
          (target > column ? "Indent line " : "Unindent line ")
              + mistake.lineNumber(start)
              + " to column "
              + (target + 1)
              + reason;
      List<TextEdit> edits = new ArrayList<>(List.of(margins.indent(start, target)));
      proposals.add(cost + penalty, title, edits);
      for (int next = index + 1;
          next < starts.size() && margins.column(starts.get(next)) >= column;
          next++) {
        edits.add(
            margins.indent(starts.get(next), margins.column(starts.get(next)) + target - column));
        proposals.add(
            cost + penalty + 2 + edits.size(),
            title.replace(" to column", " and those after it to column"),
            edits);
      }
    }
  }
}
