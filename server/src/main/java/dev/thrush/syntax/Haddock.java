package dev.thrush.syntax;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the documentation comment of a stretch of code among the tokens around it. */
final class Haddock {
  private final List<Token> tokens;
  private final SourceText text;

  Haddock(List<Token> tokens, SourceText text) {
    this.tokens = tokens;
    this.text = text;
  }

  /** The {@code -- |} comment before a range. */
  @Nullable String before(TextRange range) {
    int index = 0;
    while (index < tokens.size() && tokens.get(index).range().start() < range.start()) {
      index++;
    }
    boolean inPragma = false;
    while (--index >= 0) {
      Token token = tokens.get(index);
      if (opens(token, '|')) {
        return startsRun(index) ? read(index) : before(token.range());
      }
      if (token.kind() == TokenKind.CLOSE_PRAGMA || token.kind() == TokenKind.OPEN_PRAGMA) {
        inPragma = token.kind() == TokenKind.CLOSE_PRAGMA;
      } else if (!inPragma && !isComment(token) && !isSeparator(token)) {
        return null;
      }
    }
    return null;
  }

  /** The {@code -- ^} comment after a range. */
  @Nullable String after(TextRange range) {
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.range().start() < range.end()) {
        continue;
      }
      if (opens(token, '^')) {
        return read(index);
      }
      if (!isComment(token) && !isSeparator(token)) {
        return null;
      }
    }
    return null;
  }

  /** Whether a marked comment is not just a line, such as a table's row, within an earlier one. */
  private boolean startsRun(int index) {
    for (int earlier = index; continuesRun(earlier); earlier--) {
      if (opens(tokens.get(earlier - 1), '|')) {
        return false;
      }
    }
    return true;
  }

  private boolean continuesRun(int index) {
    return index > 0
        && index < tokens.size()
        && isPlainLine(tokens.get(index))
        && isPlainLine(tokens.get(index - 1))
        && text.lineOf(tokens.get(index).range().start())
            == text.lineOf(tokens.get(index - 1).range().start()) + 1;
  }

  private String read(int first) {
    String opening = tokens.get(first).text();
    int content = markOffset(opening) + 1;
    if (tokens.get(first).kind() == TokenKind.BLOCK_COMMENT) {
      String body = opening.substring(content, opening.length() - "-}".length());
      List<String> lines = body.lines().toList();
      return lines.isEmpty()
          ? ""
          : (lines.getFirst().strip()
                  + "\n"
                  + String.join("\n", lines.subList(1, lines.size())).stripTrailing().stripIndent())
              .strip();
    }
    StringBuilder documentation = new StringBuilder(opening.substring(content).strip());
    boolean trailing = opens(tokens.get(first), '^');
    for (int index = first + 1;
        continuesRun(index) && !(trailing && opens(tokens.get(index), '|'));
        index++) {
      String line = tokens.get(index).text();
      documentation
          .append('\n')
          .append(line.substring(line.startsWith("-- ") ? 3 : 2).stripTrailing());
    }
    return documentation.toString().strip();
  }

  private static boolean opens(Token token, char mark) {
    int offset = markOffset(token.text());
    return isComment(token)
        && offset < token.text().length()
        && token.text().charAt(offset) == mark;
  }

  private static int markOffset(String comment) {
    return comment.startsWith(" ", 2) ? 3 : 2;
  }

  private static boolean isPlainLine(Token token) {
    return token.kind() == TokenKind.LINE_COMMENT && !token.text().startsWith("---");
  }

  private static boolean isComment(Token token) {
    return token.kind().category() == TokenKind.Category.COMMENT;
  }

  private static boolean isSeparator(Token token) {
    return token.kind() == TokenKind.BAR
        || token.kind() == TokenKind.EQUALS
        || token.kind() == TokenKind.COMMA;
  }
}
