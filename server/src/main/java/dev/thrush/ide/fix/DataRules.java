package dev.thrush.ide.fix;

import com.google.common.collect.ImmutableMap;
import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What people write in a type's declaration that Haskell does not allow there. */
record DataRules(Mistake mistake, Proposals proposals) {
  private static final Map<String, String> SYMBOL_NAMES =
      ImmutableMap.<String, String>builder()
          .put("+", "Plus")
          .put("-", "Minus")
          .put("*", "Times")
          .put("/", "Divide")
          .put("^", "Power")
          .put("<", "Less")
          .put(">", "Greater")
          .put("=", "Equal")
          .put("==", "Equal")
          .put("<=", "LessOrEqual")
          .put(">=", "GreaterOrEqual")
          .put("/=", "NotEqual")
          .put("&&", "And")
          .put("||", "Or")
          .buildOrThrow();

  void propose() {
    Declaration declaration = mistake.declaration();
    List<Token> tokens =
        declaration == null
            ? List.of()
            : mistake.document().lexemes(mistake.document().range(declaration));
    if (tokens.size() < 2
        || !Set.of(TokenKind.DATA, TokenKind.NEWTYPE, TokenKind.TYPE, TokenKind.CLASS)
            .contains(tokens.getFirst().kind())) {
      return;
    }
    Token keyword = tokens.getFirst();
    capitalise(tokens.get(1));
    List<TextEdit> asData =
        keyword.kind() == TokenKind.DATA
            ? List.of()
            : List.of(new TextEdit(keyword.range(), "data"));
    nameAlternatives(tokens, asData);
    replaceLiterals(tokens);
    for (int index = 2; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      TokenKind previous = tokens.get(index - 1).kind();
      if (previous == TokenKind.EQUALS || previous == TokenKind.BAR) {
        addConstructor(tokens.get(1).text(), token, asData);
      }
      if (token.kind() == TokenKind.VARIABLE && token.text().length() > 1) {
        capitalise(token);
      }
      if (token.kind().category() == TokenKind.Category.KEYWORD
          && (previous == TokenKind.OPEN_BRACE || previous == TokenKind.COMMA)) {
        String label =
            NameText.uncapitalised(tokens.get(1).text()) + NameText.capitalised(token.text());
        proposals.add(
            Cost.RECOGNISED,
            "Rename the field to `" + label + "`: `" + token.text() + "` is a keyword",
            new TextEdit(token.range(), label));
      }
    }
  }

  private void capitalise(Token name) {
    if (name.kind() != TokenKind.VARIABLE) {
      return;
    }
    Document document = mistake.document();
    String capitalised = NameText.capitalised(name.text());
    String title =
        "Write `" + capitalised + "`: types and constructors start with a capital letter";
    proposals.add(Cost.RECOGNISED + 1, title, new TextEdit(name.range(), capitalised));
    List<TextEdit> everywhere = new ArrayList<>(List.of(new TextEdit(name.range(), capitalised)));
    for (Declaration declaration : document.parsed().declarations()) {
      if (!document.source(declaration).contains(name.text())) {
        continue;
      }
      for (Node node : document.descendants(declaration)) {
        if (node instanceof TypeSyntax.Variable use
            && use.name().text().equals(name.text())
            && !document.range(use).equals(name.range())) {
          everywhere.add(mistake.replace(use, capitalised));
        }
      }
    }
    proposals.add(Cost.RECOGNISED, title, everywhere);
  }

  /** Operators, strings and keywords cannot be constructors, but they suggest names. */
  private void nameAlternatives(List<Token> tokens, List<TextEdit> asData) {
    List<TextEdit> edits = new ArrayList<>(asData);
    List<String> names = new ArrayList<>();
    for (int index = 3; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      TokenKind previous = tokens.get(index - 1).kind();
      boolean first = previous == TokenKind.EQUALS || previous == TokenKind.BAR;
      String name = first ? constructorFor(token) : null;
      if (name != null) {
        names.add(name);
        edits.add(new TextEdit(token.range(), name));
      } else if (Set.of(TokenKind.THEN, TokenKind.ELSE, TokenKind.OF, TokenKind.IN, TokenKind.DO)
          .contains(token.kind())) {
        edits.add(mistake.margins().remove(token.range()));
      }
    }
    if (!names.isEmpty()) {
      proposals.add(
          Cost.SLIP + 8,
          "Write "
              + Mistake.quoted(String.join(" | ", names))
              + ": each alternative starts with a constructor's name",
          edits);
    }
  }

  private static @Nullable String constructorFor(Token token) {
    boolean quoted = token.kind() == TokenKind.STRING || token.kind() == TokenKind.CHARACTER;
    String text =
        quoted && token.text().length() > 2
            ? token.text().substring(1, token.text().length() - 1)
            : token.text();
    if (SYMBOL_NAMES.containsKey(text)) {
      return SYMBOL_NAMES.get(text);
    }
    boolean word =
        (quoted || token.kind().category() == TokenKind.Category.KEYWORD)
            && text.chars().allMatch(Character::isLetter);
    return word ? NameText.capitalised(text) : null;
  }

  private void replaceLiterals(List<Token> tokens) {
    List<TextEdit> edits = new ArrayList<>();
    for (Token token : tokens) {
      String type =
          Map.of(
                  TokenKind.STRING,
                  "String",
                  TokenKind.CHARACTER,
                  "Char",
                  TokenKind.INTEGER,
                  "Int",
                  TokenKind.FRACTION,
                  "Double")
              .get(token.kind());
      if (type != null) {
        edits.add(new TextEdit(token.range(), type));
      }
    }
    proposals.add(
        Cost.LIKELY - 2,
        "Write the type of each literal instead: a declaration lists types, not values",
        edits);
  }

  private void addConstructor(String type, Token first, List<TextEdit> asData) {
    boolean startsType =
        first.kind().category() == TokenKind.Category.OPENING
            || first.kind() == TokenKind.CONSTRUCTOR;
    if (startsType && NameText.isCapitalised(type)) {
      List<TextEdit> edits = new ArrayList<>(asData);
      edits.add(TextEdit.insertion(first.range().start(), type + " "));
      int cost = first.kind() == TokenKind.OPEN_BRACE ? Cost.RECOGNISED : Cost.LIKELY;
      proposals.add(
          cost,
          (asData.isEmpty() ? "Add" : "Write `data` and add")
              + " the constructor `"
              + type
              + "` before the fields",
          edits);
    }
  }
}
