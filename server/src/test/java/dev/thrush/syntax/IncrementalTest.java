package dev.thrush.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalTest {
  private static final String PLAIN =
      """
      {-# LANGUAGE LambdaCase #-}
      -- | Stacks.
      module Stack (Stack (..), push) where

      import Data.List (sort)
      import qualified Data.Map as Map

      data Stack a = Stack { items :: [a], size :: !Int }
        deriving (Eq, Show)

      {- Two equations,
         one declaration. -}
      push :: a -> Stack a -> Stack a
      push x (Stack [] _) = Stack [x] 1
      push x s = s { items = x : items s }

      a <+> b = a ++ " \\
        \\" ++ b
      one = 1; two = 2

      class Sized a where
        measure :: a -> Int
        measure _ = 0

      main = do
        line <- getLine
        let n = length line
        if n > 0 then print n else case line of
          [] -> pure ()
        where
      \tspare = 'x'
      """;

  private static final String PREPROCESSED =
      """
      {-# LANGUAGE CPP #-}
      module Twice where
      #define TWICE(x) (x + x)
      #define LIMIT 10
      #if LIMIT > 5
      import Data.List
      #else
      import Data.Char
      #endif

      small n = n < LIMIT
      small _ = False
      double n = TWICE(n) /* both */ + TWICE(
        1)
      #ifdef SLOW
      speed = 1
      #endif
      other = let x = 1 in x
      """;

  private static final List<String> SNIPPETS =
      List.of(
          "\n",
          "\n\n",
          " ",
          "  ",
          "\t",
          "\r\n",
          "{-",
          "-}",
          "--",
          "\"",
          "'",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ";",
          ",",
          "=",
          "|",
          "::",
          "->",
          "\\",
          "x",
          "push ",
          "Stack",
          " where ",
          " do ",
          " let ",
          " in ",
          "import A\n",
          "data ",
          "\nnew = 1\n",
          "{-# LANGUAGE MagicHash #-}\n",
          "#",
          "\n#if 0\n",
          "\n#endif\n",
          "LIMIT",
          "TWICE(",
          "/*",
          "*/",
          "> ",
          "\uD83D\uDE00");

  @Test
  void aBodyEditParsesOneDeclarationAndKeepsTheRest() {
    assertEquals(List.of("main"), renewed(PLAIN, "getLine", "getContents"));
    assertEquals(List.of("push"), renewed(PLAIN, "[x] 1", "[x] 2"));
  }

  @Test
  void linesAndCommentsBetweenDeclarationsParseNone() {
    assertEquals(List.of(), renewed(PLAIN, "class Sized", "\n-- Things with a size.\nclass Sized"));
    assertEquals(List.of(), renewed(PLAIN, "Two equations", "Some equations"));
    assertEquals(List.of(), renewed(PLAIN, "two = 2", "two = 2 -- a pair"));
    assertEquals(List.of(), renewed(PLAIN, "Stacks.", "Stacks of things."));
  }

  @Test
  void aNewDeclarationLeavesItsNeighboursThoughItStartsAlike() {
    assertEquals(List.of("main2"), renewed(PLAIN, "main = do", "main2 = 0\nmain = do"));
  }

  @Test
  void anEditUnderCppKeepsDeclarationsThatUseMacros() {
    assertEquals(List.of("other"), renewed(PREPROCESSED, "x = 1", "x = 12"));
    assertEquals(List.of("small"), renewed(PREPROCESSED, "n < LIMIT", "n <= LIMIT"));
  }

  @Test
  void anEditInAHugeModuleParsesOneDeclaration() {
    StringBuilder source = new StringBuilder();
    for (int index = 0; index < 25_000; index++) {
      source
          .append("f")
          .append(index)
          .append(" :: Int -> Int\nf")
          .append(index)
          .append(" x = x + ")
          .append(index)
          .append('\n');
    }
    assertEquals(List.of("f12345"), renewed(source.toString(), "x + 12345", "x * 12345"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "indented", "braces", "preprocessed", "literate"})
  void anyEditsGiveWhatAFreshParseGives(String style) {
    String source =
        switch (style) {
          case "indented" -> PLAIN.indent(2);
          case "braces" ->
              "module M where {\n"
                  + "import A;\n"
                  + "f 0 = 1;\n"
                  + "f n = do { a; b }\n"
                  + ";data T = T {\n"
                  + "x :: Int };\n"
                  + "g = 2 }\n";
          case "preprocessed" -> PREPROCESSED;
          case "literate" ->
              "Prose.\n\n" + PLAIN.replaceAll("(?m)^", "> ").replace("> \n", "\nMore.\n\n");
          default -> PLAIN;
        };
    ParseOptions options =
        ParseOptions.DEFAULT.forFile(style.equals("literate") ? "M.lhs" : "M.hs");
    for (int seed = 0; seed < Integer.getInteger("seeds", 50); seed++) {
      Random random = new Random(seed);
      ParsedModule module = ParsedModule.parse(SourceText.of(source), options);
      for (int step = 0; step < 8; step++) {
        String before = module.text().text();
        TextEdit edit = randomEdit(before, random);
        module = module.edit(edit);
        assertEquals(
            Parses.everything(ParsedModule.parse(module.text(), options)),
            Parses.everything(module),
            () -> edit + " in\n" + before);
      }
    }
  }

  private static TextEdit randomEdit(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    if (random.nextInt(4) == 0) {
      start = text.lastIndexOf('\n', start) + 1;
    }
    int end =
        Math.min(
            text.length(),
            start + (random.nextBoolean() ? 0 : random.nextInt(random.nextBoolean() ? 3 : 40)));
    int copied = random.nextInt(text.length() + 1);
    String replacement =
        switch (random.nextInt(5)) {
          case 0 -> "";
          case 1 -> text.substring(copied, Math.min(text.length(), copied + 30));
          default -> SNIPPETS.get(random.nextInt(SNIPPETS.size()));
        };
    return new TextEdit(new TextRange(start, end), replacement);
  }

  /**
   * The first words of the declarations that a replacement gives new trees; the header must stay.
   */
  private static List<String> renewed(String source, String old, String replacement) {
    ParsedModule before = Parses.parse(source);
    int start = source.indexOf(old);
    ParsedModule after =
        before.edit(new TextEdit(new TextRange(start, start + old.length()), replacement));
    assertSame(before.header(), after.header());
    List<String> renewed =
        after.declarations().stream()
            .filter(declaration -> before.indexOf(declaration.span().anchor()) < 0)
            .map(
                declaration -> after.text().slice(after.range(declaration.span())).split(" ", 2)[0])
            .toList();
    assertEquals(renewed.size(), after.parsedDeclarations());
    return renewed;
  }
}
