package dev.thrush.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.thrush.Fixture;
import dev.thrush.source.TextEdit;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Pins reuse by counting work: what each kind of edit parses and checks again. */
class ReuseTest {
  private final Fixture fixture =
      Fixture.of(
          """
          -- file: Base.hs
          module Base where

          data Colour = Red | Green

          instance Show Colour where
            show _ = "colour"

          double :: Int -> Int
          double n = n * 2

          unused :: Int -> Int
          unused n = n

          greeting name = "hello " ++ name

          shout = greeting "you" ++ "!"

          quadruple :: Int -> Int
          quadruple n = double (double n)
          -- file: Middle.hs
          module Middle (eight, label) where

          import Base

          eight :: Int
          eight = quadruple 2

          label :: String
          label = show Red
          -- file: Top.hs
          module Top where

          import Middle

          nine :: Int
          nine = eight + 1
          """);

  @Test
  void aBodyEditParsesOneDeclarationAndChecksOneBinding() {
    assertWork("parsed 1, declarations 0, bindings 1", "n * 2", "n + n");
  }

  @Test
  void anInsertedLineChecksNothing() {
    assertChecks("declarations 0, bindings 0", "unused :: Int", "\nunused :: Int");
  }

  @Test
  void aCommentBetweenDeclarationsChecksNothing() {
    assertChecks("declarations 0, bindings 0", "unused :: Int", "-- Spare.\nunused :: Int");
  }

  @Test
  void aBindingWhoseInferredTypeStaysWakesNoUser() {
    assertWork("parsed 1, declarations 0, bindings 1", "\"hello \"", "\"hi \"");
  }

  @Test
  void aBindingWhoseInferredTypeChangesWakesItsUsers() {
    assertChecks("declarations 0, bindings 2", "\"hello \" ++ name", "show name");
  }

  @Test
  void aSignatureChangeWakesOnlyTheUsersOfThatName() {
    assertChecks("declarations 1, bindings 2", "double :: Int -> Int", "double :: Num a => a -> a");
  }

  @Test
  void aSignatureChangeWakesAnImporterThatUsesIt() {
    assertChecks("declarations 1, bindings 2", "quadruple :: Int", "quadruple :: Bool");
    assertEquals(1, fixture.diagnostics(Fixture.path("Middle.hs")).size());
  }

  @Test
  void aMethodEditChecksItsInstanceAlone() {
    assertWork("parsed 1, declarations 2, bindings 1", "\"colour\"", "\"hue\"");
  }

  @Test
  void aNewFunctionWakesNoOther() {
    assertChecks("declarations 0, bindings 1", "unused :: Int", "extra = 'x'\nunused :: Int");
  }

  @Test
  void tryingAnEditLeavesTheWorkspaceAsItWas() {
    checkAll();
    Path file = Fixture.path("Base.hs");
    int offset = fixture.workspace().textOf(file).text().indexOf("n * 2");
    Snapshot trial =
        fixture.snapshot().withEdits(file, List.of(TextEdit.insertion(offset, "'x' + ")));
    assertFalse(trial.findings(file).findings().isEmpty());
    assertWork("parsed 1, declarations 0, bindings 1", "unused n = n", "unused n = 0");
    assertEquals(List.of(), fixture.errors());
  }

  @Test
  void anEditDoesNotVisitTheModulesThatItsModuleImports() {
    checkAll();
    fixture.replace("Top.hs", "+ 1", "+ 2");
    assertEquals(List.of(), fixture.diagnostics(Fixture.path("Top.hs")));
    assertEquals(1, fixture.workspace().work().take(Work.Unit.VISITED_MODULES));
  }

  @Test
  void openingAFileChecksNoSignedBodyOfItsImports() {
    assertEquals(List.of(), fixture.diagnostics(Fixture.path("Top.hs")));
    // `nine` itself, and the two bindings of Base that have no signature.
    assertEquals(3, fixture.workspace().work().take(Work.Unit.CHECKED_BINDINGS));
  }

  private void assertWork(String expected, String old, String replacement) {
    assertEquals(expected, workOf(old, replacement));
  }

  @Test
  void theSignatureOfAVariableThatIsBoundTwiceCanBeEdited() {
    var twice = Fixture.of("size :: Int\nsize = 1\n(size, other) = (1, 'x')\n");
    int errors = twice.errors().size();
    twice.replace("Test.hs", "Int", "Word");
    assertEquals(errors, twice.errors().size());
  }

  @Test
  void aPromotedConstructorIsLookedUpAgainWhenAnUnknownTypeMayTakeItsPlace() {
    var promoted =
        Fixture.of(
            """
            -- file: Test.hs
            {-# LANGUAGE DataKinds #-}
            module Test where
            import Kinds
            data Colour = Red
            paint :: Red -> Int
            paint _ = 1
            -- file: Kinds.hs
            module Kinds (Bool) where
            """);
    assertEquals(1, promoted.errors().size());
    promoted.replace("Kinds.hs", "(Bool)", "(Bool, Missing)");
    assertEquals(List.of(), promoted.errors());
  }

  private void assertChecks(String expected, String old, String replacement) {
    assertEquals(expected, workOf(old, replacement).replaceFirst("parsed \\d+, ", ""));
  }

  private String workOf(String old, String replacement) {
    checkAll();
    fixture.replace("Base.hs", old, replacement);
    return checkAll();
  }

  private String checkAll() {
    for (Path file : fixture.snapshot().openFiles()) {
      fixture.diagnostics(file);
    }
    Work work = fixture.workspace().work();
    work.take(Work.Unit.VISITED_MODULES);
    return "parsed %d, declarations %d, bindings %d"
        .formatted(
            work.take(Work.Unit.PARSED_DECLARATIONS),
            work.take(Work.Unit.CHECKED_DECLARATIONS),
            work.take(Work.Unit.CHECKED_BINDINGS));
  }
}
