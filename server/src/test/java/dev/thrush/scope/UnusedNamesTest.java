package dev.thrush.scope;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class UnusedNamesTest {
  @Test
  void aBindingThatOnlyUnusedOnesUseIsUnused() {
    assertDiagnostics(
        """
        module Test (answer) where
        answer = let seed = 'a'; spare = seed; _kept = 'b' in helper
        --           ^ unused-local-binds
        --                       ^ unused-local-binds
        helper = 'c'
        ping = pong
        -- < unused-top-binds
        pong = ping
        -- < unused-top-binds
        """,
        "-Wunused-binds");
  }

  @Test
  void derivedCodeUsesTheConstructorsThatItNames() {
    assertDiagnostics(
        """
        module Test (Shown, Compared) where
        data Shown = Shown {shown :: Int} deriving Show
        data Compared = Plain | Holding Int deriving Eq
        --              ^ unused-top-binds
        """,
        "-Wunused-top-binds");
  }

  @Test
  void aUseIsCreditedToOneImport() {
    assertDiagnostics(
        """
        import Data.List (map)
        -- < unused-imports
        import Data.Char (chr, ord)
        --                ^ unused-imports `chr`
        import Data.Maybe ()
        codes = map ord
        """,
        "-Wunused-imports");
  }

  @Test
  void aWildcardExcusesItsVariablesAndAPunDoesNot() {
    assertDiagnostics(
        """
        {-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
        data Point = Point {x, y, z :: Int}
        depth Point {x, ..} = z
        --           ^ unused-matches
        """,
        "-Wunused-matches",
        "-Wname-shadowing");
  }

  @Test
  void shadowingNamesWhatIsHidden() {
    assertDiagnostics(
        """
        outer id = \\id -> id
        --    ^ name-shadowing imported from `Prelude`
        --          ^ name-shadowing bound further out
        """,
        "-Wname-shadowing");
  }

  @Test
  void aDeprecationShowsInImportersOnly() {
    assertDiagnostics(
        """
        import Old
        still = old
        --      ^ deprecations use new
        -- file: Old.hs
        module Old where
        {-# DEPRECATED old "use new" #-}
        old = 'a'
        new = old
        """,
        "-Wdeprecations");
  }

  @Test
  void anUnusedVariableThatHidesAnotherWasMeantToCompare() {
    assertDiagnostics(
        """
        find key table = [value | (key, value) <- table]
        --                         ^ name-shadowing test it with `==`
        """,
        "-Wname-shadowing");
  }

  @Test
  void anInstanceAwayFromItsClassAndTypeIsAnOrphan() {
    assertDiagnostics(
        """
        newtype Mine = Mine Int
        instance Show (Mine -> a) where show _ = "mine"
        instance Eq (a -> b) where _ == _ = False
        --       ^ orphans
        """,
        "-Worphans");
  }
}
