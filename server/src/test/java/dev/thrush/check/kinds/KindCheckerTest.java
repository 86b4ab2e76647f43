package dev.thrush.check.kinds;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class KindCheckerTest {
  @Test
  void kindArgumentsAreNotCountedAmongTooManyArguments() {
    assertDiagnostics(
        """
        type Count = Int Bool @Bool @Bool
        --           ^ GHC-83865 takes no type arguments, but is given one
        """);
  }

  @Test
  void aMissingArgumentIsOneError() {
    assertDiagnostics(
        """
        size :: Maybe -> Int
        --      ^ GHC-83865 `Maybe` is missing one type argument
        size Nothing = 0
        size (Just _) = 1
        """);
  }

  @Test
  void anExtraArgumentIsCounted() {
    assertDiagnostics(
        """
        name :: Maybe Int Bool
        --      ^ GHC-83865 `Maybe` takes one type argument, but is given two
        name = undefined
        """);
  }

  @Test
  void aClassIsNotAType() {
    assertDiagnostics(
        """
        double :: Num -> Int
        --        ^ GHC-83865 `Num` is a class
        double = undefined
        """);
  }

  @Test
  void aTypeIsNotAClass() {
    assertDiagnostics(
        """
        same :: Bool => Int
        --      ^ GHC-83865 `Bool` is a type
        same = 1
        """);
  }

  @Test
  void anInstanceMayNeedFewerArguments() {
    assertDiagnostics(
        """
        data Grid a = Grid [[a]]
        instance Functor (Grid a) where
        --                ^ GHC-83865 one type argument too many
          fmap = undefined
        """);
  }

  @Test
  void aKindCannotContainItself() {
    assertDiagnostics(
        """
        type Twice f = f f
        --               ^ GHC-27958 contain itself
        """);
  }

  @Test
  void anUnliftedTypeDoesNotFitInAList() {
    assertDiagnostics(
        """
        {-# LANGUAGE MagicHash #-}
        import GHC.Exts
        raw :: [Int#]
        --      ^ GHC-83865 `Int#` is unlifted
        raw = undefined
        """);
  }

  @Test
  void signaturesAreGeneralisedOverKinds() {
    assertDiagnostics(
        """
        import Data.Proxy
        count :: Proxy a -> Int
        count _ = 1
        total = count (Proxy :: Proxy Int) + count (Proxy :: Proxy Maybe)
        """);
  }

  @Test
  void kindsDefaultToTypeWithoutPolyKinds() {
    assertDiagnostics(
        """
        {-# LANGUAGE NoPolyKinds #-}
        data Tag a = Tag
        tag :: Tag Maybe
        --         ^ GHC-83865
        tag = Tag
        """);
  }

  @Test
  void promotedListsHoldOneKind() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds #-}
        import Data.Proxy
        mixed :: Proxy [1, "two"]
        --                 ^ GHC-83865 has kind `Symbol`
        mixed = Proxy
        """);
  }

  @Test
  void aTupleIsAConstraintIfItsElementsAre() {
    assertDiagnostics(
        """
        type Printable a = (Eq a, Show a)
        shown :: Printable a => a -> String
        shown x = show (x == x, x)
        """);
  }

  @Test
  void aRequiredKindArgumentFixesLaterOnes() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds #-}
        import Data.Kind
        data Tagged k (a :: k) = Tagged
        good :: Tagged Bool True
        good = Tagged
        bad :: Tagged Bool Int
        --                 ^ GHC-83865 `Int` has kind `Type`, but `Bool`
        bad = Tagged
        """);
  }

  @Test
  void aKindApplicationNeedsAVariable() {
    assertDiagnostics(
        """
        import Data.Kind
        value :: Maybe @Type Int
        --       ^ GHC-20967
        value = Nothing
        """);
  }

  @Test
  void familiesReduceInKinds() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds, TypeFamilies #-}
        type family Index a where
          Index Int = Bool
        data At a (i :: Index a) = At
        at :: At Int True
        at = At
        """);
  }

  @Test
  void aVariableFollowsThoseInItsKind() {
    assertDiagnostics(
        """
        import Data.Proxy
        wrong :: forall a k. Proxy (a :: k) -> ()
        --       ^ GHC-97739 `k` must be bound before
        wrong _ = ()
        """);
  }

  @Test
  void aWildcardCannotBeAField() {
    assertDiagnostics(
        """
        data Box = Box _
        --             ^ GHC-65507
        """);
  }

  @Test
  void linearityIsUncheckedOnce() {
    assertDiagnostics(
        """
        {-# LANGUAGE LinearTypes #-}
        keep :: a %1 -> a
        --         ^ unchecked linearity
        keep x = x
        again :: a %1 -> a
        again x = x
        """);
  }
}
