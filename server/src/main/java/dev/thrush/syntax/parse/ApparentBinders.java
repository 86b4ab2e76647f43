package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Guesses from its tokens alone what a declaration that does not parse was meant to define. */
final class ApparentBinders {
  private ApparentBinders() {}

  static List<Lexeme> of(List<Lexeme> tokens) {
    if (tokens.isEmpty()) {
      return List.of();
    }
    Lexeme first = tokens.getFirst();
    List<Lexeme> names =
        switch (first.kind()) {
          case DATA, NEWTYPE, TYPE, CLASS, PATTERN -> ofTypeDeclaration(tokens);
          case FOREIGN -> labels(tokens);
          case INSTANCE, DERIVING, IMPORT, DEFAULT, OPEN_PRAGMA, INFIX, INFIXL, INFIXR, MODULE ->
              List.of();
          case LET ->
              tokens.size() > 1 && tokens.get(1).kind() != TokenKind.LET
                  ? of(tokens.subList(1, tokens.size()))
                  : List.of();
          default -> isMisspeltKeyword(first) ? ofTypeDeclaration(tokens) : ofBinding(tokens);
        };
    return names.stream().filter(name -> isName(name) && name.qualifier().isEmpty()).toList();
  }

  /** The names that stand before a {@code ::}, as fields, methods and GADT constructors do. */
  static List<Lexeme> labels(List<Lexeme> tokens) {
    List<Lexeme> labels = new ArrayList<>();
    boolean labelling = false;
    for (Lexeme token : tokens.reversed()) {
      if (labelling && isName(token)) {
        labels.add(token);
        labelling = false;
      } else if (token.kind() == TokenKind.DOUBLE_COLON || token.isOperator(":")) {
        labelling = true;
      } else if (token.kind() != TokenKind.CLOSE_PARENTHESIS) {
        labelling = false;
      }
    }
    return labels.reversed();
  }

  /** The constructors that follow an {@code =} or a bar. */
  static List<Lexeme> constructors(List<Lexeme> tokens) {
    List<Lexeme> constructors = new ArrayList<>();
    for (int index = 1; index < tokens.size(); index++) {
      TokenKind before = tokens.get(index - 1).kind();
      if (tokens.get(index).kind() == TokenKind.CONSTRUCTOR
          && (before == TokenKind.EQUALS || before == TokenKind.BAR)) {
        constructors.add(tokens.get(index));
      }
    }
    return constructors;
  }

  private static boolean isMisspeltKeyword(Lexeme first) {
    return List.of("data", "newtype", "type", "class")
        .contains(first.text().toLowerCase(Locale.ROOT));
  }

  private static List<Lexeme> ofTypeDeclaration(List<Lexeme> tokens) {
    int start = 1;
    for (int index = 1;
        index < tokens.size()
            && tokens.get(index).kind() != TokenKind.EQUALS
            && tokens.get(index).kind() != TokenKind.WHERE;
        index++) {
      if (tokens.get(index).kind() == TokenKind.INSTANCE) {
        start = tokens.size();
      } else if (tokens.get(index).kind() == TokenKind.DOUBLE_ARROW
          || tokens.get(index).isWord("family")) {
        start = index + 1;
      }
    }
    Set<Lexeme> names = new LinkedHashSet<>();
    tokens.stream().skip(start).filter(ApparentBinders::isName).findFirst().ifPresent(names::add);
    names.addAll(constructors(tokens));
    names.addAll(labels(tokens));
    return List.copyOf(names);
  }

  private static List<Lexeme> ofBinding(List<Lexeme> tokens) {
    List<Lexeme> variables = new ArrayList<>();
    int depth = 0;
    for (int index = 0; index < tokens.size(); index++) {
      Lexeme token = tokens.get(index);
      TokenKind kind = token.kind();
      if (kind == TokenKind.EQUALS || kind == TokenKind.BAR || kind == TokenKind.DOUBLE_COLON) {
        boolean quoted = index > 2 && tokens.get(1).kind() == TokenKind.BACKQUOTE;
        if (quoted || (tokens.getFirst().kind() != TokenKind.VARIABLE && !variables.isEmpty())) {
          return quoted ? List.of(tokens.get(2)) : variables;
        }
        break;
      }
      depth += token.nesting();
      if (kind == TokenKind.VARIABLE_OPERATOR
          && index == 1
          && (depth == 0
              ? definesOperator(tokens)
              : tokens.getFirst().kind() == TokenKind.OPEN_PARENTHESIS)) {
        return List.of(token);
      }
      if (kind == TokenKind.VARIABLE) {
        variables.add(token);
      }
    }
    return tokens.getFirst().kind() == TokenKind.VARIABLE ? List.of(tokens.getFirst()) : List.of();
  }

  private static boolean definesOperator(List<Lexeme> tokens) {
    return !tokens.get(1).isOperator("==")
        && tokens.stream().anyMatch(token -> token.kind() == TokenKind.EQUALS);
  }

  private static boolean isName(Lexeme token) {
    return token.kind() == TokenKind.VARIABLE
        || token.kind() == TokenKind.CONSTRUCTOR
        || Names.isOperator(token.kind());
  }
}
