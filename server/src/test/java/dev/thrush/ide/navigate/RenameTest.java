package dev.thrush.ide.navigate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.Fixture;
import dev.thrush.ide.Document;
import dev.thrush.ide.Edits;
import org.junit.jupiter.api.Test;

class RenameTest {
  @Test
  void qualifiersStayAndListsFollow() {
    assertRenamed(
        """
        import qualified Units as U (metre)
        double = U.metre * 2
        --         ^ yard
        -- file: Units.hs
        module Units (metre) where
        metre :: Double
        metre = 1
        """,
        """
        import qualified Units as U (yard)
        double = U.yard * 2
        module Units (yard) where
        yard :: Double
        yard = 1
        """);
  }

  @Test
  void aConstructorIsRenamedApartFromItsType() {
    assertRenamed(
        """
        newtype Age = Age Int
        --            ^ Years
        zero = Age 0 :: Age
        """,
        """
        newtype Age = Years Int
        zero = Years 0 :: Age
        """);
  }

  @Test
  void renamingAFieldWritesOutPunsAndWildcards() {
    assertRenamed(
        """
        {-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
        data P = P {age :: Int}
        --          ^ years
        one P {age} = age
        two P {..} = age
        """,
        """
        {-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
        data P = P {years :: Int}
        one P {years = age} = age
        two P {years = age, ..} = age
        """);
  }

  @Test
  void renamingAPunnedVariableLeavesTheField() {
    assertRenamed(
        """
        {-# LANGUAGE NamedFieldPuns #-}
        data P = P {age :: Int}
        one P {age} = age
        --            ^ n
        """,
        """
        {-# LANGUAGE NamedFieldPuns #-}
        data P = P {age :: Int}
        one P {age = n} = n
        """);
  }

  @Test
  void aFieldIsRenamedAfterADotOnlyWhereTheTypeIsItsOwn() {
    assertRenamed(
        """
        {-# LANGUAGE DuplicateRecordFields, OverloadedRecordDot #-}
        data Cat = Cat {age :: Int}
        --              ^ years
        data Dog = Dog {age :: Int}
        total :: Cat -> Dog -> Int
        total cat dog = cat.age + dog.age + (.age) cat
        """,
        """
        {-# LANGUAGE DuplicateRecordFields, OverloadedRecordDot #-}
        data Cat = Cat {years :: Int}
        data Dog = Dog {age :: Int}
        total :: Cat -> Dog -> Int
        total cat dog = cat.years + dog.age + (.years) cat
        """);
  }

  @Test
  void aScopedTypeVariableIsRenamedInTheBody() {
    assertRenamed(
        """
        same :: forall a. a -> a
        --             ^ item
        same x = (x :: a)
        """,
        """
        same :: forall item. item -> item
        same x = (x :: item)
        """);
  }

  @Test
  void aLayoutBlockOnTheSameLineStaysAligned() {
    assertRenamed(
        """
        go = do print 1
        -- < start
                print 2
        """,
        """
        start = do print 1
                   print 2
        """);
  }

  @Test
  void capturingAnotherNameIsRefused() {
    assertRefused(
        """
        limit = 3
        clip x = min x limit
        --   ^ limit
        """,
        "would capture the `limit` at Test.hs:2");
  }

  @Test
  void beingCapturedIsRefused() {
    assertRefused(
        """
        limit = 3
        -- < x
        clip x = min x limit
        """,
        "would leave its use at Test.hs:2 hidden by another `x`");
  }

  @Test
  void aClashInAnImporterIsRefused() {
    assertRefused(
        """
        module Test where
        width = 1
        -- < height
        -- file: User.hs
        module User where
        import Test
        height = 2
        tall = height
        """,
        "would cause an error at User.hs:4");
  }

  @Test
  void keywordsAndNamesOfAnotherSortAreRefused() {
    assertRefused("size = 1\n-- < where", "no keyword");
    assertRefused("size = 1\n-- < Size", "lower-case letter");
    assertRefused("size = 1\n-- < two words", "cannot replace");
  }

  @Test
  void libraryNamesAreRefused() {
    assertRefused("same = id\n--     ^ identity", "belongs to a library");
  }

  private static void assertRenamed(String source, String allFiles) {
    Rename.Outcome outcome = rename(source);
    Rename.Edits edits = assertInstanceOf(Rename.Edits.class, outcome, outcome::toString);
    var result = new StringBuilder();
    edits.files().forEach((document, changes) -> result.append(Edits.applied(document, changes)));
    assertEquals(allFiles, result.toString());
  }

  private static void assertRefused(String source, String reason) {
    Rename.Refused refused = assertInstanceOf(Rename.Refused.class, rename(source));
    assertTrue(refused.reason().contains(reason), refused.reason());
  }

  private static Rename.Outcome rename(String source) {
    Fixture fixture = Fixture.of(source);
    return Rename.apply(
        new Document(fixture.view()), fixture.marker().offset(), fixture.marker().text());
  }
}
