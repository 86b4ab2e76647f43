package dev.thrush.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Turns a Haddock comment's paragraphs, lists, headings and code blocks into Markdown. */
public final class Haddock {
  private final List<String> lines;
  private final List<String> blocks = new ArrayList<>();
  private int next;

  private Haddock(List<String> lines) {
    this.lines = lines;
  }

  public static String toMarkdown(String comment) {
    var converter = new Haddock(comment.lines().toList());
    while (converter.next < converter.lines.size()) {
      converter.block();
    }
    return String.join("\n\n", converter.blocks);
  }

  private void block() {
    String line = lines.get(next).strip();
    if (line.isEmpty()) {
      next++;
    } else if (line.equals("@")) {
      next++;
      code(take(text -> !text.equals("@")).stream().map(HaddockInline::plainCode).toList());
      next++;
    } else if (line.startsWith(">>>") || line.startsWith("prop>")) {
      code(take(text -> !text.isEmpty()));
    } else if (line.startsWith(">")) {
      code(take(text -> text.startsWith(">")).stream().map(Haddock::afterBirdTrack).toList());
    } else if (line.startsWith("@since ")) {
      next++;
      blocks.add("*Since " + Markdown.text(line.substring("@since ".length())) + "*");
    } else if (headingLength(line) > 0) {
      next++;
      String heading = line.substring(headingLength(line)).replace("__", "").strip();
      blocks.add("**" + HaddockInline.toMarkdown(heading) + "**");
    } else {
      paragraph(line);
    }
  }

  private void paragraph(String first) {
    int marker = listMarkerLength(first);
    var text = new StringJoiner(" ").add(first.substring(marker).strip());
    next++;
    take(line -> continuesParagraph(line, marker)).forEach(line -> text.add(line.strip()));
    String digits = first.substring(0, marker).replaceAll("\\D", "");
    String bullet = marker == 0 ? "" : digits.isEmpty() ? "- " : digits + ". ";
    blocks.add(bullet + HaddockInline.toMarkdown(text.toString()));
  }

  private static boolean continuesParagraph(String line, int marker) {
    return !line.isEmpty()
        && !line.equals("@")
        && !line.startsWith("> ")
        && !line.startsWith(">>>")
        && (marker == 0 || listMarkerLength(line) == 0);
  }

  private void code(List<String> code) {
    blocks.add(Markdown.block(String.join("\n", code).stripIndent()));
  }

  /** Consumes the lines that pass the test once they are stripped. */
  private List<String> take(Predicate<String> test) {
    int start = next;
    while (next < lines.size() && test.test(lines.get(next).strip())) {
      next++;
    }
    return lines.subList(start, next);
  }

  private static String afterBirdTrack(String line) {
    return line.substring(line.indexOf('>') + 1);
  }

  private static int headingLength(String line) {
    int length = 0;
    while (line.startsWith("=", length)) {
      length++;
    }
    return line.startsWith(" ", length) ? length : 0;
  }

  private static int listMarkerLength(String line) {
    if (line.startsWith("* ") || line.startsWith("- ")) {
      return 2;
    }
    int first = line.startsWith("(") ? 1 : 0;
    int end = first;
    while (end < line.length() && Character.isDigit(line.charAt(end))) {
      end++;
    }
    return end > first && line.startsWith(first == 0 ? ". " : ") ", end) ? end + 2 : 0;
  }
}
