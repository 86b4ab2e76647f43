package dev.thrush.syntax;

import static dev.thrush.syntax.Parses.assertError;
import static dev.thrush.syntax.Parses.assertShape;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.tree.ConstructorDeclaration;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.syntax.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GrammarTest {
  @Test
  void aBlockEndsAtATokenThatItCannotTake() {
    assertShape(
        "Match(x Tuple(Let(Match(a 1) a) Case(y Match(Wildcard() 2))))",
        "x = (let a = 1 in a, case y of _ -> 2)");
  }

  @Test
  void whereAndOperatorsMayLineUpWithStatements() {
    assertShape(
        "Match(f RightHandSide(Operators(Do(a) catch h) Match(h 1)))",
        "f = do\n  a\n  `catch` h\n  where\n  h = 1");
  }

  @Test
  void thenAndElseMayStartStatements() {
    assertShape("Match(f Do(If(a b c)))", "f = do\n  if a\n  then b\n  else c");
  }

  @Test
  void bracesSwitchLayoutOff() {
    assertShape("Match(f Do(a b))\nMatch(g 1)", "module M where { f = do {\na\n;\nb }; g = 1 }");
  }

  @Test
  void nestedMultiWayIfsAreLaidOut() {
    assertShape(
        "Match(f MultiWayIf(GuardedBody(a MultiWayIf(GuardedBody(b 1))) GuardedBody(c 2)))",
        "f = if | a -> if | b -> 1\n       | c -> 2",
        Extension.MULTI_WAY_IF);
  }

  @Test
  void adjacentEquationsWithParametersAreOneDeclaration() {
    assertShape(
        "FunctionBinding(Match(f 0 1) Match(a f b 2))\nMatch(x 1)\nMatch(x 2)",
        "f 0 = 1\na `f` b = 2\nx = 1\nx = 2");
  }

  @Test
  void theFunctionOfAnInfixEquationIsItsOnlyOrdinaryOperator() {
    assertShape("Match(Operators(x : xs) +++ -1 z z)", "(x : xs +++ -1) z = z");
    assertShape("PatternBinding(Operators(x : xs) ys)", "x : xs = ys");
  }

  @Test
  void everyPatternFormIsReadAsAPattern() {
    assertShape(
        "Match(f As(a Parenthesized(Lazy(b))) Bang(c) Parenthesized(View(g Constructor(Just d)))"
            + " RecordOf(R FieldBinding(e)) Parenthesized(Or(1 2)) 0)",
        "f a@(~b) !c (g -> Just d) R {e, ..} (1; 2) = 0",
        Extension.VIEW_PATTERNS,
        Extension.RECORD_WILD_CARDS,
        Extension.OR_PATTERNS);
  }

  @Test
  void sectionsAreToldFromNegationAndTuples() {
    assertShape(
        "Match(x ListOf(RightSection(+ 1) LeftSection(1 -) Parenthesized(Operators(1)) -"
            + " Tuple(Missing() 1) (,)))",
        "x = [(+ 1), (1 -), (- 1), (-), (, 1), (,)]");
    assertError("+ 1", "parentheses of its own", "x = [+ 1]");
  }

  @Test
  void typesHaveQuantifiersContextsAndOperators() {
    assertShape(
        "Signature(f Forall(a VariableBinder(b k) Qualified(Application(Eq a) Operators(a ~ b)"
            + " Arrow(ListOf(a) PromotedList(a b)))))",
        "f :: forall a {b :: k}. (Eq a, a ~ b) => [a] -> '[a, b]");
  }

  @Test
  void constructorsComeInEveryStyle() {
    assertShape(
        "Data(DeclarationHead(T a) DataBody(ConstructorDeclaration(A a) ConstructorDeclaration(:+ a"
            + " a) ConstructorDeclaration(R FieldDeclaration(x y a)) DerivingClause(Eq)))",
        "data T a = A !a | a :+ a | R {x, y :: {-# UNPACK #-} !a} deriving Eq");
    assertShape(
        "Data(DeclarationHead(T) DataBody(ConstructorDeclaration(A B Int T)"
            + " ConstructorDeclaration(C FieldDeclaration(x Int) T)))",
        "data T where\n  A, B :: !Int -> T\n  C :: {x :: Int} -> T");
    assertError("!Maybe", "whole type", "data T = T {x :: !Maybe Int}");
  }

  @Test
  void anAssociatedTypeIsToldFromItsDefault() {
    assertShape(
        "ClassDeclaration(DeclarationHead(C a) Bindings(Family(DeclarationHead(F a) r Dependency(r"
            + " a)) TypeInstance(EquationSyntax(Application(F a) r))))",
        "class C a where\n  type F a = r | r -> a\n  type F a = r",
        Extension.TYPE_FAMILY_DEPENDENCIES);
  }

  @Test
  void theSyntaxOfRecentGhcsParses() {
    assertShape(
        "Match(f TypeArgument(t) Parenthesized(EmbeddedType(a)) Application(g"
            + " Parenthesized(EmbeddedType(Arrow(Int a)))))",
        "f @t (type a) = g (Int -> a)",
        Extension.TYPE_ABSTRACTIONS,
        Extension.REQUIRED_TYPE_ARGUMENTS);
    assertShape("Match(x a\"b)", "x = \"\"\"a\"b\"\"\"", Extension.MULTILINE_STRINGS);
    assertShape("Match(x LambdaCase(Match(1 2 3)))", "x = \\cases 1 2 -> 3", Extension.LAMBDA_CASE);
    assertShape(
        "Match(x Application(f FieldAccess(FieldAccess(a b) c)))",
        "x = f a.b.c",
        Extension.OVERLOADED_RECORD_DOT);
  }

  @Test
  void templateHaskellParses() {
    assertShape(
        "Spliced(Splice(Application(make NameQuotation(T))))\n"
            + "Match(x Quotation(Match(y Spliced(Splice(z)))))\n"
            + "Spliced(Splice(sql))",
        "make ''T\nx = [d| y = $z |]\n[sql|\nselect |]",
        Extension.TEMPLATE_HASKELL,
        Extension.QUASI_QUOTES);
  }

  @Test
  void rulesMayStartInTheFirstColumn() {
    assertShape(
        "Rules(Rule(x Application(f x) x) Rule(g h))",
        "{-# RULES\n\"f\" [1] forall x. f x = x\n\"g\" g = h\n#-}");
  }

  @Test
  void syntaxWhoseExtensionIsOffParsesAndNamesIt() {
    assertEquals(
        "Match(f LambdaCase(Match(Wildcard() 1)))",
        Parses.outline(assertError("\\case", "`LambdaCase`", "f = \\case _ -> 1")));
    assertEquals(
        "Match(f Do(Bind(a b) c))",
        Parses.outline(assertError("<-", "`RecursiveDo`", "f = mdo\n  a <- b\n  c")));
    assertError("#", "`UnboxedTuples`", "f :: Int -> (# Int, Int #)");
    assertError("#", "`CPP`", "a = 1\n#define B\n");
  }

  @Test
  void pragmasChooseTheLanguage() {
    ParsedModule module =
        Parses.parse(
            "{-# LANGUAGE GADTs,\n"
                + "  NoImplicitPrelude #-}\n"
                + "{-# OPTIONS_GHC -Wall -XHaskell98 #-}\n"
                + "x = 1\n"
                + "{-# LANGUAGE CPP #-}");
    assertEquals(
        Language.of(Edition.HASKELL_98).with(Extension.GADTS).without(Extension.IMPLICIT_PRELUDE),
        module.language());
    assertTrue(module.language().has(Extension.MONO_LOCAL_BINDS));
    assertEquals(List.of("-Wall", "-XHaskell98"), module.ghcOptions());
  }

  @Test
  void pragmasWithNoEffectAreWarnings() {
    ParsedModule module =
        Parses.parse(
            "{-# LANGUAGE DoRec #-}\n"
                + "{-# OPTIONS_HADDOCK hide #-}\n"
                + "module A where\n"
                + "{-# LANGUAGE GADTs #-}\n"
                + "x = 1 {-# INLIEN x #-}");
    assertEquals(
        List.of(
            WarningFlag.DEPRECATED_FLAGS,
            WarningFlag.MISPLACED_PRAGMAS,
            WarningFlag.UNRECOGNISED_PRAGMAS),
        module.diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void theHeaderHasExportsAndImports() {
    ModuleHeader header =
        Parses.parse(
                "module A.B (T (..), (+), module C,) where\n"
                    + "import {-# SOURCE #-} C qualified as D hiding (x)")
            .header();
    Import imported = header.imports().getFirst();
    assertEquals("A.B", header.moduleName());
    assertEquals(3, header.exports().size());
    assertEquals(
        List.of(true, true, true, "D"),
        List.of(
            imported.source(), imported.qualified(), imported.hiding(), imported.alias().text()));
  }

  @Test
  void haddockCommentsAreFoundBeforeAndAfter() {
    ParsedModule module =
        Parses.parse(
            """
            {- | Shapes. -}
            module Shapes where
            -- | A shape,
            --   flat.
            data Shape
              = Dot -- ^ No size.
              -- | Four sides.
              | Box {width :: Int, -- ^ In metres.
                     height :: Int}
            """);
    var shape = (Declaration.Data) module.declarations().getFirst();
    ConstructorDeclaration box = shape.body().constructors().getLast();
    Stream<Node> nodes =
        Stream.of(
            module.header(),
            shape,
            shape.body().constructors().getFirst(),
            box,
            box.fields().getFirst(),
            box.fields().getLast());
    assertEquals(
        Arrays.asList(
            "Shapes.", "A shape,\n  flat.", "No size.", "Four sides.", "In metres.", null),
        nodes.map(module::documentation).toList());
  }
}
