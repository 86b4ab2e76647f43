package dev.thrush.syntax;

import static dev.thrush.syntax.Parses.assertError;
import static dev.thrush.syntax.Parses.assertRepair;
import static dev.thrush.syntax.Parses.assertShape;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.report.WarningFlag;
import dev.thrush.source.TextRange;
import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
  @Test
  void dotsQualifyOnlyAfterCapitals() {
    assertTokens(
        "VARIABLE:Data.Map.map VARIABLE:f VARIABLE_OPERATOR:. VARIABLE:g VARIABLE_OPERATOR:M.."
            + " CONSTRUCTOR_OPERATOR:M.:|",
        "Data.Map.map f.g M.. M.:|");
  }

  @Test
  void dashesAreACommentOnlyIfNoOtherSymbolJoinsThem() {
    assertTokens(
        "VARIABLE_OPERATOR:--> VARIABLE_OPERATOR:|-- BLOCK_COMMENT:{- {- -} -} LINE_COMMENT:--- x",
        "--> |-- {- {- -} -} --- x");
  }

  @Test
  void spaceAroundAnOperatorDecidesItsMeaning() {
    assertTokens(
        "PREFIX_BANG:! VARIABLE:a VARIABLE_OPERATOR:! VARIABLE:b TIGHT_AT:@ VARIABLE:c PREFIX_AT:@"
            + " CONSTRUCTOR:T",
        "!a!b@c @T");
  }

  @Test
  void aTickIsACharacterOnlyIfAnotherClosesIt() {
    assertTokens(
        "CHARACTER:'a' VARIABLE:x' TICK:' CONSTRUCTOR:Just CHARACTER:'\\'' DOUBLE_TICK:''"
            + " CONSTRUCTOR:T",
        "'a' x' 'Just '\\'' ''T");
  }

  @Test
  void numbersComeOutInDecimal() {
    assertShape(
        "Match(x ListOf(255 8 5 1000 7 1.5e-3 3.0))",
        "x = [0xFF, 0o10, 0b101, 1_000, 007, 1.5e-3, 0x1.8p1]");
    assertShape(
        "Match(x Application(Application(f -1) 1500))",
        "x = f -1 1.5e3",
        Extension.NEGATIVE_LITERALS,
        Extension.NUM_DECIMALS);
    assertShape("Match(x Operators(n - 1))", "x = n-1", Extension.NEGATIVE_LITERALS);
  }

  @Test
  void escapesAndGapsAreDecoded() {
    assertShape("Match(x \u0001\u000eHA1\tz)", "x = \"\\SOH\\SO\\&H\\65\\&1\\^I\\\n  \\z\"");
  }

  @Test
  void aTabReachesTheNextMultipleOfEight() {
    assertShape("Match(f Do(a b))", "f = do\n\ta\n        b");
    assertEquals(WarningFlag.TABS, Parses.parse("f =\t1 -- \t").diagnostics().getFirst().code());
    assertEquals(List.of(), Parses.parse("f = 1 -- \t").diagnostics());
  }

  @Test
  void everyWayOfEndingLinesLaysOutAlike() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertShape(
          "Match(f Do(a b))\nMatch(g 1)",
          "\uFEFF#!/usr/bin/env runghc\nf = do a -- first\n       b\ng = 1".replace("\n", end));
    }
  }

  @Test
  void aCharacterOutsideTheBasicPlaneIsOneColumn() {
    assertShape("Match(𝑓 Do(a b))", "𝑓 = do a\n       b");
  }

  @Test
  void namesTakeCombiningMarksAndSpacesMayBeUnbreakable() {
    assertShape("Match(cafe\u0301 1)", "cafe\u0301\u00a0=\u00a01");
  }

  @Test
  void undecodableBytesMatterOnlyOutsideComments() {
    assertShape("Match(x 1)", "x = 1 -- caf\uFFFD");
    assertError("\uFFFD", "not UTF-8", "x = \"caf\uFFFD\"");
  }

  @Test
  void curlyQuotesGetStraightOnes() {
    assertRepair("straight quote", "x = f “hi there” 1", "x = f \"hi there\" 1");
    assertRepair("straight quote", "x = ‘a’", "x = 'a'");
  }

  @Test
  void badLiteralsSayWhatIsWrong() {
    assertRepair("is not an escape", "x = \"C:\\users\"", "x = \"C:\\\\users\"");
    assertRepair("no closing `\"`", "x = f (g \"hi)\ny = 1", "x = f (g \"hi\")\ny = 1");
    assertRepair("exactly one character", "x = 'hello'", "x = \"hello\"");
    assertError("''", "cannot be empty", "x = ''");
  }

  @Test
  void anUnclosedCommentSparesTheDeclarationsAfterIt() {
    ParsedModule module = assertError("{-", "no closing `-}`", "a = 1\n{- some\nprose\nb = 2\n");
    assertEquals("Match(a 1)\nMatch(b 2)", Parses.outline(module));
  }

  private static void assertTokens(String expected, String source) {
    List<Token> tokens = Parses.parse(source).tokens(new TextRange(0, source.length()));
    assertEquals(
        expected,
        String.join(" ", tokens.stream().map(token -> token.kind() + ":" + token.text()).toList()));
  }
}
