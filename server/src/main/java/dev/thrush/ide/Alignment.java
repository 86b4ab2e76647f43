package dev.thrush.ide;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Keeps a layout block aligned when an edit moves the line on which it opens. */
public final class Alignment {
  private static final Set<TokenKind> BLOCK_KEYWORDS =
      Set.of(
          TokenKind.DO, TokenKind.MDO, TokenKind.REC, TokenKind.OF, TokenKind.LET, TokenKind.WHERE);

  private Alignment() {}

  public static boolean opensBlock(Token token) {
    return BLOCK_KEYWORDS.contains(token.kind());
  }

  /** Edits within lines, in source order, with those that move the later lines of such blocks. */
  public static List<TextEdit> kept(Document document, List<TextEdit> edits) {
    SourceText text = document.text();
    Map<Integer, List<TextEdit>> byLine = new HashMap<>();
    for (TextEdit edit : edits) {
      byLine
          .computeIfAbsent(text.lineOf(edit.range().start()), line -> new ArrayList<>())
          .add(edit);
    }
    Map<Integer, Integer> shifts = new HashMap<>();
    byLine.forEach(
        (line, onLine) -> addShifts(document, line, blocksOn(document, line, onLine), shifts));
    var margins = new Margins(text);
    List<TextEdit> all = new ArrayList<>();
    shifts.forEach((line, shift) -> {
      int start = text.lineStart(line);
      if (shift != 0) {
        all.add(margins.indent(start, margins.indentation(start) + shift));
      }
    });
    all.addAll(edits);
    all.sort(Comparator.comparingInt(edit -> edit.range().start()));
    return all;
  }

  /** The column of each block that opens on a line, and how far the edits move it. */
  private static NavigableMap<Integer, Integer> blocksOn(
      Document document, int line, List<TextEdit> edits) {
    SourceText text = document.text();
    List<Token> tokens = document.lexemes(new TextRange(text.lineStart(line), text.lineEnd(line)));
    NavigableMap<Integer, Integer> blocks = new TreeMap<>();
    for (int index = 1; index < tokens.size(); index++) {
      Token keyword = tokens.get(index - 1);
      int start = tokens.get(index).range().start();
      if (opensBlock(keyword)) {
        int shift =
            edits.stream()
                .filter(edit -> edit.range().end() <= keyword.range().start())
                .mapToInt(TextEdit::shift)
                .sum();
        blocks.put(new Margins(text).column(start), shift);
      }
    }
    return blocks;
  }

  private static void addShifts(
      Document document,
      int line,
      NavigableMap<Integer, Integer> blocks,
      Map<Integer, Integer> shifts) {
    SourceText text = document.text();
    var margins = new Margins(text);
    for (int next = line + 1; next < text.lineCount() && !blocks.isEmpty(); next++) {
      int code = margins.codeStart(text.lineStart(next));
      boolean comment =
          text.text().startsWith("--", code) && margins.column(code) < blocks.firstKey();
      if (code == text.lineEnd(next) || comment) {
        continue;
      }
      blocks.tailMap(margins.column(code), false).clear();
      if (!blocks.isEmpty()) {
        shifts.merge(next, blocks.lastEntry().getValue(), Integer::sum);
      }
    }
  }
}
