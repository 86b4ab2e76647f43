package dev.thrush.project.cabal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits a file in cabal's format into fields and sections, by indentation or by braces. */
public final class OutlineParser {
  private static final int DEPTH_LIMIT = 100;

  private final String text;
  private final ProblemLog problems;
  private int position;
  private int lineStart;
  private int depth;
  private int openBraces;

  private OutlineParser(String text, ProblemLog problems) {
    this.text = text;
    this.problems = problems;
  }

  public static List<Outline> parse(String text, ProblemLog problems) {
    return new OutlineParser(withoutComments(text), problems).block(-1);
  }

  /** The text with comments blanked, every line end as LF, and no offset moved. */
  private static String withoutComments(String text) {
    char[] characters = text.toCharArray();
    boolean inComment = false;
    boolean blankSoFar = true;
    for (int index = 0; index < characters.length; index++) {
      char character = characters[index];
      if (character == '\n' || character == '\r') {
        characters[index] = '\n';
        inComment = false;
        blankSoFar = true;
        continue;
      }
      if (!inComment && character == '-' && text.startsWith("--", index)) {
        inComment = blankSoFar || (characters[index - 1] == ' ' && text.startsWith("-- ", index));
      }
      if (inComment || character == '\u00A0' || character == '\t') {
        characters[index] = ' ';
      }
      blankSoFar &= characters[index] == ' ';
    }
    return new String(characters);
  }

  /** The entries that are indented more than their parent, up to any closing brace. */
  private List<Outline> block(int parentIndent) {
    List<Outline> entries = new ArrayList<>();
    while (skipBlanks() && position - lineStart > parentIndent) {
      if (text.charAt(position) == '}' && openBraces > 0) {
        break;
      }
      Outline entry = entry();
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private @Nullable Outline entry() {
    int start = position;
    boolean firstOnLine = text.substring(Math.max(lineStart, start - 200), start).isBlank();
    int indent = firstOnLine ? start - lineStart : indentOfLine();
    while (position < text.length() && isNameCharacter(text.charAt(position))) {
      position++;
    }
    String name = text.substring(start, position).toLowerCase(Locale.ROOT);
    if (name.isEmpty() || depth >= DEPTH_LIMIT) {
      Words line = upTo("\n");
      problems.error(
          line,
          name.isEmpty()
              ? "a field or a section must start here; a value that goes on needs more indentation"
              : "sections are nested more than " + DEPTH_LIMIT + " deep");
      return null;
    }
    while (text.startsWith(" ", position)) {
      position++;
    }
    if (text.startsWith(":", position)) {
      position++;
      return new Outline.Field(name, start, firstOnLine ? value(indent) : upTo("\n}"));
    }
    Words arguments = upTo("\n{}").trimmed();
    depth++;
    List<Outline> entries = skipBlanks() && text.charAt(position) == '{' ? braced() : block(indent);
    depth--;
    return new Outline.Section(name, start, arguments, entries);
  }

  private List<Outline> braced() {
    var opening = new Words("{", position++);
    openBraces++;
    List<Outline> entries = block(-1);
    openBraces--;
    close(opening);
    return entries;
  }

  private Words value(int indent) {
    int start = position;
    if (skipBlanks() && text.charAt(position) == '{') {
      var opening = new Words("{", position++);
      Words inner = upTo("}");
      close(opening);
      return inner;
    }
    int end = start;
    while (skipBlanks() && (lineStart < start || position - lineStart > indent)) {
      upTo("\n");
      end = position;
    }
    return new Words(text.substring(start, end), start);
  }

  private void close(Words opening) {
    if (position < text.length()) {
      position++;
    } else {
      problems.error(opening, "this `{` is never closed");
    }
  }

  private Words upTo(String stops) {
    int start = position;
    while (position < text.length() && stops.indexOf(text.charAt(position)) < 0) {
      lineStart = text.charAt(position++) == '\n' ? position : lineStart;
    }
    return new Words(text.substring(start, position), start);
  }

  /** Moves to the next character that is not white space, and says whether there is one. */
  private boolean skipBlanks() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      lineStart = text.charAt(position++) == '\n' ? position : lineStart;
    }
    return position < text.length();
  }

  private int indentOfLine() {
    int indent = 0;
    while (text.charAt(lineStart + indent) == ' ') {
      indent++;
    }
    return indent;
  }

  private static boolean isNameCharacter(char character) {
    return Character.isLetterOrDigit(character) || character == '-' || character == '_';
  }
}
