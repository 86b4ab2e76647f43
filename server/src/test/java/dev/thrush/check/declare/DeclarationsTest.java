package dev.thrush.check.declare;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Test
  void kindsAreInferredAcrossARecursiveGroup() {
    assertDiagnostics(
        """
        data Tree f = Node (Forest f)
        data Forest f = Forest (f (Tree f))
        tree :: Tree Int
        --           ^ GHC-83865 `Int` takes no type arguments
        tree = undefined
        """);
  }

  @Test
  void aKindSignatureAllowsPolymorphicRecursion() {
    assertDiagnostics(
        """
        {-# LANGUAGE GADTs #-}
        import Data.Kind
        type Shape :: k -> Type
        data Shape a where
          Number :: Shape Int
          Apply :: Shape f -> Shape x -> Shape (f x)
        """);
  }

  @Test
  void aKindSignatureLimitsTheParameters() {
    assertDiagnostics(
        """
        import Data.Kind
        type Unit :: Type
        data Unit a = Unit
        --   ^ GHC-05989 parameter `a`
        """);
  }

  @Test
  void aTypeCannotBeInItsOwnKind() {
    assertDiagnostics(
        """
        {-# LANGUAGE DataKinds #-}
        import Data.Proxy
        data Mode = Plain | Nested (Proxy Plain)
        --                                ^ GHC-88634
        """);
  }

  @Test
  void aSynonymCycleIsOneError() {
    assertDiagnostics(
        """
        type Even = Maybe Odd
        -- < synonym-cycle by way of `Odd`
        type Odd = [Even]
        zero :: Even
        zero = Nothing
        """);
  }

  @Test
  void aBrokenFieldLeavesTheRestDefined() {
    assertDiagnostics(
        """
        data Person = Person {age :: Int, pet :: Maybe}
        --                                       ^ GHC-83865
        older :: Person -> Int
        older person = age person + 1
        """);
  }

  @Test
  void aConstructorMustBuildItsOwnType() {
    assertDiagnostics(
        """
        {-# LANGUAGE GADTs #-}
        data Term a where
          Literal :: Int -> Maybe Int
        --^ constructor-result ends in `Maybe Int`
        """);
  }

  @Test
  void anAssociatedDefaultFillsAMissingInstance() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        class Container c where
          type Key c
          type Key c = Int
        instance Container [a]
        key :: Key [a] -> [a] -> Int
        key position _ = position
        """);
  }

  @Test
  void anAssociatedInstanceRepeatsTheHead() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        class Container c where
          type Key c
        instance Container [a] where
          type Key (Maybe a) = Int
        --     ^ associated-type `[a]`
        """);
  }

  @Test
  void anEquationHasTheFamilysArity() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        import Data.Kind
        type family Wrap a :: Type -> Type
        type instance Wrap Int b = Maybe b
        --            ^ family-equation one parameter
        """);
  }

  @Test
  void aClosedFamilyTakesNoMoreInstances() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        type family Size a where
          Size Bool = Int
        type instance Size Char = Int
        -- < GHC-06207
        """);
  }

  @Test
  void aFamilyMakesARoleNominal() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies, RoleAnnotations #-}
        type family Element a
        type role Cache representational
        -- < role-annotation makes it nominal
        data Cache a = Cache (Element a)
        """);
  }

  @Test
  void inferredRolesAllowCoercions() {
    assertDiagnostics(
        """
        import Data.Coerce
        newtype Age = Age Int
        data Table unused a = Table [a]
        ages :: Table Bool Int -> Table Char Age
        ages = coerce
        """);
  }

  @Test
  void aModuleHasOneDefaultDeclaration() {
    assertDiagnostics(
        """
        default (Int)
        default (Integer)
        -- < GHC-99565
        """);
  }
}
