package dev.thrush.ide.complete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.thrush.Fixture;
import dev.thrush.ide.Document;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CompletionsTest {
  @Test
  void localsComeBeforeTopLevelNamesAndThoseBeforeImports() {
    assertFirst("remainder = 1\nf rest = re¦", "rest", "remainder");
  }

  @Test
  void whatFitsTheExpectedTypeComesFirst() {
    assertFirst(
        "f :: Int -> String -> Bool -> String\nf count colour cool = reverse co¦", "colour");
  }

  @Test
  void anEmptyPlaceAndAKeywordStillHaveAnExpectedType() {
    assertFirst("f :: Int -> Bool -> Bool\nf count done = not ¦", "done");
    assertFirst("f :: Int -> Bool -> Bool\nf dots done = not do¦", "done");
  }

  @Test
  void aQualifierLimitsTheNames() {
    assertFirst("import qualified Data.Map as M\nf = M.unionWithK¦", "unionWithKey");
    assertFalse(labels("import qualified Data.Map as M\nf = M.¦").contains("print"));
  }

  @Test
  void typesAreOfferedOnlyWhereTypesStand() {
    assertFirst("data Shape = Sharp\nf :: Int -> Sh¦", "Shape");
    assertFalse(labels("data Shape = Sharp\nf :: Int -> Sh¦").contains("Sharp"));
    assertEquals("Sharp", labels("data Shape = Sharp\nf = Sh¦").getFirst());
  }

  @Test
  void classesComeFirstInADerivingClause() {
    assertFirst("data Shape = Sharp deriving (Eq, Sh¦", "Show");
  }

  @Test
  void bracesOfferTheFieldsThatAreLeft() {
    assertEquals(
        List.of("age", "town"),
        labels("data P = P {name :: String, age :: Int, town :: String}\np = P {name = \"\", ¦}"));
  }

  @Test
  void aDotOffersTheFieldsOfTheRecord() {
    assertEquals(
        List.of("age"),
        labels(
            "{-# LANGUAGE OverloadedRecordDot #-}\n"
                + "data P = P {age :: Int}\n"
                + "f :: P -> Int\n"
                + "f p = p.¦"));
  }

  @Test
  void anInstanceOffersItsMethods() {
    assertFirst("data C = C\ninstance Ord C where\n  co¦", "compare");
  }

  @Test
  void importsOfferModulesAndTheirExports() {
    assertFirst("import Data.Mayb¦", "Maybe");
    assertFirst("import Data.List (nub,\n  sortO¦", "sortOn");
    assertEquals(Set.of("Just", "Nothing"), Set.copyOf(labels("import Data.Maybe (Maybe (¦")));
  }

  @Test
  void theExportListOffersOwnNamesFirst() {
    assertFirst("module Test (ma¦) where\nmassive = 1", "massive");
  }

  @Test
  void pragmasOfferExtensionsAndFlags() {
    assertFirst("{-# LANG¦", "LANGUAGE");
    assertFirst("{-# LANGUAGE GADTs, LambdaC¦ #-}", "LambdaCase");
    assertFirst("{-# OPTIONS_GHC -Wno-ta¦ #-}", "-Wno-tabs");
  }

  @Test
  void keywordsAreOfferedWhereTheyAreAwaited() {
    assertFirst("x = 1\nnewt¦", "newtype");
    assertFirst("f these = if these th¦", "then");
  }

  @Test
  void commentsAndStringsOfferNothing() {
    assertEquals(List.of(), labels("x = 1 -- ma¦"));
    assertEquals(List.of(), labels("x = \"ma¦\""));
  }

  @Test
  void aBrokenDeclarationStillOffersItsLocals() {
    assertFirst("f amount = (1 + am¦\ng = 2", "amount");
  }

  @Test
  void aNameThatIsNotInScopeComesLastWithItsImport() {
    List<Offer> offers = complete("module Test where\nf fromMaybeNot = fromMayb¦").offers();
    assertEquals("fromMaybeNot", offers.getFirst().label());
    assertEquals("fromMaybe", offers.get(1).label());
    assertEquals("a -> Maybe a -> a", offers.get(1).detail());
    assertEquals(
        "import Data.Maybe (fromMaybe)", offers.get(1).importing().edit().replacement().strip());
  }

  private static void assertFirst(String source, String... expected) {
    assertEquals(List.of(expected), labels(source).stream().limit(expected.length).toList());
  }

  private static List<String> labels(String source) {
    return complete(source).offers().stream().map(Offer::label).toList();
  }

  /** The cursor is at the broken bar. */
  private static Completions complete(String source) {
    return Completions.at(
        new Document(Fixture.of(source.replace("¦", "")).view()), source.indexOf('¦'));
  }
}
