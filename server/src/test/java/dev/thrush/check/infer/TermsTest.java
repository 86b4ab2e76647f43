package dev.thrush.check.infer;

import static dev.thrush.Fixture.assertDiagnostics;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The typing rules of expressions, patterns and bindings. */
class TermsTest {
  @Test
  void aLambdaBoundVariableIsMonomorphic() {
    assertDiagnostics(
        """
        both f = (f 'a', f True)
        --                 ^ GHC-83865
        """);
  }

  @Test
  void aSignatureVariableIsRigid() {
    assertDiagnostics(
        """
        wrong :: a -> Bool
        wrong x = x
        --        ^ GHC-25897 lets the caller choose `a`
        """);
  }

  @Test
  void onlyAnExplicitForallScopesOverTheBody() {
    assertDiagnostics(
        """
        scoped :: forall a. a -> [a]
        scoped x = [y] where { y :: a; y = x }
        unscoped :: a -> [a]
        unscoped x = [y] where { y :: a; y = x }
        --                                   ^ GHC-25897 forall a.
        """);
  }

  @Test
  void aGadtMatchRefinesTheResult() {
    assertDiagnostics(
        """
        {-# LANGUAGE GADTs #-}
        data Tag a where { Number :: Tag Int; Truth :: Tag Bool }
        value :: Tag a -> a
        value Number = 1
        value Truth = 'x'
        --            ^ GHC-83865
        """);
  }

  @Test
  void anExistentialCannotEscape() {
    assertDiagnostics(
        """
        data Some = forall a. Show a => Some a
        shown (Some x) = show x
        taken (Some x) = x
        --               ^ GHC-25897 cannot leave
        """);
  }

  @Test
  void dollarPassesAPolymorphicArgument() {
    assertDiagnostics(
        """
        import Control.Monad.ST
        import Data.STRef
        answer :: Char
        answer = runST $ newSTRef 'a' >>= readSTRef
        """);
  }

  @Test
  void aQuickLookFindsAPolymorphicElement() {
    assertDiagnostics(
        """
        {-# LANGUAGE ImpredicativeTypes #-}
        ids :: [forall a. a -> a]
        ids = id : []
        size = length (id : ids)
        """);
    assertDiagnostics(
        """
        ranked :: (forall a. a -> a) -> Int
        ranked _ = 1
        boxed = Just ranked
        --           ^ GHC-91028
        """);
  }

  @Test
  void subsumptionIsDeepOnlyOnRequest() {
    String source =
        """
        late :: Int -> forall a. a -> a
        late _ x = x
        early :: Int -> b -> b
        early = late
        """;
    assertEquals(1, Fixture.of(source).errors().size());
    assertEquals(0, Fixture.of(source, "-XDeepSubsumption").errors().size());
  }

  @Test
  void monoLocalBindsKeepsAnOpenBindingAtOneType() {
    assertDiagnostics(
        """
        {-# LANGUAGE MonoLocalBinds #-}
        closed = let same x = x in (same 'a', same True)
        open y = let pair x = (x, y) in (pair 'a', pair True)
        --                                              ^ GHC-83865
        """);
  }

  @Test
  void aFailingPatternNeedsMonadFail() {
    assertDiagnostics(
        """
        first :: Monad m => m (Maybe a, b) -> m a
        first action = do
          (_, _) <- action
          (Just x, _) <- action
        --^ GHC-39999 MonadFail
          pure x
        """);
  }

  @Test
  void aPatternSynonymHasItsSignatureInBothDirections() {
    assertDiagnostics(
        """
        {-# LANGUAGE PatternSynonyms #-}
        pattern Pair :: Int -> a -> (Int, a)
        pattern Pair n x = (n, x)
        pattern Head x <- x : _
        swap (Pair n x) = Pair x n
        built = Head 'a'
        --      ^ GHC-16444
        """);
  }

  @Test
  void anInstanceNeedsItsSuperclassAndItsMethods() {
    assertDiagnostics(
        """
        module Test where
        data Colour = Red
        instance Ord Colour where compare _ _ = EQ
        --       ^ GHC-39999 `Eq Colour`
        instance Semigroup Colour
        --       ^ missing-methods `<>`
        """,
        "-Wmissing-methods");
  }

  @Test
  void aHoleTellsItsType() {
    assertDiagnostics(
        """
        flipped :: Bool
        flipped = not _what
        --            ^ GHC-88464 `Bool`
        """);
  }

  @Test
  void anUnknownNameCausesNoFurtherError() {
    assertDiagnostics(
        """
        shown = show (missing (read "1"))
        --            ^ GHC-88464
        """);
  }

  @Test
  void aTypeThatDoublesAtEachStepMeetsTheLimit() {
    var source = new StringBuilder("fine = not 'x'\nhuge a0 = a40 where\n");
    for (int step = 1; step <= 40; step++) {
      source.append("  a%d = (a%d, a%d)\n".formatted(step, step - 1, step - 1));
    }
    List<String> codes =
        Fixture.of(source.toString()).errors().stream()
            .map(error -> error.diagnostic().code().id())
            .toList();
    assertEquals(List.of("GHC-83865", "limit"), codes);
  }

  @Test
  void aLiteralMustFitItsTypeAndARangeShouldNotBeEmpty() {
    assertDiagnostics(
        """
        module Test where
        import Data.Int
        small = [-128, 127, 128] :: [Int8]
        --                  ^ overflowed-literals -128 to 127
        down = [5 .. 1] :: [Int]
        --     ^ empty-enumerations
        """,
        "-Woverflowed-literals");
  }

  @Test
  void aRuleTakesTheConstraintsOfItsLeftSideAsGiven() {
    assertDiagnostics(
        """
        {-# RULES "same" forall x. abs (abs x) = abs x #-}
        {-# RULES "more" forall x. id x = abs x #-}
        --                                ^ GHC-39999
        """);
  }
}
