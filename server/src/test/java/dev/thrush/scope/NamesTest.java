package dev.thrush.scope;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void aTypeInAPatternPointsToItsConstructor() {
    assertDiagnostics(
        """
        newtype Age = Years Int
        older (Age n) = n + 1 :: Int
        --     ^ GHC-76037 `Age` has one constructor, `Years`
        """);
  }

  @Test
  void aConstructorInATypePointsToItsType() {
    assertDiagnostics(
        """
        data Pet = Cat | Dog
        purr :: Cat -> String
        --      ^ GHC-76037 is a data constructor of `Pet`
        purr _ = "prr"
        """);
  }

  @Test
  void aLowerCaseTypeIsRecognised() {
    assertDiagnostics(
        """
        data Name = Name string
        --               ^ GHC-76037 the type is `String`
        """);
  }

  @Test
  void aUnionOfTypesIsExplained() {
    assertDiagnostics(
        """
        data Cat = Cat String
        data Pet = Cat | Fish
        --         ^ GHC-29916 lists new constructors, not existing types
        tom = Cat "Tom"
        """);
  }

  @Test
  void aMisspeltEquationIsBlamedForSplittingItsFunction() {
    assertDiagnostics(
        """
        count [] = 0
        conut [_] = 1
        -- < GHC-29916 probably a misspelling of `count`
        count _ = 2
        """);
  }

  @Test
  void aWhereCoversOneEquation() {
    assertDiagnostics(
        """
        price True = base
        --           ^ GHC-88464 the `where` of another equation
        price False = base where base = 'x'
        """);
  }

  @Test
  void aPatternBindsEachVariableOnce() {
    assertDiagnostics(
        """
        same x x = True
        --     ^ GHC-10498 compare them with `==`
        """);
  }

  @Test
  void aSignatureWithNoBindingIsOneError() {
    assertDiagnostics(
        """
        limit :: Int
        -- < GHC-44432
        double = limit * 2
        """);
  }

  @Test
  void anInstanceDefinesOnlyItsMethods() {
    assertDiagnostics(
        """
        data Unit = Unit
        instance Show Unit where
          shwo _ = "unit"
        --^ GHC-54721 did you mean `show`?
        """);
  }

  @Test
  void aWrittenForallMustNameEveryVariable() {
    assertDiagnostics(
        """
        first :: forall a. a -> b -> a
        --                      ^ GHC-76037
        first x _ = x
        """);
  }

  @Test
  void aViewPatternSeesOnlyTheVariablesToItsLeft() {
    assertDiagnostics(
        """
        {-# LANGUAGE ViewPatterns #-}
        good view (view -> result) = result
        bad (view -> result) view = result
        --   ^ GHC-88464
        """);
  }

  @Test
  void mdoBindsBackwardsAndDoDoesNot() {
    assertDiagnostics(
        """
        {-# LANGUAGE RecursiveDo #-}
        knot = mdo { xs <- Just ('a' : ys); ys <- Just xs; pure ys }
        line = do { xs <- Just ('a' : ys); ys <- Just xs; pure ys }
        --                            ^ GHC-88464
        """);
  }

  @Test
  void anArrowDoesNotSeeTheVariablesOfItsProc() {
    assertDiagnostics(
        """
        {-# LANGUAGE Arrows #-}
        apply :: (Char -> Char) -> Char
        apply = proc arrow -> arrow -< 'a'
        --                    ^ GHC-88464
        """);
  }

  @Test
  void aSpliceCannotRunItsOwnModule() {
    assertDiagnostics(
        """
        {-# LANGUAGE TemplateHaskell #-}
        code = undefined
        value = $code
        --      ^ unchecked
        --       ^ GHC-18157
        """);
  }

  @Test
  void recordsTakePunsWildcardsAndSharedLabels() {
    assertDiagnostics(
        """
        {-# LANGUAGE DuplicateRecordFields, NamedFieldPuns, RecordWildCards #-}
        data Person = Person {name :: String, age :: Int}
        data Pet = Pet {name :: String}
        adopt Person {..} = Pet {name}
        label = name
        --      ^ GHC-87543 the field of `Person` or the field of `Pet`
        kitten = Pet {age = 0}
        --            ^ GHC-53822 its field is `name`
        """);
  }

  @Test
  void aFieldWithNoSelectorLeavesItsNameFree() {
    assertDiagnostics(
        """
        {-# LANGUAGE NoFieldSelectors #-}
        data Box = Box {size :: Int}
        size = 'x'
        letter = [size, 'y']
        """);
  }

  @Test
  void operatorsAssociateByTheirFixities() {
    assertDiagnostics(
        """
        pairs :: (Char, (Bool, ()))
        pairs = 'a' & True & ()
          where
            infixr 1 &
            a & b = (a, b)
        """);
  }

  @Test
  void operatorsThatCannotMixAreOneError() {
    assertDiagnostics(
        """
        between x = 'a' < x < 'z'
        --                  ^ GHC-88747
        less x = x * -1
        --           ^ GHC-88747 a minus sign
        scale = (1 + 2 *)
        --      ^ GHC-46878
        """);
  }

  @Test
  void aPatternSynonymCannotReachItself() {
    assertDiagnostics(
        """
        {-# LANGUAGE PatternSynonyms #-}
        pattern Loop x <- Just (Loop x)
        --      ^ GHC-72489
        """);
  }

  @Test
  void anOrPatternBindsNothing() {
    assertDiagnostics(
        """
        {-# LANGUAGE OrPatterns #-}
        either' (Left x; Right x) = x
        --            ^ GHC-81303
        """);
  }

  @Test
  void aTypeAndATermMayEachHaveAFixity() {
    assertDiagnostics(
        """
        {-# LANGUAGE ExplicitNamespaces #-}
        infixr 5 type %
        infixl 5 data %
        type a % b = (a, b)
        a % b = (a, b)
        nested :: (Char % Char) % Bool % ()
        nested = 'a' % 'b' % (True, ())
        """);
  }
}
