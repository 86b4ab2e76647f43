package dev.thrush.check.infer;

import static dev.thrush.Fixture.assertDiagnostics;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Corners of the type system that published libraries rely on. */
class LibraryIdiomsTest {
  @Test
  void aBindingThatUsesAScopedTypeVariableIsNotGeneralised() {
    assertDiagnostics(
        """
        {-# LANGUAGE GADTs, AllowAmbiguousTypes #-}
        data Pass p where { Early :: Pass Int; Late :: Pass Bool }
        class IsPass p where pass :: Pass p
        describe :: forall p. IsPass p => String
        describe = label ()
          where label _ = case pass @p of { Early -> "early"; Late -> "late" }
        """);
  }

  @Test
  void aStrictVariableMayHaveAPolymorphicSignature() {
    assertDiagnostics(
        """
        {-# LANGUAGE MonoLocalBinds #-}
        count :: ([()] -> Int) -> Int
        count size = size forced
          where
            forced :: [x]
            !forced = const [] size
        """);
  }

  @Test
  void aPolymorphicFieldKeepsItsSignatureWhereNothingIsGeneralised() {
    assertDiagnostics(
        """
        {-# LANGUAGE MonoLocalBinds #-}
        newtype Tools = Tools {twice :: forall a. a -> [a]}
        both :: Tools -> ([Int], String)
        both tools = (copy 1, copy 'x')
          where
            copy :: a -> [a]
            Tools copy = tools
        """);
  }

  @Test
  void aGivenCoercionHoldsOfAFamilyWithAFurtherArgument() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        import Data.Coerce
        import Data.Kind
        type family Shape a :: Type -> Type
        convert :: Coercible (Shape a) (Shape b) => a -> b -> Shape a x -> Shape b x
        convert _ _ = coerce
        """);
  }

  @Test
  void anEquationDoesNotMatchAtAnotherKind() {
    assertDiagnostics(
        """
        {-# LANGUAGE TypeFamilies #-}
        type family Pick (sample :: k) t where
          Pick (sample :: k) (f (x :: k)) = Bool
          Pick sample t = Char
        letter :: Pick Maybe [Int]
        letter = 'x'
        """);
  }

  @Test
  void aPluginMaySolveWhatGhcCannot() {
    assertDiagnostics(
        """
        {-# OPTIONS_GHC -fplugin=Arithmetic #-}
        {-# LANGUAGE DataKinds #-}
        import Data.Proxy
        -- < unchecked
        import GHC.TypeLits
        swap :: Proxy n -> Proxy (n + 1) -> Proxy (1 + n)
        swap _ size = size
        wrong = not 'x'
        --          ^ GHC-83865
        """);
  }

  @Test
  void duplicateFieldsOfOneModuleCanBeExportedAgain() {
    assertDiagnostics(
        """
        module Test (module Pets) where
        import Pets
        -- file: Pets.hs
        {-# LANGUAGE DuplicateRecordFields #-}
        module Pets where
        data Cat = Cat {name :: String}
        data Dog = Dog {name :: String}
        """);
  }

  @Test
  void aModuleThatIsAlsoImportedForRealStandsInForItsBootFile() {
    assertDiagnostics(
        """
        import {-# SOURCE #-} Pets (legs)
        import Pets ()
        -- file: Pets.hs-boot
        module Pets where
        -- file: Pets.hs
        module Pets where
        legs = 'x'
        """);
  }

  @Test
  void codeThatAMissingHeaderCompletesHasNoSyntaxError() {
    String source = "{-# LANGUAGE CPP #-}\ntable =\n#include \"table.inc\"\nsize = length table\n";
    assertEquals(List.of(), Fixture.of(source).errors());
  }
}
