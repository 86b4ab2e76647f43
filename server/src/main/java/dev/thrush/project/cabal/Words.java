package dev.thrush.project.cabal;

import java.util.ArrayList;
import java.util.List;

/** A stretch of a project file, which knows its place so that a problem can be shown there. */
public record Words(String text, int offset) {
  /** Without the white space at its ends. */
  public Words trimmed() {
    String tail = text.stripLeading();
    return new Words(tail.stripTrailing(), offset + text.length() - tail.length());
  }

  /** The items of a list with commas or spaces between them; an item may be in quotes. */
  public List<Words> items() {
    return split(",");
  }

  /** The items of a command line, in which a comma separates nothing. */
  public List<Words> options() {
    return split("");
  }

  /** The items between commas that are outside brackets. */
  public List<Words> commaSeparated() {
    List<Words> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int index = 0; index <= text.length(); index++) {
      char character = index < text.length() ? text.charAt(index) : ',';
      depth +=
          character == '(' || character == '{' ? 1 : character == ')' || character == '}' ? -1 : 0;
      if (character == ',' && (depth <= 0 || index == text.length())) {
        Words item = new Words(text.substring(start, index), offset + start).trimmed();
        if (!item.text.isEmpty()) {
          items.add(item);
        }
        start = index + 1;
      }
    }
    return items;
  }

  public boolean isTrue() {
    return text.strip().equalsIgnoreCase("true");
  }

  private List<Words> split(String separators) {
    List<Words> items = new ArrayList<>();
    int index = 0;
    while (index < text.length()) {
      int start = index;
      if (text.charAt(index) == '"') {
        StringBuilder item = new StringBuilder();
        for (index++; index < text.length() && text.charAt(index) != '"'; index++) {
          index += text.charAt(index) == '\\' && index + 1 < text.length() ? 1 : 0;
          item.append(text.charAt(index));
        }
        items.add(new Words(item.toString(), offset + start + 1));
      } else {
        int braces = 0;
        while (index < text.length()
            && !Character.isWhitespace(text.charAt(index))
            && (braces > 0 || separators.indexOf(text.charAt(index)) < 0)) {
          braces += text.charAt(index) == '{' ? 1 : text.charAt(index) == '}' ? -1 : 0;
          index++;
        }
        if (index > start) {
          items.add(new Words(text.substring(start, index), offset + start));
        }
      }
      index++;
    }
    return items;
  }
}
