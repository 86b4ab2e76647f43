package dev.thrush.check.derive;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class DerivingTest {
  @Test
  void contextsAreInferredTogether() {
    assertDiagnostics(
        """
        data Rose a b = Rose a (Branches a b) deriving Eq
        data Branches a b = Branches [Rose a b] deriving Eq
        same :: Rose Int (Int -> Int) -> Bool
        same tree = tree == tree
        wrong :: Rose (Int -> Int) Int -> Bool
        wrong tree = tree == tree
        --                ^ GHC-39999
        """);
  }

  @Test
  void aFieldWithoutAnInstanceIsNamed() {
    assertDiagnostics(
        """
        data Button = Button String (IO ()) deriving Show
        --                                           ^ GHC-39999 field of type `IO ()` in `Button`
        label = show (Button "" (pure ()))
        """);
  }

  @Test
  void aSuperclassMustBeThere() {
    assertDiagnostics(
        """
        data Rank = Low | High deriving Ord
        --                              ^ GHC-39999 superclass of `Ord`
        """);
  }

  @Test
  void anEnumerationHasNoFields() {
    assertDiagnostics(
        """
        data Step = Stay | Move Int deriving Enum
        --                                   ^ GHC-30750
        """);
  }

  @Test
  void aFunctorFollowsItsLastParameter() {
    assertDiagnostics(
        """
        data Later r a = Later ((a -> r) -> r) [(a, Int)] deriving Functor
        data Test a = Test (a -> Bool) deriving Functor
        --                                      ^ GHC-16437 function's argument
        """);
  }

  @Test
  void aFunctorNeedsAParameter() {
    assertDiagnostics(
        """
        data Unit = Unit deriving Functor
        --                        ^ GHC-62016
        """);
  }

  @Test
  void aGadtNeedsAStandaloneDeclaration() {
    assertDiagnostics(
        """
        {-# LANGUAGE GADTs #-}
        data Term a where
          Number :: Int -> Term Int
          deriving Eq
        --         ^ GHC-16437 standalone
        deriving instance Show (Term a)
        """);
  }

  @Test
  void aStandaloneContextMustSuffice() {
    assertDiagnostics(
        """
        data Box a = Box a
        deriving instance Eq (Box a)
        --                ^ GHC-39999 its context does not give
        """);
  }

  @Test
  void aNewtypeReusesItsRepresentation() {
    assertDiagnostics(
        """
        import Control.Monad.State
        newtype Counter a = Counter (State Int a) deriving (Functor, Applicative, Monad, MonadState Int)
        tick :: Counter ()
        tick = modify (+ 1)
        """);
  }

  @Test
  void aMethodMustBeCoercible() {
    assertDiagnostics(
        """
        class Lifts a where
          lifted :: f a -> f a
        instance Lifts Int where
          lifted = id
        newtype Age = Age Int deriving Lifts
        --                             ^ GHC-18872 `lifted`
        """);
  }

  @Test
  void viaNeedsTheSameRepresentation() {
    assertDiagnostics(
        """
        {-# LANGUAGE DerivingVia #-}
        import Data.Monoid
        newtype Score = Score Int deriving Semigroup via Sum Int
        newtype Flag = Flag Bool deriving Semigroup via Sum Int
        --                                ^ GHC-18872
        """);
  }

  @Test
  void anyClassNeedsWhatTheDefaultsDo() {
    assertDiagnostics(
        """
        {-# LANGUAGE DeriveAnyClass, DefaultSignatures #-}
        class Describe a where
          describe :: a -> String
          default describe :: Show a => a -> String
          describe = show
        data Shown = Shown deriving (Show, Describe)
        data Hidden = Hidden deriving Describe
        --                            ^ GHC-39999 default of `describe`
        """);
  }

  @Test
  void genericGivesTheRealRepresentation() {
    assertDiagnostics(
        """
        import GHC.Generics
        data Result a = Failed | Passed Int a deriving Generic
        payload :: Rep (Result a) x -> [a]
        payload (M1 (R1 (M1 (_ :*: M1 (K1 value))))) = [value]
        payload _ = []
        """);
  }

  @Test
  void aContextIsInferredThroughSynonyms() {
    assertDiagnostics(
        """
        type Same a = a
        newtype Both a b = Both (Same a, Same b) deriving Show
        """);
  }

  @Test
  void otherClassesAreNotDerived() {
    assertDiagnostics(
        """
        data Money = Cents Int | Free deriving Num
        --                                     ^ GHC-00158
        """);
  }
}
