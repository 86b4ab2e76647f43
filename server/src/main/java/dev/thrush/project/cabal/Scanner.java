package dev.thrush.project.cabal;

/** The tokens of a condition, a dependency or a version range. */
final class Scanner {
  private static final int DEPTH_LIMIT = 100;

  private final String text;
  private int position;
  private int depth;

  /** The text is not of the form that was asked for. The message says what was expected. */
  static final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    MalformedException(String message) {
      super(message, null, false, false);
    }
  }

  Scanner(String text) {
    this.text = text;
  }

  boolean atEnd() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position == text.length();
  }

  boolean sees(String symbol) {
    return !atEnd() && text.startsWith(symbol, position);
  }

  boolean take(String symbol) {
    boolean found = sees(symbol);
    position += found ? symbol.length() : 0;
    return found;
  }

  /** Takes an opening parenthesis, if there is one; {@link #close} must follow. */
  boolean open() throws MalformedException {
    boolean found = take("(");
    if (found && ++depth > DEPTH_LIMIT) {
      throw new MalformedException("parentheses are nested more than " + DEPTH_LIMIT + " deep");
    }
    return found;
  }

  void close() throws MalformedException {
    expect(")");
    depth--;
  }

  void expect(String symbol) throws MalformedException {
    if (!take(symbol)) {
      throw expected("`" + symbol + "`");
    }
  }

  void expectEnd(String alternative) throws MalformedException {
    if (!atEnd()) {
      throw expected(alternative);
    }
  }

  /** A name or a version, with any trailing wildcard. */
  String word(String what) throws MalformedException {
    int start = atEnd() ? text.length() : position;
    while (position < text.length()
        && (Character.isLetterOrDigit(text.charAt(position))
            || "-_.*'".indexOf(text.charAt(position)) >= 0)) {
      position++;
    }
    if (position == start) {
      throw expected(what);
    }
    return text.substring(start, position);
  }

  MalformedException expected(String what) {
    if (atEnd()) {
      return new MalformedException(what + " is missing at the end");
    }
    String rest = text.substring(position, Math.min(position + 30, text.length()));
    return new MalformedException(
        what + " is expected before `" + rest.lines().findFirst().orElse("").strip() + "`");
  }
}
