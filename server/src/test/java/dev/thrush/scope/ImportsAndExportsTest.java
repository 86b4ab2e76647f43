package dev.thrush.scope;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class ImportsAndExportsTest {
  @Test
  void anImportListBringsOnlyWhatItNames() {
    assertDiagnostics(
        """
        import Data.List (sort)
        tidy = nub (sort "ba")
        --     ^ GHC-88464 `Data.List` exports it, but the import does not list it
        """);
  }

  @Test
  void aBadItemIsOneErrorHoweverOftenItIsUsed() {
    assertDiagnostics(
        """
        import Data.List (srot)
        --                ^ GHC-61689 did you mean `sort`?
        twice = srot (srot "ba")
        """);
  }

  @Test
  void aConstructorIsImportedWithItsType() {
    assertDiagnostics(
        """
        import Data.Monoid (getSum)
        import Data.Maybe (Just)
        --                 ^ GHC-35373 `Maybe(Just)`
        """);
  }

  @Test
  void hidingANameHidesTheConstructorOfThatSpelling() {
    assertDiagnostics(
        """
        import Prelude hiding (Just)
        data Answer = Just Int
        answer = Just 42
        """);
  }

  @Test
  void aQualifiedImportNeedsItsQualifier() {
    assertDiagnostics(
        """
        import qualified Data.Map as Map
        none = empty
        --     ^ GHC-88464 is in scope only as `Map.empty`
        one = Data.Map.singleton 'a' 'b'
        --    ^ GHC-76037 but `Map.singleton` is
        """);
  }

  @Test
  void aClashIsAnErrorOnlyWhereTheNameIsUsed() {
    assertDiagnostics(
        """
        module Test where
        lines = 'a'
        mine = Test.lines
        which = lines
        --      ^ GHC-87543 defined in this module or the one imported from `Prelude`
        """);
  }

  @Test
  void anExportListHidesTheRest() {
    assertDiagnostics(
        """
        import Shape
        dot = Circle 0
        box = Square 1
        --    ^ GHC-88464
        -- file: Shape.hs
        module Shape (Shape (Circle)) where
        data Shape = Circle Int | Square Int
        """);
  }

  @Test
  void aModuleExportLeavesOutWhatIsOnlyQualified() {
    assertDiagnostics(
        """
        import Both
        sorted = sort "ba"
        code = ord 'a'
        --     ^ GHC-88464
        -- file: Both.hs
        module Both (module X) where
        import Data.List as X
        import qualified Data.Char as X
        """);
  }

  @Test
  void twoExportsMayNotShareAName() {
    assertDiagnostics(
        """
        module Test (Map.filter, filter, Colour (Nothing)) where
        --                       ^ GHC-69158
        --                                       ^ GHC-88993 belongs to `Maybe`
        import qualified Data.Map as Map
        data Colour = Red
        """);
  }

  @Test
  void aBundledPatternSynonymComesWithItsType() {
    assertDiagnostics(
        """
        import Nat (Nat (..))
        zero = Zero
        -- file: Nat.hs
        {-# LANGUAGE PatternSynonyms #-}
        module Nat (Nat (Zero)) where
        newtype Nat = Nat Int
        pattern Zero = Nat 0
        """);
  }

  @Test
  void aMainModuleMustExportMain() {
    assertDiagnostics(
        """
        module Main (other) where
        --     ^ GHC-67120 must export `main`
        main = other
        other = putStrLn "hello"
        """);
  }

  @Test
  void namesBelowASpliceAreUnknownAndThoseAboveItAreNot() {
    assertDiagnostics(
        """
        {-# LANGUAGE TemplateHaskell #-}
        early = late
        --      ^ GHC-76037 below a declaration splice
        pure []
        -- < unchecked
        generated :: Int
        late = (generated, unsigned)
        """);
  }

  @Test
  void aNameThatComesBackThroughABootFileIsStillOneName() {
    assertDiagnostics(
        """
        module Test (size) where
        import Other
        size :: Int
        size = size + Other.size
        -- file: Test.hs-boot
        module Test where
        size :: Int
        -- file: Other.hs
        module Other (size) where
        import {-# SOURCE #-} Test
        """);
  }

  @Test
  void aBrokenImportListExcusesOnlyItsModulesNames() {
    assertDiagnostics(
        """
        import Data.List (sort, 1)
        --                      ^ GHC-58481
        tidy = nub (nowhere "ba")
        --          ^ GHC-88464
        """);
  }
}
