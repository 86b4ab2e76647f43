package dev.thrush.ide.navigate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import dev.thrush.ide.Document;
import dev.thrush.ide.Place;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NavigationTest {
  @Test
  void aFunctionIsDefinedAtItsFirstEquation() {
    assertDefinition(
        """
        count :: Int -> Int
        -- < from
        count 0 = 0
        -- < to
        count n = count (n - 1)
        --        ^ from
        """);
  }

  @Test
  void theNearestBinderWins() {
    assertDefinition(
        """
        twice x = \\x -> x + x
        --         ^ to
        --              ^ from
        """);
  }

  @Test
  void aTypeVariableLeadsToItsBinder() {
    assertDefinition(
        """
        data Box item = Box [item]
        --       ^ to
        --                   ^ from
        """);
  }

  @Test
  void fieldsAndImportListsLeadAcrossFiles() {
    assertDefinition(
        """
        import People (Person (age))
        --                     ^ from
        older p = p {age = age p + 1}
        --           ^ from
        --                 ^ from
        -- file: People.hs
        module People where
        data Person = Person {age :: Int}
        --                    ^ to
        """);
  }

  @Test
  void aModuleNameLeadsToItsFile() {
    assertDefinition(
        """
        import qualified People as P
        --               ^ from
        -- file: People.hs
        module People where
        --     ^ to
        """);
  }

  @Test
  void definitionWorksInsideBrokenCode() {
    assertDefinition(
        """
        total items = sum (map length items
        --    ^ to
        --                            ^ from
        """);
  }

  @Test
  void typeDefinitionGivesTheResultFirst() {
    assertPlaces(
        (document, offset) -> new Definition(document).typesAt(offset).subList(0, 1),
        """
        data Seed = Seed
        data Plant = Plant
        --   ^ to
        grow Seed = [Plant]
        -- < from
        """);
  }

  @Test
  void referencesSpanModulesAndSkipNamesakes() {
    assertPlaces(
        (document, offset) ->
            References.everywhere(document, document.occurrenceAt(offset).name()).stream()
                .map(Reference::place)
                .toList(),
        """
        import qualified Units as U
        double = U.metre * 2 where metre = ()
        --         ^ from
        --         ^ to
        -- file: Units.hs
        module Units (metre) where
        --            ^ to
        metre = 1.0
        -- < to
        """);
  }

  @Test
  void aClassIsImplementedByInstancesAndDerivingClauses() {
    assertPlaces(
        Implementations::at,
        """
        data Coin = Coin deriving Show
        --                        ^ to
        newtype Purse a = Purse a
        instance Show a => Show (Purse a)
        --                 ^ from
        --                 ^ to
        """);
  }

  @Test
  void aMethodIsImplementedByItsBindingsInInstances() {
    assertPlaces(
        Implementations::at,
        """
        class Named a where
          name :: a -> String
        --^ from
        instance Named Bool where
          name True = "yes"
        --^ to
          name False = name True
        """);
  }

  @Test
  void callsAreGroupedByCallerAndCallee() {
    Fixture fixture =
        Fixture.of(
            """
            leaf x = x
            branch x = leaf (leaf x)
            -- <
            root = branch 'a'
            """);
    var document = new Document(fixture.view());
    int offset = fixture.marker().offset();
    assertEquals(List.of("root 1"), describe(CallHierarchy.incoming(document, offset)));
    assertEquals(List.of("leaf 2"), describe(CallHierarchy.outgoing(document, offset)));
  }

  private static List<String> describe(List<CallHierarchy.Calls> calls) {
    return calls.stream().map(call -> call.other().name() + " " + call.sites().size()).toList();
  }

  private static void assertDefinition(String source) {
    assertPlaces(
        (document, offset) -> Stream.ofNullable(new Definition(document).at(offset)).toList(),
        source);
  }

  /** From each marker {@code from}, the feature finds exactly the markers {@code to}. */
  private static void assertPlaces(
      BiFunction<Document, Integer, List<Place>> feature, String source) {
    Fixture fixture = Fixture.of(source);
    List<String> expected =
        fixture.markers().stream()
            .filter(marker -> marker.text().equals("to"))
            .map(marker -> marker.file() + "@" + marker.offset())
            .toList();
    for (Fixture.Marker marker : fixture.markers()) {
      if (marker.text().equals("from")) {
        List<Place> found =
            feature.apply(new Document(fixture.view(marker.file())), marker.offset());
        assertEquals(
            expected,
            found.stream().map(place -> place.file() + "@" + place.range().start()).toList());
      }
    }
  }
}
