package dev.thrush.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.Fixture;
import dev.thrush.analysis.Finding;
import dev.thrush.analysis.Workspace;
import dev.thrush.ide.Document;
import dev.thrush.ide.Edits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ActionsTest {
  @Test
  void missingEquationsAreAdded() {
    assertFirstFix(
        """
        size :: Maybe Int -> Int
        size Nothing = 0
        -- <
        """,
        """
        size :: Maybe Int -> Int
        size Nothing = 0
        size (Just _) = _
        """);
  }

  @Test
  void missingAlternativesLineUp() {
    assertFirstFix(
        """
        sign :: Ordering -> Int
        sign o = case o of LT -> 0 -- low
        --       ^
        """,
        """
        sign :: Ordering -> Int
        sign o = case o of LT -> 0 -- low
                           EQ -> _
                           GT -> _
        """);
  }

  @Test
  void missingMethodsFollowTheMinimalPragma() {
    assertFirstFix(
        """
        data C = C deriving Eq
        instance Ord C
        --       ^
        """,
        """
        data C = C deriving Eq
        instance Ord C where
          compare = _
        """);
  }

  @Test
  void missingFieldsAreAdded() {
    assertFirstFix(
        """
        data P = P {x :: Int, y :: Int}
        origin :: P
        origin = P {x = 0}
        --       ^
        """,
        """
        data P = P {x :: Int, y :: Int}
        origin :: P
        origin = P {x = 0, y = _}
        """);
  }

  @Test
  void anUnusedImportGoesWithItsLine() {
    assertFirstFix("import Data.List\n-- <\nyes = True", "yes = True\n");
  }

  @Test
  void unusedEntriesGoWithTheirCommas() {
    assertFirstFix(
        """
        import Data.List (nub, sort, union, (\\\\))
        --                ^
        tidy = sort "ba"
        """,
        """
        import Data.List (sort)
        tidy = sort "ba"
        """);
  }

  @Test
  void theInferredSignatureIsAddedAtAnyLevel() {
    assertFirstFix("twice f = f . f\n-- <", "twice :: (a -> a) -> a -> a\ntwice f = f . f\n");
    assertFirstFix(
        """
        n = size
          where size = length "ab"
        --      ^
        """,
        """
        n = size
          where size :: Int
                size = length "ab"
        """);
  }

  @Test
  void aVariableSplitsIntoItsConstructors() {
    assertFirstFix(
        """
        size :: [a] -> Int
        size items = length items
        --   ^
        """,
        """
        size :: [a] -> Int
        size items@[] = length items
        size items@(x : xs) = length items
        """);
  }

  @Test
  void aHoleIsFilledFromScope() {
    assertFirstFix(
        """
        apply :: (a -> b) -> a -> b
        apply f x = _
        --          ^
        """,
        """
        apply :: (a -> b) -> a -> b
        apply f x = f x
        """);
  }

  @Test
  void aNameIsImportedFromTheWorkspace() {
    assertFirstFix(
        """
        module Test where
        yard = metre
        --     ^
        -- file: Units.hs
        module Units where
        metre = 1.0
        """,
        """
        module Test where

        import Units (metre)
        yard = metre
        """);
  }

  @Test
  void editsKeepCarriageReturnsAndBirdTracks() {
    assertEquals(
        "module Test where\r\n\r\nimport Data.Maybe (fromJust)\r\nn = fromJust (Just 'a')\r\n",
        repaired("Test.hs", "module Test where\r\nn = fromJust (Just 'a')\r\n"));
    assertEquals(
        "Prose.\n\n"
            + "> module Test where\n"
            + "> import Data.List\n"
            + "> import Data.Maybe (fromJust)\n"
            + "> n = fromJust (Just 'a')\n",
        repaired(
            "Test.lhs",
            "Prose.\n\n> module Test where\n> import Data.List\n> n = fromJust (Just 'a')\n"));
  }

  @Test
  void nothingIsOfferedThatWouldLeaveTheErrorOrAddOne() {
    Fixture fixture = Fixture.of("cast :: a -> b\ncast x = const x (x x)");
    var document = new Document(fixture.view());
    for (Fix fix : Repairs.of(document, fixture.errors().getLast(), Duration.ofMinutes(1))) {
      assertTrue(
          Fixture.of(Edits.applied(document, fix.edits())).errors().size()
              < fixture.errors().size(),
          fix.title());
    }
    Fixture hopeless = Fixture.of("answer :: Int\nanswer = somethingNobodyHasWritten 1 2");
    assertEquals(
        List.of(),
        Repairs.of(
            new Document(hopeless.view()), hopeless.errors().getFirst(), Duration.ofMinutes(1)));
  }

  private static String repaired(String name, String text) {
    Workspace workspace = Fixture.newWorkspace();
    workspace.open(Fixture.path(name), text);
    var document = new Document(workspace.snapshot().view(Fixture.path(name)));
    Finding error =
        document.view().diagnostics().stream().filter(Finding::isError).findFirst().orElseThrow();
    return Edits.applied(
        document, Repairs.of(document, error, Duration.ofMinutes(1)).getFirst().edits());
  }

  /** Applies the first fix of a finding at the marker, or else the first refactoring there. */
  private static void assertFirstFix(String source, String expected) {
    Fixture fixture = Fixture.of(source, "-Wunused-imports", "-Wincomplete-patterns");
    var document = new Document(fixture.view());
    List<Fix> fixes = new ArrayList<>();
    for (Finding finding : fixture.diagnostics()) {
      if (finding.range().touches(fixture.marker().offset())) {
        fixes.addAll(
            finding.isError()
                ? Repairs.of(document, finding, Duration.ofMinutes(1))
                : WarningFixes.of(document, finding));
      }
    }
    fixes.addAll(Refactorings.at(document, fixture.marker().offset()));
    assertFalse(fixes.isEmpty(), "no fix");
    assertEquals(expected, Edits.applied(document, fixes.getFirst().edits()));
  }
}
