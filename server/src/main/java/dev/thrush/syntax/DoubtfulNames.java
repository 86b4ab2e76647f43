package dev.thrush.syntax;

import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.Lexer;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.pieces.Pieces;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Node;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The names that the broken parts of a module may have been meant to define or bring into scope.
 */
final class DoubtfulNames {
  private final Set<String> names = new HashSet<>();

  DoubtfulNames(Input input, Pieces pieces) {
    for (int index = 0; index < pieces.size(); index++) {
      if (pieces.get(index).broken()) {
        int end = index + 1 < pieces.size() ? pieces.offsetOf(index + 1) : input.text().length();
        collect(input.lexerAt(pieces.startOf(index)), end, definersIn(pieces.get(index).node()));
      }
    }
  }

  /** Whether a name as written is among them, or has one of them as its qualifier. */
  boolean contains(String written) {
    int dot = written.lastIndexOf('.');
    return names.contains(written)
        || (dot > 0
            && (names.contains(written.substring(0, dot))
                || names.contains(written.substring(dot + 1))));
  }

  private static Predicate<Lexeme> definersIn(Node node) {
    boolean hasBodies =
        node instanceof Declaration.FunctionBinding
            || node instanceof Declaration.PatternBinding
            || node instanceof Declaration.Instance;
    // In the body of a function, a variable that does not start a line is only a use.
    return token -> !hasBodies || token.startsLine() || token.kind() == TokenKind.CONSTRUCTOR;
  }

  private void collect(Lexer lexer, int end, Predicate<Lexeme> mayDefine) {
    for (Lexeme token = lexer.next(); token.start() < end; token = lexer.next()) {
      TokenKind.Category category = token.kind().category();
      if ((category == TokenKind.Category.NAME || category == TokenKind.Category.OPERATOR)
          && token.qualifier().isEmpty()
          && mayDefine.test(token)) {
        names.add(token.text());
      }
    }
  }
}
