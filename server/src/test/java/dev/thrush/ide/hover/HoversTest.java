package dev.thrush.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.Fixture;
import dev.thrush.ide.Document;
import org.junit.jupiter.api.Test;

class HoversTest {
  @Test
  void localsShowTheirTypes() {
    assertHover(
        """
        keys table = [k | (k, True) <- table]
        --                             ^ table :: [(a, Bool)]
        --                 ^ k :: a
        -- < keys :: [(a, Bool)] -> [a]
        """);
  }

  @Test
  void aGeneralFunctionAlsoShowsItsTypeAtThisUse() {
    assertHover(
        """
        size = length "four"
        --     ^ length :: Foldable t => t a -> Int
        --     ^ Here: `String -> Int`
        --     ^ A method of `Foldable`, defined in `Data.Foldable` (base), imported from `Prelude`
        """);
  }

  @Test
  void typesShowTheirKindsAndDefinitions() {
    assertHover(
        """
        data Tree a = Leaf | Node (Tree a) a
        --   ^ Tree :: Type -> Type
        --   ^ data Tree a = Leaf | Node (Tree a) a
        type Forest a = [Tree a]
        --   ^ type Forest a = [Tree a]
        class Eq a => Sized a where
        --            ^ class Eq a => Sized a where
        --            ^   size :: a -> Int
          size :: a -> Int
        """);
  }

  @Test
  void anOperatorShowsItsFixityAndTheWholeExpression() {
    assertHover(
        """
        greeting name = "hello " ++ name
        --                       ^ `infixr 5`
        --                       ^ "hello " ++ name :: String
        """);
  }

  @Test
  void aBracketShowsWhatItEncloses() {
    assertHover(
        """
        pair = ('a', [True])
        --     ^ ('a', [True]) :: (Char, [Bool])
        --                ^ [True] :: [Bool]
        """);
  }

  @Test
  void haddockCommentsComeFromTheDefiningModule() {
    assertHover(
        """
        import Shapes
        --     ^ Flat figures.
        big = area (Square 3)
        --    ^ The area.
        --          ^ Four equal sides.
        -- file: Shapes.hs
        -- | Flat figures.
        module Shapes where
        data Shape
          = Square Double -- ^ Four equal sides.
        -- | The area.
        area :: Shape -> Double
        area (Square side) = side * side
        """);
  }

  @Test
  void aBrokenDeclarationKeepsItsTypes() {
    assertHover(
        """
        shout :: String -> String
        shout word = reverse (word ++
        --    ^ word :: String
        loud = shout "hey"
        -- < loud :: String
        """);
  }

  @Test
  void aMethodOfAnInstanceShowsItsTypeThere() {
    assertHover(
        """
        data Coin = Coin
        instance Show Coin where
          show _ = "coin"
        --^ Here: `Coin -> String`
        """);
  }

  @Test
  void blanksAndCommentsShowNothing() {
    Fixture fixture =
        Fixture.of(
            """
            one = id   1 -- one
            --        ^
            --               ^
            """);
    var hovers = new Hovers(new Document(fixture.view()));
    fixture.markers().forEach(marker -> assertNull(hovers.at(marker.offset())));
  }

  @Test
  void aSelectionHasTheTypeOfTheSmallestExpressionAroundIt() {
    Fixture fixture =
        Fixture.of(
            """
            evens = filter even [1 :: Int, 2]
            --      ^^^^^^^^^^^^
            """);
    assertEquals(
        "[Int] -> [Int]",
        new Hovers(new Document(fixture.view())).typeOf(fixture.marker().range()).type());
  }

  @Test
  void aDeprecationCannotCarryMarkup() {
    Fixture fixture =
        Fixture.of(
            """
            {-# DEPRECATED old "<b>see</b> [this](command:quit)" #-}
            old = True
            -- <
            """);
    String markdown =
        new Hovers(new Document(fixture.view())).at(fixture.marker().offset()).markdown();
    assertTrue(markdown.contains("\\<b\\>see\\</b\\> \\[this\\](command:quit)"), markdown);
  }

  /** Each marker holds one line of the hover above it. */
  private static void assertHover(String source) {
    Fixture fixture = Fixture.of(source);
    for (Fixture.Marker marker : fixture.markers()) {
      HoverText hover = new Hovers(new Document(fixture.view(marker.file()))).at(marker.offset());
      assertNotNull(hover, marker.text());
      assertTrue(
          hover.plainText().lines().anyMatch(marker.text()::equals),
          () -> marker.text() + " is not in\n" + hover.plainText());
    }
  }
}
