package dev.thrush.ide.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import dev.thrush.ide.Document;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OutlineTest {
  @Test
  void symbolsNestAndSurviveABrokenDeclaration() {
    Document document =
        document(
            """
            data Shape = Circle {radius :: Double} | Dot
            class Drawn a where
              draw :: a -> String
            instance Drawn Shape where
              draw _ = ""
            broken x = (x +
            area shape = half
              where half = 0.5
            """);
    assertEquals(
        "Shape[Circle[radius] Dot] Drawn[draw] Drawn Shape[draw] broken area[half]",
        describe(new Outline(document).symbols()));
  }

  @Test
  void aSearchPutsTheClosestNamesFirst() {
    Fixture fixture =
        Fixture.of(
            """
            readParts = 1
            unrelated = 2
            -- file: Other.hs
            module Other where
            data Parser = Pure
            """);
    assertEquals(
        List.of("Parser", "readParts"),
        Outline.search(fixture.snapshot(), "par").stream().map(Outline.Hit::name).toList());
  }

  @Test
  void importsCommentsAndBlocksFold() {
    Document document =
        document(
            """
            import Data.List
            import Data.Char
            -- one
            -- two
            main = do
              print 1
              case () of
                _ -> print 2
            """);
    assertEquals(
        List.of(
            new Folds.Fold(0, 1, Folds.Sort.IMPORTS),
            new Folds.Fold(2, 3, Folds.Sort.COMMENT),
            new Folds.Fold(4, 7, Folds.Sort.CODE),
            new Folds.Fold(6, 7, Folds.Sort.CODE)),
        Folds.of(document));
  }

  @Test
  void aSelectionGrowsByFixity() {
    Document document = document("n = 1 + 2 * 3");
    assertEquals(
        List.of("2", "2 * 3", "1 + 2 * 3"),
        Selections.at(document, 8).stream().limit(3).map(document.text()::slice).toList());
  }

  private static String describe(List<Symbol> symbols) {
    return symbols.stream()
        .map(symbol ->
            symbol.name()
                + (symbol.children().isEmpty() ? "" : "[" + describe(symbol.children()) + "]"))
        .collect(Collectors.joining(" "));
  }

  private static Document document(String source) {
    return new Document(Fixture.of(source).view());
  }
}
