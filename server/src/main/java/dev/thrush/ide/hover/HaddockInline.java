package dev.thrush.ide.hover;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the markup inside one Haddock paragraph into Markdown. Only web addresses become links. */
final class HaddockInline {
  private static final String OPERATOR_CHARACTERS = "!#$%&*+./<=>?@\\^|-~:()";

  private final String source;
  private final StringBuilder output = new StringBuilder();
  private int position;

  private HaddockInline(String source) {
    this.source = source;
  }

  static String toMarkdown(String paragraph) {
    var converter = new HaddockInline(paragraph);
    while (converter.position < paragraph.length()) {
      if (!converter.markup()) {
        converter.character();
      }
    }
    return converter.output.toString();
  }

  /** Code without the quotes that link its names and the backslashes that escape its symbols. */
  static String plainCode(String code) {
    var plain = new StringBuilder();
    for (int index = 0; index < code.length(); index++) {
      char character = code.charAt(index);
      int close = character == '\'' && startsWord(code, index) ? code.indexOf('\'', index + 1) : -1;
      if (close > index + 2 && isName(code.substring(index + 1, close))) {
        plain.append(code, index + 1, close);
        index = close;
      } else if (character == '\\'
          && index + 1 < code.length()
          && "\\/'`\"@<>$#".indexOf(code.charAt(index + 1)) >= 0) {
        plain.append(code.charAt(++index));
      } else {
        plain.append(character);
      }
    }
    return plain.toString();
  }

  private boolean markup() {
    return switch (source.charAt(position)) {
      case '@' -> enclosed("@", "@", code -> Markdown.code(plainCode(code)));
      case '\'' -> name("'");
      case '`' -> name("`") || enclosed("`", "`", Markdown::code);
      case '"' -> enclosed("\"", "\"", text -> isModule(text) ? Markdown.code(text) : null);
      case '_' -> enclosed("__", "__", text -> "**" + toMarkdown(text) + "**");
      case '/' -> startsWord(source, position) && enclosed("/", "/", HaddockInline::emphasis);
      case '<' -> enclosed("<", ">", HaddockInline::bracketedLink);
      case '[' -> enclosed("[", ")", HaddockInline::labelledLink);
      case '\\' -> enclosed("\\(", "\\)", Markdown::code) || enclosed("\\[", "\\]", Markdown::code);
      default -> false;
    };
  }

  private void character() {
    if (source.charAt(position) == '\\' && position + 1 < source.length()) {
      position++;
    }
    output.append(Markdown.text(source.substring(position, ++position)));
  }

  private boolean name(String quote) {
    return startsWord(source, position)
        && enclosed(quote, "'", text -> isName(text) ? Markdown.code(text) : null);
  }

  private boolean enclosed(String open, String close, Function<String, @Nullable String> render) {
    int start = position + open.length();
    int end = source.startsWith(open, position) ? source.indexOf(close, start) : -1;
    String rendered = end > start ? render.apply(source.substring(start, end)) : null;
    if (rendered == null) {
      return false;
    }
    output.append(rendered);
    position = end + close.length();
    return true;
  }

  private static @Nullable String emphasis(String text) {
    return text.strip().equals(text) ? "*" + toMarkdown(text) + "*" : null;
  }

  private static @Nullable String bracketedLink(String text) {
    int space = text.indexOf(' ');
    return space < 0 ? link(text, text) : link(text.substring(space + 1), text.substring(0, space));
  }

  private static @Nullable String labelledLink(String text) {
    int middle = text.indexOf("](");
    return middle < 0 ? null : link(text.substring(0, middle), text.substring(middle + 2));
  }

  private static @Nullable String link(String label, String address) {
    boolean web = address.startsWith("https://") || address.startsWith("http://");
    if (!web
        || address.chars().anyMatch(letter -> letter <= ' ' || "<>()\\\"`".indexOf(letter) >= 0)) {
      return null;
    }
    return "[" + Markdown.text(label) + "](" + address + ")";
  }

  private static boolean startsWord(String text, int index) {
    return index == 0 || !Character.isLetterOrDigit(text.charAt(index - 1));
  }

  private static boolean isName(String text) {
    return text.chars()
        .allMatch(letter ->
            Character.isLetterOrDigit(letter)
                || letter == '_'
                || OPERATOR_CHARACTERS.indexOf(letter) >= 0);
  }

  private static boolean isModule(String text) {
    return Character.isUpperCase(text.charAt(0))
        && text.chars().allMatch(letter -> Character.isLetterOrDigit(letter) || letter == '.');
  }
}
