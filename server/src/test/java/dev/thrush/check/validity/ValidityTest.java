package dev.thrush.check.validity;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class ValidityTest {
  @Test
  void aDefaultSignatureMayRenameVariablesUnderANestedQuantifier() {
    assertDiagnostics(
        """
        {-# LANGUAGE DefaultSignatures #-}
        class Hoist t where
          hoist :: (forall x. f x -> g x) -> t f -> t g
          default hoist :: Show (t m) => (forall y. m y -> n y) -> t m -> t n
          hoist _ = undefined
        """);
  }

  @Test
  void pragmasAreCheckedNoFurtherThanByGhc() {
    assertDiagnostics(
        """
        {-# LANGUAGE Haskell2010 #-}
        class Sized a where size :: a -> Int
        {-# SPECIALIZE size :: Bool -> Int #-}
        {-# RULES "size" forall (items :: Eq a => [a]). size items = length items #-}
        """);
  }

  @Test
  void aSpecialisedInstanceMustBeACaseOfItsInstance() {
    assertDiagnostics(
        """
        class Sized a
        instance Sized a => Sized [a] where
          {-# SPECIALIZE instance Sized [Int] #-}
          {-# SPECIALIZE instance Sized (Maybe Int) #-}
        --^ GHC-83865 is not a special case
        """);
  }

  @Test
  void aHeaderMayHaveAnyNameButAnExportNeedsOneOfC() {
    assertDiagnostics(
        """
        foreign import ccall "file-io.c answer" answer :: Int
        foreign export ccall "the answer" answer :: Int
        -- < GHC-95774
        """);
  }

  @Test
  void aTopLevelBindingCannotBeStrict() {
    assertDiagnostics(
        """
        !limit = 'x'
        -- < GHC-48099
        """);
  }

  @Test
  void theReductionDepthCanBeRaised() {
    String deep = "text = show " + "[".repeat(250) + "()" + "]".repeat(250) + "\n";
    assertDiagnostics("{-# OPTIONS_GHC -freduction-depth=0 #-}\n" + deep);
    assertDiagnostics(deep + "--     ^ limit within 200 steps\n");
  }

  @Test
  void aSynonymCannotBePartlyApplied() {
    assertDiagnostics(
        """
        type Pair a = (a, a)
        data Wrap f = Wrap (f Int)
        wrapped :: Wrap Pair
        --         ^ unsaturated-type `Pair` needs one argument
        wrapped = undefined
        """);
  }

  @Test
  void aNestedForallNeedsRankNTypes() {
    assertDiagnostics(
        """
        {-# LANGUAGE Haskell2010, ExplicitForAll #-}
        both :: (forall a. a -> a) -> Int
        --      ^ GHC-91510 RankNTypes
        both f = f 1
        """);
  }

  @Test
  void aForallInAListNeedsImpredicativeTypes() {
    assertDiagnostics(
        """
        identities :: [forall a. a -> a]
        --            ^ GHC-91510 ImpredicativeTypes
        identities = []
        """);
  }

  @Test
  void aConstrainedVariableMustShow() {
    assertDiagnostics(
        """
        width :: Show a => Int
        --       ^ GHC-39999 what `a` is
        width = 1
        """);
  }

  @Test
  void aFamilyDoesNotDetermineItsArgument() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        type family Element a
        first :: Element a -> Int
        --       ^ GHC-83865 `Element a`
        first _ = 1
        """);
  }

  @Test
  void aDependencyRemovesAmbiguity() {
    assertDiagnostics(
        """
        {-# LANGUAGE FunctionalDependencies #-}
        class Sized c e | c -> e where
          size :: c -> Int
        """);
  }

  @Test
  void aCustomErrorIsShown() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds #-}
        import GHC.TypeLits
        never :: TypeError (Text "not today") -> Int
        --       ^ GHC-47403 not today
        never _ = 1
        """);
  }

  @Test
  void aDuplicateInstanceIsOneError() {
    assertDiagnostics(
        """
        data Colour = Red deriving Show
        --                         ^ GHC-59692 `Show Colour`
        instance Show Colour
        """);
  }

  @Test
  void aContextMustBeSmallerThanItsHead() {
    assertDiagnostics(
        """
        class Pretty a where
          pretty :: a -> String
        instance Pretty [[a]] => Pretty [a]
        --       ^ undecidable-instance not smaller
        """);
  }

  @Test
  void anInstanceMustCoverItsDependency() {
    assertDiagnostics(
        """
        {-# LANGUAGE FunctionalDependencies #-}
        class Convert a b | a -> b
        instance Convert Int [b]
        --       ^ coverage-condition determines `b`
        """);
  }

  @Test
  void instancesMustAgreeOnADependency() {
    assertDiagnostics(
        """
        {-# LANGUAGE FunctionalDependencies #-}
        class Convert a b | a -> b
        instance Convert Int Bool
        --       ^ GHC-46208
        instance Convert Int Char
        """);
  }

  @Test
  void familyInstancesMayOverlapOnlyIfTheyAgree() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        type family Join a b
        type instance Join a a = a
        type instance Join Int Int = Int
        type family Meet a b
        type instance Meet a Int = a
        --            ^ GHC-34447
        type instance Meet Bool b = b
        """);
  }

  @Test
  void anInjectiveFamilyKeepsResultsApart() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilyDependencies #-}
        type family Code a = r | r -> a
        type instance Code Int = Bool
        --            ^ GHC-05175
        type instance Code Char = Bool
        """);
  }

  @Test
  void aClassCannotBeItsOwnSuperclass() {
    assertDiagnostics(
        """
        class Ring a => Ring a
        --              ^ superclass-cycle
        """);
  }

  @Test
  void aNewtypeHasOneField() {
    assertDiagnostics(
        """
        newtype Point = Point Int Int
        --              ^ GHC-23517 two fields
        """);
  }

  @Test
  void aSharedFieldHasOneType() {
    assertDiagnostics(
        """
        data Shape = Circle {size :: Double} | Square {size :: Int}
        --                                     ^ field-types-differ
        """);
  }

  @Test
  void theCompilerAloneMakesTypeableInstances() {
    assertDiagnostics(
        """
        import Data.Typeable
        data Token = Token
        instance Typeable Token
        --       ^ GHC-97044
        """);
  }

  @Test
  void aForeignFunctionTakesOnlyBasicTypes() {
    assertDiagnostics(
        """
        import Foreign.C
        foreign import ccall "abs" absolute :: CInt -> IO CInt
        foreign import ccall "puts" write :: [Char] -> IO ()
        -- < GHC-89401 `String`
        """);
  }

  @Test
  void aDefaultMustBeANumber() {
    assertDiagnostics(
        """
        default (Int, Char)
        --            ^ GHC-88933
        """);
  }
}
