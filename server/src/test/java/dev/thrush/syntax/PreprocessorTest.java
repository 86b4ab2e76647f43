package dev.thrush.syntax;

import static dev.thrush.syntax.Parses.assertError;
import static dev.thrush.syntax.Parses.assertShape;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.SourceText;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PreprocessorTest {
  @Test
  void conditionalsChooseOneBranch() {
    String source =
        "#define N 2\n"
            + "#if N > 2 || defined(M)\n"
            + "a = 1\n"
            + "#elif (N << 1) == 4 && !UNKNOWN\n"
            + "#  ifndef N\n"
            + "b = 2\n"
            + "#  endif\n"
            + "c = 3\n"
            + "#else\n"
            + "d = 4\n"
            + "#endif\n";
    assertShape("Match(c 3)", source, Extension.CPP);
    ParsedModule module = Parses.parse(source, Extension.CPP);
    assertEquals(
        List.of("a = 1", "b = 2", "d = 4"),
        module.inactiveRanges().stream().map(module.text()::slice).toList());
  }

  @Test
  void macrosExpandAsTraditionalCppDoes() {
    assertShape(
        "Match(getA A)\nMatch(b Application(f N))",
        "#define GET(x) get/**/x = \\\n  \"x\"\n#define N 1\nGET(A)\nb = f \"N\"",
        Extension.CPP);
  }

  @Test
  void positionsAfterAnExpansionAreTheFilesOwn() {
    assertError(")", "`)`", "#define LONG (1 + 2 + 3)\nx = LONG + LONG )", Extension.CPP);
    assertError("BAD(1)", "", "#define BAD(x) x , x\nx = BAD(1)", Extension.CPP);
  }

  @Test
  void builtInMacrosExpandInsideOthers() {
    assertShape("Match(a Application(f 1))", "#define HERE f __LINE__\na = HERE", Extension.CPP);
  }

  @Test
  void markdownHasCodeOnlyInItsHaskellBlocks() {
    String text =
        "# Title\n> a quote\n```haskell\na = 1\n```\n~~~ sh\nb\n~~~\n```haskell ignore\nc\n```";
    ParseOptions options =
        ParseOptions.DEFAULT.forFile("README.lhs").withPrograms(List.of("-pgmL", "markdown-unlit"));
    ParsedModule module = ParsedModule.parse(SourceText.of(text), options);
    assertEquals("Match(a 1)", Parses.outline(module));
    assertEquals(List.of(), module.diagnostics());
  }

  @Test
  void theInputOfAProjectsPreprocessorIsUnchecked() {
    ParsedModule module =
        ParsedModule.parse(
            SourceText.of("any text )"), ParseOptions.DEFAULT.withPrograms(List.of("-F")));
    assertEquals(
        List.of("unchecked"),
        module.diagnostics().stream().map(found -> found.code().id()).toList());
  }

  @Test
  void pragmasUnderConditionalsCount() {
    assertTrue(
        Parses.parse(
                "{-# LANGUAGE CPP #-}\n"
                    + "#if MIN_VERSION_base(4,0,0)\n"
                    + "{-# LANGUAGE GADTs #-}\n"
                    + "#endif\n"
                    + "x = 1")
            .language()
            .has(Extension.GADTS));
  }

  @Test
  void anIncludeGivesMacrosAndCode() {
    ParsedModule module = including("#define ONE 1\na = ONE\n", "#include \"a.h\"\nb = ONE");
    assertEquals("Match(a 1)\nMatch(b 1)", Parses.outline(module));
    assertEquals(
        "#include \"a.h\"",
        module.text().slice(module.range(module.declarations().getFirst().span())));
  }

  @Test
  void aMissingIncludeIsAHintAndNoError() {
    ParsedModule module = Parses.parse("#include <config.h>\nx = 1", Extension.CPP);
    assertEquals(
        List.of(GeneralCode.UNCHECKED),
        module.diagnostics().stream().map(Diagnostic::code).toList());
    assertTrue(module.isIncomplete());
  }

  @Test
  void aCustomPreprocessorLeavesTheCodeUnknown() {
    ParsedModule module = Parses.parse("{-# OPTIONS_GHC -F -pgmF templates #-}\n<% not Haskell %>");
    assertEquals(
        List.of(GeneralCode.UNCHECKED),
        module.diagnostics().stream().map(Diagnostic::code).toList());
    assertTrue(module.isIncomplete());
  }

  @Test
  void brokenDirectivesAreErrorsAtTheirLines() {
    assertError("#if 1", "no `#endif`", "#if 1\nx = 1", Extension.CPP);
    assertError("#endif", "no `#if`", "x = 1\n#endif", Extension.CPP);
    assertError("#if 1 +", "incomplete", "#if 1 +\n#endif", Extension.CPP);
    assertError("F", "takes 2 arguments", "#define F(a,b) a\nx = F(1)", Extension.CPP);
  }

  @Test
  void runawayExpansionStopsAtALimit() {
    assertError("LOOP", "expands to itself", "#define LOOP (LOOP)\nx = LOOP", Extension.CPP);
    assertError(
        "D",
        "million characters",
        "#define D(x) x x\nx = " + "D(".repeat(40) + "1" + ")".repeat(40) + "\n",
        Extension.CPP);
    assertEquals(
        GeneralCode.LIMIT_REACHED,
        including("#include \"a.h\"\n#include \"a.h\"\n", "#include \"a.h\"\nx = 1")
            .diagnostics()
            .getFirst()
            .code());
  }

  @Test
  void aFileOverTheSizeLimitIsOneError() {
    assertError("", "10 MB", "x = 1\n".repeat(2_000_000));
  }

  @Test
  void literateFilesHaveCodeInBothStyles() {
    ParsedModule bird = literate("Prose (\n\n> f = do a\n>        b\n\nMore.\n");
    assertEquals("Match(f Do(a b))", Parses.outline(bird));
    assertTrue(bird.isOutsideCode(3));
    assertEquals(
        "Match(g 1)",
        Parses.outline(literate("# Title\n\\begin{code}\ng = 1\n\\end{code}\nh = 2")));
    assertEquals(
        List.of(
            "> x = 1: a blank line must separate prose from the lines of code that start with `>`"),
        Parses.errors(literate("Prose\n> x = 1")));
  }

  private static ParsedModule including(String header, String source) {
    Includes includes = (name, from) -> new Includes.Included(name, header);
    return ParsedModule.parse(
        SourceText.of(source),
        ParseOptions.of(Language.GHC2021.with(Extension.CPP)).withPreprocessor(Map.of(), includes));
  }

  private static ParsedModule literate(String source) {
    return ParsedModule.parse(SourceText.of(source), ParseOptions.DEFAULT.forFile("A.lhs"));
  }
}
