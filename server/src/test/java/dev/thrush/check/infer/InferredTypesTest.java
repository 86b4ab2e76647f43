package dev.thrush.check.infer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.Fixture;
import dev.thrush.check.explain.TermDetail;
import dev.thrush.types.TypePrinter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The most general type of a binding that has no signature. */
class InferredTypesTest {
  @Test
  void aRecursiveFunctionIsGeneralised() {
    assertInferred("[a] -> Int", "it [] = 0 :: Int\nit (_ : rest) = 1 + it rest");
  }

  @Test
  void aSuperclassIsLeftOutOfTheContext() {
    assertInferred("Ord a => a -> a -> Bool", "it x y = x == y || x < y");
  }

  @Test
  void aConstraintIsReducedThroughInstances() {
    assertInferred("Eq a => a -> Bool", "it x = [x] == []");
  }

  @Test
  void aLetBoundFunctionIsPolymorphic() {
    assertInferred("(Char, Bool)", "it = let same x = x in (same 'a', same True)");
  }

  @Test
  void aRestrictedBindingDefaults() {
    assertInferred("Integer", "it = 6 * 7");
  }

  @Test
  void aUseElsewhereFixesARestrictedBinding() {
    assertInferred("Int", "it = 6 * 7\nother :: String\nother = replicate it 'x'");
  }

  @Test
  void aDefaultDeclarationChoosesTheType() {
    assertInferred("Float", "default (Float)\nit = 1 + 2");
  }

  @Test
  void aFunctionalDependencyFixesTheResult() {
    assertInferred(
        "Bool",
        """
        {-# LANGUAGE FunctionalDependencies #-}
        class Pick a b | a -> b where pick :: a -> b
        instance Pick Char Bool where pick = (== 'y')
        it = pick 'n'
        """);
  }

  @Test
  void aRecordUpdateMayChangeTheType() {
    assertInferred(
        "Box a -> Box Char",
        "data Box a = Box {item :: a, size :: Int}\nit box = box {item = 'x'}");
  }

  @Test
  void anAnnotatedParameterGivesAHigherRank() {
    assertInferred(
        "(forall a. a -> a) -> (Char, Bool)", "it (f :: forall a. a -> a) = (f 'x', f True)");
  }

  @Test
  void anImplicitParameterJoinsTheContext() {
    assertInferred(
        "(?width :: Int) => [a] -> [a]", "{-# LANGUAGE ImplicitParams #-}\nit xs = take ?width xs");
  }

  private static void assertInferred(String type, String source) {
    Fixture fixture = Fixture.of(source);
    assertEquals(List.of(), fixture.errors());
    List<String> found =
        Fixture.of(source, "-Wmissing-signatures").diagnostics().stream()
            .map(finding -> finding.diagnostic().detail())
            .flatMap(detail ->
                detail instanceof TermDetail.MissingSignature missing
                        && missing.name().text().equals("it")
                    ? Stream.of(TypePrinter.show(missing.type()))
                    : Stream.empty())
            .toList();
    assertEquals(List.of(type), found);
  }
}
