package dev.thrush.syntax.preprocess;

import com.google.common.base.CharMatcher;
import dev.thrush.syntax.lex.Characters;
import java.util.List;

/** Evaluates the integer expression of an {@code #if}. */
final class Condition {
  private static final int MAX_DEPTH = 200;

  /** By rising precedence. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", ">", "<=", ">="),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final List<String> TWO_CHARACTERS =
      List.of("||", "&&", "==", "!=", "<=", ">=", "<<", ">>");

  private final String text;
  private int offset;
  private int depth;

  private Condition(String text) {
    this.text = text;
  }

  static boolean holds(String written, Macros macros) throws CppException {
    Condition condition = new Condition(macros.expand(withDefinedResolved(written, macros)));
    long value = condition.conditional();
    if (!condition.peek().isEmpty()) {
      throw condition.unexpected();
    }
    return value != 0;
  }

  private static String withDefinedResolved(String written, Macros macros) throws CppException {
    Condition reader = new Condition(written);
    StringBuilder resolved = new StringBuilder();
    while (!reader.peek().isEmpty()) {
      String token = reader.take();
      if (token.equals("defined")) {
        boolean parenthesized = reader.accept("(");
        token = macros.named(reader.take()) == null ? "0" : "1";
        if (parenthesized) {
          reader.expect(")");
        }
      }
      resolved.append(token).append(' ');
    }
    return resolved.toString();
  }

  private long conditional() throws CppException {
    long test = binary(0);
    if (!accept("?")) {
      return test;
    }
    descend();
    long whenTrue = conditional();
    expect(":");
    long whenFalse = conditional();
    depth--;
    return test != 0 ? whenTrue : whenFalse;
  }

  private long binary(int level) throws CppException {
    if (level == OPERATORS.size()) {
      descend();
      long value = unary();
      depth--;
      return value;
    }
    long value = binary(level + 1);
    while (OPERATORS.get(level).contains(peek())) {
      value = apply(value, take(), binary(level + 1));
    }
    return value;
  }

  private long unary() throws CppException {
    if (peek().isEmpty()) {
      throw unexpected();
    }
    int start = offset;
    String token = take();
    return switch (token) {
      case "!" -> binary(OPERATORS.size()) == 0 ? 1 : 0;
      case "-" -> -binary(OPERATORS.size());
      case "+" -> binary(OPERATORS.size());
      case "~" -> ~binary(OPERATORS.size());
      case "(" -> {
        long inner = conditional();
        expect(")");
        yield inner;
      }
      default -> {
        if (Lines.nameEnd(token, 0) == 0) {
          offset = start;
          throw unexpected();
        }
        yield Characters.isDigit(token.charAt(0)) ? number(token) : undefinedName(token);
      }
    };
  }

  /** A name that is no macro is 0, but a package of unknown version is taken to be new enough. */
  private long undefinedName(String name) throws CppException {
    if (!name.startsWith("MIN_") || !accept("(")) {
      return 0;
    }
    do {
      conditional();
    } while (accept(","));
    expect(")");
    return 1;
  }

  private static long number(String token) throws CppException {
    try {
      return Long.decode(CharMatcher.anyOf("uUlL").trimTrailingFrom(token));
    } catch (NumberFormatException malformed) {
      throw CppException.mistake("`" + token + "` is not a number that a condition can hold");
    }
  }

  /** Division by zero gives 0, since both sides of {@code &&} and {@code ||} are evaluated here. */
  private static long apply(long left, String operator, long right) {
    return switch (operator) {
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "&" -> left & right;
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> right == 0 ? 0 : left / right;
      case "%" -> right == 0 ? 0 : left % right;
      default -> compare(left, operator, right) ? 1 : 0;
    };
  }

  private static boolean compare(long left, String operator, long right) {
    return switch (operator) {
      case "||" -> left != 0 || right != 0;
      case "&&" -> left != 0 && right != 0;
      case "==" -> left == right;
      case "!=" -> left != right;
      case "<" -> left < right;
      case ">" -> left > right;
      case "<=" -> left <= right;
      default -> left >= right;
    };
  }

  private void descend() throws CppException {
    if (++depth > MAX_DEPTH) {
      throw CppException.limit(
          "this condition is nested more than "
              + MAX_DEPTH
              + " levels deep, which is Thrush's limit");
    }
  }

  private String peek() {
    offset = Lines.spaceEnd(text, offset);
    int end = Lines.nameEnd(text, offset);
    if (end > offset) {
      return text.substring(offset, end);
    }
    String pair = text.substring(offset, Math.min(offset + 2, text.length()));
    return pair.isEmpty() || TWO_CHARACTERS.contains(pair) ? pair : pair.substring(0, 1);
  }

  private String take() {
    String token = peek();
    offset += token.length();
    return token;
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    if (found) {
      take();
    }
    return found;
  }

  private void expect(String token) throws CppException {
    if (!accept(token)) {
      throw unexpected();
    }
  }

  private CppException unexpected() {
    return CppException.mistake(
        peek().isEmpty()
            ? "this condition is incomplete"
            : "`" + peek() + "` cannot stand here in a condition");
  }
}
