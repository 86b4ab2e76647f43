package dev.thrush.syntax.preprocess;

import com.google.common.base.Splitter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a macro.
 *
 * @param parameters absent if it takes no argument list
 */
record Macro(String name, @Nullable List<String> parameters, String body) {
  /** The macro that the text after {@code #define} defines; absent if that is malformed. */
  static @Nullable Macro parse(String definition) {
    int nameEnd = Lines.nameEnd(definition, 0);
    String name = definition.substring(0, nameEnd);
    if (!definition.startsWith("(", nameEnd)) {
      return name.isEmpty() ? null : new Macro(name, null, definition.substring(nameEnd).trim());
    }
    int close = definition.indexOf(')', nameEnd);
    if (close < 0 || name.isEmpty()) {
      return null;
    }
    List<String> parameters =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToList(definition.substring(nameEnd + 1, close));
    return new Macro(name, parameters, definition.substring(close + 1).trim());
  }

  /**
   * The body with arguments for parameters, also inside quotes as in traditional CPP; cut short
   * past a length.
   */
  String apply(List<String> arguments, int maxLength) {
    StringBuilder result = new StringBuilder();
    int offset = 0;
    while (offset < body.length() && result.length() <= maxLength) {
      int end = Math.max(Lines.nameEnd(body, offset), offset + 1);
      String word = body.substring(offset, end);
      int parameter = parameters == null ? -1 : parameters.indexOf(word);
      if (word.charAt(0) != Directive.PASTE) {
        result.append(parameter < 0 ? word : arguments.get(parameter));
      }
      offset = end;
    }
    return result.toString();
  }
}
