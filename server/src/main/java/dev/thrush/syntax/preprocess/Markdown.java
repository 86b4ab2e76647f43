package dev.thrush.syntax.preprocess;

/** Blanks all of a Markdown text but its fenced blocks of Haskell. */
final class Markdown {
  private Markdown() {}

  static String blankProse(String source) {
    var code = new StringBuilder(source.length());
    String fence = "";
    boolean haskell = false;
    int start = 0;
    while (start < source.length()) {
      int end = Lines.end(source, start);
      String line = source.substring(start, end).strip();
      boolean isFence =
          fence.isEmpty()
              ? line.startsWith("```") || line.startsWith("~~~")
              : line.startsWith(fence);
      if (isFence) {
        haskell = fence.isEmpty() && line.contains("haskell") && !line.contains("ignore");
        fence = fence.isEmpty() ? line.substring(0, 3) : "";
      }
      if (haskell && !isFence) {
        code.append(source, start, end);
      } else {
        Lines.blank(code, source, start, end);
      }
      start = Lines.next(source, end);
      code.append(source, end, start);
    }
    return code.toString();
  }
}
