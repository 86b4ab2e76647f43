package dev.thrush.check.infer;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

/**
 * The typing of the terms that extensions add. Each case has one use that is right and one wrong.
 */
class ExtensionsTest {
  @Test
  void aTypeAbstractionNamesAVariable() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeAbstractions #-}
        second :: forall a b. a -> b -> b
        second @_ @t _ y = (y :: t)
        wrong :: forall a b. a -> b -> b
        wrong @t _ y = const y (y :: t)
        --                      ^ GHC-25897
        ranked :: (forall a. a -> a) -> Bool
        ranked f = f True
        used = ranked (\\ @t x -> (x :: t))
        """);
  }

  @Test
  void aRequiredTypeArgumentIsPassedLikeAValue() {
    assertDiagnostics(
        """
        {-# LANGUAGE RequiredTypeArguments, ExplicitNamespaces #-}
        parse :: forall a -> Read a => String -> a
        parse t text = (read text :: t)
        same :: forall a -> a -> a
        same (type t) x = (x :: t)
        number :: Int
        number = parse Int "1" + same (type Int) 2
        optional = same (Maybe Bool) (Just True)
        wrong = same Bool 'x'
        --                ^ GHC-83865
        """);
  }

  @Test
  void everyAlternativeOfAnOrPatternHasOneType() {
    assertDiagnostics(
        """
        {-# LANGUAGE OrPatterns #-}
        ends (LT; GT) = True
        mixed (LT; Nothing) = True
        --         ^ GHC-83865
        """);
  }

  @Test
  void aQualifiedDoUsesTheOperatorsOfItsModule() {
    assertDiagnostics(
        """
        {-# LANGUAGE QualifiedDo #-}
        import qualified Join
        text :: String
        text = Join.do { "a"; "b" }
        wrong = Join.do { True; "b" }
        --                ^ GHC-83865
        -- file: Join.hs
        module Join where
        (>>) :: String -> String -> String
        (>>) = (++)
        """);
  }

  @Test
  void rebindableSyntaxUsesWhatIsInScope() {
    assertDiagnostics(
        """
        {-# LANGUAGE RebindableSyntax #-}
        import Prelude hiding (fromInteger)
        fromInteger :: Integer -> Char
        fromInteger _ = 'n'
        letter :: Char
        letter = 7
        chosen = if True then 'a' else 'b'
        --       ^ GHC-76037 ifThenElse
        """);
  }

  @Test
  void anArrowCommandIsCheckedAgainstItsArrow() {
    assertDiagnostics(
        """
        {-# LANGUAGE Arrows #-}
        import Control.Arrow
        twice :: Arrow a => a Int Int -> a Int Int
        twice f = proc x -> do { y <- f -< x; f -< y }
        choose :: Arrow a => a Bool Int
        choose = proc b -> if b then returnA -< 1 else returnA -< 0
        --                 ^ GHC-39999 ArrowChoice
        """);
  }

  @Test
  void aRecursiveDoNeedsMonadFixOnlyWhenItRecurses() {
    assertDiagnostics(
        """
        {-# LANGUAGE RecursiveDo #-}
        plain, knot :: Monad m => m [Int]
        plain = mdo { xs <- pure [1]; pure xs }
        knot = mdo { xs <- pure (1 : xs); pure xs }
        --     ^ GHC-39999 MonadFix
        """);
  }

  @Test
  void independentStatementsNeedOnlyApplicative() {
    assertDiagnostics(
        """
        {-# LANGUAGE ApplicativeDo #-}
        apart, chained :: Applicative f => (Int -> f Int) -> f Int
        apart f = do { x <- f 1; y <- f 2; return (x + y) }
        chained f = do { x <- f 1; y <- f x; pure y }
        --               ^ GHC-39999 Monad
        """);
  }

  @Test
  void aDotSelectsAFieldByTheRecordsType() {
    assertDiagnostics(
        """
        {-# LANGUAGE OverloadedRecordDot, DuplicateRecordFields #-}
        data Pet = Pet {name :: String}
        data Owner = Owner {name :: Char, pet :: Pet}
        both :: Owner -> String
        both owner = owner.name : owner.pet.name
        age :: Pet -> Int
        age animal = animal.age
        --           ^ GHC-39999 no field `age`
        """);
  }

  @Test
  void groupingInAComprehensionMakesListsOfItsVariables() {
    assertDiagnostics(
        """
        {-# LANGUAGE TransformListComp #-}
        import GHC.Exts
        totals :: [(Char, Int)] -> [(Char, Int)]
        totals rows = [(the key, sum n) | (key, n) <- rows, then group by key using groupWith]
        wrong :: [(Char, Int)] -> [Int]
        wrong rows = [n | (key, n) <- rows, then group by key using groupWith]
        --            ^ GHC-83865
        """);
  }

  @Test
  void anUnliftedValueCannotBePolymorphicOrTopLevel() {
    assertDiagnostics(
        """
        {-# LANGUAGE MagicHash #-}
        import GHC.Exts
        next (I# n) = let m = n +# 1# in I# m
        one = 1#
        -- < GHC-48099
        same :: forall r (a :: TYPE r). a -> a
        same x = undefined
        --   ^ GHC-55287
        """);
  }

  @Test
  void aPartialSignatureIsFilledIn() {
    assertDiagnostics(
        """
        {-# LANGUAGE PartialTypeSignatures #-}
        shown :: _ => a -> _
        --       ^ partial-type-signatures `Show a`
        --                 ^ partial-type-signatures `String`
        shown x = show x
        """,
        "-Wpartial-type-signatures");
  }

  @Test
  void aTypedQuotationIsCheckedAndASpliceMayHaveAnyType() {
    assertDiagnostics(
        """
        {-# LANGUAGE TemplateHaskell #-}
        import Language.Haskell.TH
        spliced :: Int
        spliced = $(litE (integerL 1))
        --        ^ unchecked
        typed :: Code Q Int
        typed = [|| 'x' ||]
        --          ^ GHC-83865
        """);
  }
}
