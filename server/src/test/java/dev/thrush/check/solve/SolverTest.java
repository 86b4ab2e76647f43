package dev.thrush.check.solve;

import static dev.thrush.Fixture.assertDiagnostics;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Classes, families and coercions. */
class SolverTest {
  @Test
  void theMostSpecificOverlappingInstanceWins() {
    assertDiagnostics(
        """
        class Named a where name :: a -> String
        instance Named [a] where name _ = "list"
        instance {-# OVERLAPPING #-} Named [Char] where name _ = "text"
        known = name "x"
        unknown :: [a] -> String
        unknown xs = name xs
        --           ^ GHC-43085
        """);
  }

  @Test
  void anAmbiguousTypeDefaultsOnlyUnderStandardNumericClasses() {
    assertDiagnostics(
        """
        number = show (2 + 2)
        anything = show (read "1")
        --         ^ GHC-39999 nothing says
        """);
  }

  @Test
  void aClosedFamilyWaitsUntilEarlierEquationsAreApart() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        type family Other a where { Other Int = Bool; Other a = Char }
        known :: Other Double
        known = 'x'
        unknown :: a -> Other a
        unknown _ = 'x'
        --          ^ GHC-83865 no equation
        """);
  }

  @Test
  void aGivenEqualityRewritesAFamily() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        type family Element c
        shown :: Element c ~ Int => c -> Element c -> String
        shown _ x = show (x + 1)
        """);
  }

  @Test
  void anInjectiveFamilyDeterminesItsArgument() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilyDependencies #-}
        type family Code a = r | r -> a
        type instance Code Int = Bool
        decode :: Code a -> a
        decode = undefined
        shown = show (decode True)
        """);
  }

  @Test
  void numbersAreAddedInTypes() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds #-}
        import Data.Proxy
        import GHC.TypeLits
        five :: Proxy (2 + 3)
        five = Proxy :: Proxy 5
        six :: Proxy (2 + 3)
        six = Proxy :: Proxy 6
        --    ^ GHC-83865
        """);
  }

  @Test
  void aQuantifiedConstraintActsAsAnInstance() {
    assertDiagnostics(
        """
        {-# LANGUAGE QuantifiedConstraints #-}
        shown :: (forall a. Show a => Show (f a)) => f Int -> f (Int -> Int) -> String
        shown x y = show x ++ show y
        --                    ^ GHC-39999
        """);
  }

  @Test
  void aCoercionRespectsRoles() {
    assertDiagnostics(
        """
        import Data.Coerce
        import Data.Map (Map)
        newtype Age = Age Int
        values :: Map Char Age -> Map Char Int
        values = coerce
        keys :: Map Age Char -> Map Int Char
        keys = coerce
        --     ^ GHC-83865
        """);
  }

  @Test
  void aCustomErrorIsShownAsWritten() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds, UndecidableInstances #-}
        import GHC.TypeLits
        class Small a where small :: a -> ()
        instance TypeError (Text "too big: " :<>: ShowType [a]) => Small [a] where small _ = ()
        tried = small [True]
        --      ^ GHC-64725 too big: [Bool]
        """);
  }

  @Test
  void aLoopingFamilyMeetsTheLimit() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies, UndecidableInstances #-}
        type family Loop a
        type instance Loop a = Loop [a]
        convert :: Loop a -> a -> ()
        convert _ _ = ()
        tried = convert True 'x'
        --              ^ limit
        """);
  }

  @Test
  void anInstanceSearchThatGrowsMeetsTheLimit() {
    assertDiagnostics(
        """
        {-# LANGUAGE UndecidableInstances #-}
        class Deep a where deep :: a -> ()
        instance Deep [[a]] => Deep [a] where deep _ = ()
        tried = deep "x"
        --      ^ limit
        """);
  }

  @Test
  void stackedSuperclassDiamondsAreWalkedOnce() {
    var source = new StringBuilder("class Show a => C0 a\n");
    for (int level = 0; level < 40; level++) {
      source.append("class C%1$d a => L%1$d a\nclass C%1$d a => R%1$d a\n".formatted(level));
      source.append("class (L%1$d a, R%1$d a) => C%2$d a\n".formatted(level, level + 1));
    }
    assertDiagnostics(source + "shown :: C40 a => a -> String\nshown = show\n");
  }

  @Test
  void theDependenciesOfALongDoBlockStayWithinTheLimit() {
    assertDiagnostics(
        "import Control.Monad.State\nrun () = do\n"
            + "  n <- get\n  put (n + 1)\n".repeat(4_000)
            + "final = execState (run ()) 0 :: Int\n");
  }

  @Test
  void aDependencyIsFollowedAlongAChain() {
    assertDiagnostics(
        """
        {-# LANGUAGE FunctionalDependencies #-}
        class Next a b | a -> b where next :: a -> b
        same :: (Next a b, Next b c, Next c d, Eq d) => a -> Bool
        same x = next (next (next x)) == next (next (next x))
        """);
  }

  @Test
  void aSynonymThatDoublesAtEachStepMeetsTheLimit() {
    var source = new StringBuilder("type T0 = ()\n");
    for (int level = 0; level < 20; level++) {
      source.append("type T%2$d = (T%1$d, T%1$d)\n".formatted(level, level + 1));
    }
    assertEquals(
        List.of("limit"),
        Fixture.of(source + "data D = D T20 deriving Eq\n").errors().stream()
            .map(error -> error.diagnostic().code().id())
            .toList());
  }
}
