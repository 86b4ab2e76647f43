package dev.thrush.syntax.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The macros in force, and their expansion as {@code cpp -traditional} does it. */
final class Macros {
  private static final int MAX_DEPTH = 64;

  /** The characters that all expansions and includes of one file may scan together. */
  private static final int BUDGET = 8_000_000;

  /** Only the types of these matter to a checker, not their values. */
  private static final Map<String, String> BUILT_IN =
      Map.of("__LINE__", "1", "__FILE__", "\"\"", "__DATE__", "\"\"", "__TIME__", "\"\"");

  private final Map<String, Macro> defined = new HashMap<>();
  private final Set<String> everDefined = new HashSet<>();
  private int budget = BUDGET;

  Macros(Map<String, String> predefined) {
    defineAll(BUILT_IN);
    defineAll(predefined);
  }

  private void defineAll(Map<String, String> macros) {
    for (Map.Entry<String, String> entry : macros.entrySet()) {
      Macro macro = Macro.parse(entry.getKey() + " " + entry.getValue());
      if (macro != null) {
        define(macro);
      }
    }
  }

  void define(Macro macro) {
    defined.put(macro.name(), macro);
    everDefined.add(macro.name());
  }

  void undefine(String name) {
    defined.remove(name);
  }

  @Nullable Macro named(String name) {
    return defined.get(name);
  }

  Set<String> everDefined() {
    return everDefined;
  }

  /**
   * The use of a macro whose name ends at an offset; absent if it lacks the argument list it needs.
   */
  @Nullable Call call(Macro macro, String text, int nameEnd) throws CppException {
    return call(macro, text, nameEnd, 0);
  }

  String expand(String text) throws CppException {
    return expand(text, 0);
  }

  void spend(int characters) throws CppException {
    budget = Math.max(budget - characters - 1, -1);
    if (budget < 0) {
      throw CppException.limit(
          "the macros and includes of this file expand to more than "
              + BUDGET / 1_000_000
              + " million characters, which is Thrush's limit");
    }
  }

  private @Nullable Call call(Macro macro, String text, int nameEnd, int depth)
      throws CppException {
    if (depth > MAX_DEPTH) {
      throw CppException.limit(
          "the macro `"
              + macro.name()
              + "` expands to itself, or through more than "
              + MAX_DEPTH
              + " others");
    }
    List<String> parameters = macro.parameters();
    List<String> arguments = new ArrayList<>();
    int end = nameEnd;
    if (parameters != null) {
      int open = Lines.spaceEnd(text, nameEnd);
      if (!text.startsWith("(", open)) {
        return null;
      }
      end = readArguments(macro, text, open, arguments);
      if (arguments.size() != parameters.size()
          && !(parameters.isEmpty() && arguments.size() == 1 && arguments.getFirst().isBlank())) {
        throw CppException.mistake(
            "the macro `"
                + macro.name()
                + "` takes "
                + parameters.size()
                + " arguments, but has "
                + arguments.size()
                + " here");
      }
    }
    spend(macro.body().length());
    return new Call(expand(macro.apply(arguments, budget), depth + 1), end);
  }

  private String expand(String text, int depth) throws CppException {
    spend(text.length());
    StringBuilder result = new StringBuilder();
    int offset = 0;
    while (offset < text.length()) {
      char character = text.charAt(offset);
      int nameEnd = Lines.nameEnd(text, offset);
      Macro macro = nameEnd == offset ? null : defined.get(text.substring(offset, nameEnd));
      Call call = macro == null ? null : call(macro, text, nameEnd, depth);
      int end =
          character == '"' || character == '\''
              ? Lines.quoteEnd(text, offset)
              : Math.max(nameEnd, offset + 1);
      if (call == null) {
        result.append(text, offset, end);
      } else {
        result.append(call.expansion());
      }
      offset = call == null ? end : call.end();
    }
    return result.toString();
  }

  private int readArguments(Macro macro, String text, int open, List<String> arguments)
      throws CppException {
    int depth = 0;
    int start = open + 1;
    int offset = start;
    while (offset < text.length()) {
      char character = text.charAt(offset);
      if (depth == 0 && (character == ',' || character == ')')) {
        arguments.add(
            text.substring(start, offset)
                .replace("\\\r\n", "")
                .replace("\\\n", "")
                .replace("\r\n", " ")
                .replace('\n', ' ')
                .replace('\r', ' '));
        start = offset + 1;
        if (character == ')') {
          return start;
        }
      } else if (character == '(' || character == ')') {
        depth += character == '(' ? 1 : -1;
      }
      offset = character == '"' || character == '\'' ? Lines.quoteEnd(text, offset) : offset + 1;
    }
    spend(text.length() - open);
    throw CppException.mistake(
        "the arguments of the macro `" + macro.name() + "` have no closing `)`");
  }

  /** What a use of a macro stands for, and where the use ends. */
  record Call(String expansion, int end) {}
}
