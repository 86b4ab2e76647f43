package dev.thrush.check.coverage;

import static dev.thrush.Fixture.assertDiagnostics;

import org.junit.jupiter.api.Test;

class CoverageTest {
  @Test
  void listsTheMissingCasesOfNestedPatterns() {
    assertCoverage(
        """
        pick Nothing _ = 'a'
        -- < incomplete-patterns `(Just False) (_ : _)`
        pick (Just True) _ = 'b'
        pick _ [] = 'c'
        """);
  }

  @Test
  void findsARowThatEarlierOnesCover() {
    assertCoverage(
        """
        name "a" = 'a'
        name ['a'] = 'b'
        -- < overlapping-patterns never reached
        name _ = 'c'
        """);
  }

  @Test
  void aRowThatOnlyForcesIsNotCalledRedundant() {
    assertCoverage(
        """
        both _ True = 'a'
        both True True = 'b'
        -- < overlapping-patterns evaluates a value
        both _ _ = 'c'
        """);
  }

  @Test
  void guardsFallThroughUnlessTheyCoverTheirValue() {
    assertCoverage(
        """
        sign n | n > 0 = 'p' | n <= 0 = 'n'
        -- < incomplete-patterns
        flag b | b = 'y' | False <- b = 'n'
        """);
  }

  @Test
  void anInnerMatchKnowsWhatTheOuterOneFound() {
    assertCoverage(
        """
        size [] = 'e'
        size items = case items of
          _ : _ -> 'n'
          [] -> 'e'
        --^ overlapping-patterns
        """);
  }

  @Test
  void typeEqualitiesRuleConstructorsOut() {
    assertCoverage(
        """
        {-# LANGUAGE GADTs #-}
        data Tag a where { Letter :: Tag Char; Truth :: Tag Bool }
        agree :: Tag a -> Tag a -> a -> Char
        agree Letter Letter c = c
        -- < incomplete-patterns `Truth Truth False`
        agree Truth Truth True = 't'
        """);
  }

  @Test
  void aStrictFieldOfAnEmptyTypeNeedsNoCase() {
    assertCoverage(
        """
        data Never
        data Slot = Empty | Strict !Never | Lazy Never
        check Empty = 'e'
        -- < incomplete-patterns does not cover `Lazy _`
        absurd :: Never -> a
        absurd never = case never of {}
        """);
  }

  @Test
  void aCompletePragmaLetsSynonymsCoverAType() {
    assertCoverage(
        """
        {-# LANGUAGE PatternSynonyms #-}
        pattern Some x = Just x
        pattern Any x = Just x
        {-# COMPLETE Some, Nothing #-}
        listed (Some x) = x
        listed Nothing = 'n'
        unlisted (Any x) = x
        -- < incomplete-patterns
        unlisted Nothing = 'n'
        """);
  }

  @Test
  void equalViewsShareTheirResult() {
    assertCoverage(
        """
        {-# LANGUAGE ViewPatterns #-}
        final :: String -> Char
        final (reverse -> []) = ' '
        final (reverse -> c : _) = c
        """);
  }

  @Test
  void lambdasAndPatternBindingsHaveTheirOwnFlag() {
    assertCoverage(
        """
        unwrap = \\(Just x) -> let [y] = x in y
        --       ^ incomplete-uni-patterns `Nothing`
        --                        ^ incomplete-uni-patterns `[]` or `_ : _ : _`
        """);
  }

  @Test
  void aMatchThatSplitsWithoutEndIsGivenUpOn() {
    var source = new StringBuilder();
    for (int row = 0; row < 20; row++) {
      source.append(
          "wide" + " _ _".repeat(row) + " True True" + " _ _".repeat(19 - row) + " = ()\n");
      source.append(row == 0 ? "-- < incomplete-patterns too many to tell\n" : "");
    }
    assertCoverage(source.toString());
  }

  @Test
  void literalsLeaveEveryOtherValue() {
    assertCoverage(
        """
        digit :: Int -> Char
        digit 0 = '0'
        -- < incomplete-patterns values other than `0` or `1`
        digit 1 = '1'
        """);
  }

  @Test
  void aMisspeltLastEquationIsNamedAsTheCause() {
    assertCoverage(
        """
        total [] = 'e'
        -- < incomplete-patterns spells the name `totla`
        totla rest = head rest
        """);
  }

  @Test
  void aConstructorOfAnotherIndexIsInaccessible() {
    assertCoverage(
        """
        {-# LANGUAGE GADTs #-}
        data Tag a where { Letter :: Tag Char; Truth :: Tag Bool }
        only :: Tag Char -> ()
        only Letter = ()
        only Truth = ()
        -- < overlapping-patterns
        --   ^ inaccessible-code
        """);
  }

  @Test
  void aLargeTableOfStringsIsCheckedExactly() {
    var source = new StringBuilder();
    for (int row = 0; row < 2000; row++) {
      source.append("code \"key" + row + "\" = ()\n");
    }
    assertCoverage(source + "code \"key7\" = ()\n-- < overlapping-patterns\ncode _ = ()\n");
  }

  private static void assertCoverage(String source) {
    assertDiagnostics(source, "-Wincomplete-patterns", "-Wincomplete-uni-patterns");
  }
}
