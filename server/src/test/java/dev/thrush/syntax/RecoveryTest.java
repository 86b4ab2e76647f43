package dev.thrush.syntax;

import static dev.thrush.syntax.Parses.assertError;
import static dev.thrush.syntax.Parses.assertRepair;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.Fixture;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecoveryTest {
  @Test
  void missingKeywordsAreNamed() {
    assertRepair("has no `then`", "f x = if x\n  1 else 2", "f x = if x\n  then 1 else 2");
    assertRepair("has no `in`", "f = let a = 1\n    a + 1", "f = let a = 1\n    in a + 1");
    assertRepair("has no `of`", "f x = case x\n  A -> 1", "f x = case x of\n  A -> 1");
    assertRepair(
        "needs `where`",
        "instance Show T\n  show _ = \"T\"",
        "instance Show T where\n  show _ = \"T\"");
    assertRepair("must end in `where`", "module A (f)\nf = 1", "module A (f) where\nf = 1");
    assertRepair("backslash", "f = map $ x -> x", "f = map $ \\x -> x");
    assertRepair("`do` is missing", "f =\n  a <- b\n  c", "f = do\n  a <- b\n  c");
  }

  @Test
  void confusedSymbolsAreNamed() {
    assertRepair("needs `let`", "f = do\n  a = 1\n  g a", "f = do\n  let a = 1\n  g a");
    assertRepair("takes `->`", "f x = case x of\n  A = 1", "f x = case x of\n  A -> 1");
    assertRepair("use `==`", "f x = if x = 0 then 1 else 2", "f x = if x == 0 then 1 else 2");
    assertRepair("a type follows `::`", "f : Int -> Int", "f :: Int -> Int");
    assertRepair("first guard", "f x = | x = 1", "f x | x = 1");
    assertRepair(
        "need parentheses", "data T = T deriving Eq, Ord", "data T = T deriving (Eq, Ord)");
    assertRepair("needs parentheses", "f x:xs = x", "f (x:xs) = x");
    assertRepair("is a keyword", "data T = T {type :: Int}", "data T = T {type' :: Int}");
  }

  @Test
  void misplacedLinesAreNamed() {
    assertRepair(
        "must line up", "f = do\n  a <- b\n   c <- d\n  e", "f = do\n  a <- b\n  c <- d\n  e");
    assertRepair(
        "the first starts in column 4",
        "class C a where\n   f :: a\n  g :: a\n  h :: a",
        "class C a where\n  f :: a\n  g :: a\n  h :: a");
    assertRepair("a new declaration starts in column 1", "f :: Int\n  f = 1", "f :: Int\nf = 1");
    assertRepair("indented further", "f = x\nwhere x = 1", "f = x\n  where x = 1");
  }

  @Test
  void whatADataDeclarationCannotSayIsExplained() {
    assertError("1", "a literal cannot be an alternative", "data Digit = Zero | 1");
    assertError("if", "is a keyword", "data Exp = if Exp then Exp else Exp");
    assertError("|", "cannot have alternatives", "type Sign = Int | Bool");
    assertError("tree", "capital letter", "data tree = Leaf");
  }

  @Test
  void anUnclosedBracketIsTheCulpritAndGhcsPlaceIsRelated() {
    ParsedModule module = assertError("(", "no closing `)`", "f = g (1 + 2\n\nh = 3");
    assertEquals(
        "h",
        module
            .text()
            .slice(module.range(module.diagnostics().getFirst().related().getFirst().span())));
    assertEquals("Match(h 3)", Parses.outline(module).lines().toList().getLast());
  }

  @Test
  void anUnclosedBraceDoesNotSwallowLaterDeclarations() {
    ParsedModule module =
        assertError("{", "no closing `}`", "data T = T {a :: Int\nf :: Int\nf = 1");
    assertEquals(
        List.of("Signature(f Int)", "Match(f 1)"), Parses.outline(module).lines().skip(1).toList());
  }

  @Test
  void aBrokenStatementKeepsItsNeighboursAndTheWhere() {
    ParsedModule module = assertError(")", "`)`", "f x = do\n  a <- g )\n  h a\n where h = 1");
    assertEquals(
        "Match(f x RightHandSide(Do(Bind(a Invalid(Invalid(g))) Application(h a)) Match(h 1)))",
        Parses.outline(module));
    assertTrue(module.isBroken(module.declarations().getFirst()));
  }

  @Test
  void aBrokenEquationStaysAmongItsSiblings() {
    ParsedModule module = assertError("(", "no closing", "f 0 = 1\nf (n = 2\nf _ = 3");
    assertEquals(
        3, ((Declaration.FunctionBinding) module.declarations().getFirst()).equations().size());
  }

  @Test
  void aBrokenDeclarationKeepsTheNamesThatItDefines() {
    var invalid =
        (Declaration.Invalid)
            assertError("shape", "capital", "data shape = Dot | Box {width :: Int}")
                .declarations()
                .getFirst();
    assertEquals(
        List.of("shape", "Dot", "Box", "width"),
        invalid.names().stream().map(Identifier::text).toList());
  }

  @Test
  void whatBrokenCodeMayDefineIsNotMissedElsewhere() {
    Fixture fixture =
        Fixture.of(
            "module A where\nColour = Red | Blue\nfirst :: Colour\nfirst = Red\nsecond = Green\n");
    assertEquals(2, fixture.errors().size(), fixture.errors()::toString);
    assertTrue(
        fixture.errors().toString().contains("`data` is missing")
            && fixture.errors().toString().contains("`Green`"));
  }

  @Test
  void separateMistakesAreSeparateErrors() {
    assertEquals(
        3,
        Parses.errors(Parses.parse("f = (1\ng = 2\nclass C a where\n  a = [\n  b = 1\n  c = )\n"))
            .size());
  }

  @Test
  void aLateImportIsReportedOnceAndStillCounts() {
    assertEquals(
        2,
        assertError("import A", "before all declarations", "x = 1\nimport A\nimport B")
            .header()
            .imports()
            .size());
  }

  @Test
  void aMisspeltExtensionIsReadAsMeant() {
    assertRepair(
        "no extension named",
        "{-# LANGUAGE LamdaCase #-}\nf = \\case _ -> 1",
        "{-# LANGUAGE LambdaCase #-}\nf = \\case _ -> 1");
  }

  @Test
  void nestingPastTheLimitIsOneErrorAndSparesTheRest() {
    for (String opener :
        List.of(
            "(", "[", "\\x -> ", "do ", "let a = ", "x ", "!", "R {a = ", "0 :: (", "if | a -> ")) {
      ParsedModule module = Parses.parse("f = " + opener.repeat(100_000) + "\ng = 1");
      assertEquals(1, Parses.errors(module).size(), opener);
      assertEquals("Match(g 1)", Parses.outline(module.declarations().getLast()), opener);
    }
  }

  @Test
  void longFlatCodeIsNoNesting() {
    assertEquals(
        List.of(),
        Parses.errors(
            Parses.parse(
                "a = ["
                    + "1, ".repeat(20_000)
                    + "1]\nb = "
                    + "1 + ".repeat(20_000)
                    + "1\nc = do\n"
                    + "  x\n".repeat(20_000))));
  }
}
