package dev.thrush.analysis;

import static dev.thrush.Fixture.assertDiagnostics;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;

import dev.thrush.FailOnFault;
import dev.thrush.Fixture;
import dev.thrush.check.task.Task;
import dev.thrush.check.task.TaskRunner;
import dev.thrush.project.SourceFiles;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;
import org.mockito.Mockito;

/** How modules see each other, and how the tasks of one are put together. */
class ModulesTest {
  @Test
  void anOrphanInstanceIsSeenOnlyThroughImports() {
    assertDiagnostics(
        """
        -- file: Type.hs
        module Type where
        data T = T
        -- file: Orphan.hs
        module Orphan where
        import Type
        instance Show T where show _ = "T"
        -- file: Relay.hs
        module Relay () where
        import Orphan ()
        -- file: Sees.hs
        module Sees where
        import Relay ()
        import Type
        text = show T
        -- file: Blind.hs
        module Blind where
        import Type
        text = show T
        --     ^ GHC-39999
        """);
  }

  @Test
  void anImportCycleIsOneErrorInEachFileAndOneInAll() {
    String source =
        """
        -- file: A.hs
        module A where
        import B
        --     ^ GHC-92213 `A` imports `B`, which imports `A`
        a = b
        -- file: B.hs
        module B where
        import A
        --     ^ GHC-92213 `B` imports `A`, which imports `B`
        b = a
        """;
    assertDiagnostics(source);
    Snapshot snapshot = Fixture.of(source).snapshot();
    List<FileFindings> all = snapshot.findings(snapshot.openFiles());
    assertEquals(List.of(1, 0), all.stream().map(file -> file.findings().size()).toList());
  }

  @Test
  void aBootFileBreaksACycle() {
    assertDiagnostics(
        """
        -- file: Even.hs-boot
        module Even where
        data Even
        isEven :: Int -> Bool
        -- file: Odd.hs
        module Odd where
        import {-# SOURCE #-} Even
        data Odd = Odd Even
        isOdd n = n /= 0 && isEven (n - 1)
        wrong = isEven 'x'
        --             ^ GHC-83865
        -- file: Even.hs
        module Even where
        import Odd
        data Even = Zero | Even Odd
        two = Even (Odd Zero)
        isEven :: Int -> Bool
        isEven n = n == 0 || isOdd (n - 1)
        """);
  }

  @Test
  void aSourceImportNeedsItsBootFile() {
    assertDiagnostics(
        """
        import {-# SOURCE #-} B
        --                    ^ GHC-87110 `B.hs-boot`
        -- file: B.hs
        module B where
        """);
  }

  @Test
  void aFileMustHoldTheModuleThatItsNamePromises() {
    assertDiagnostics(
        """
        import B
        --     ^ GHC-28623 holds the module `C`
        x = anything
        -- file: B.hs
        module C where
        """);
  }

  @Test
  void aUseUnderASignatureSettlesARestrictedBinding() {
    assertDiagnostics(
        """
        import Sizes
        short :: Int
        short = size
        -- file: Sizes.hs
        module Sizes where
        size = 3
        area :: Int
        area = size * size
        """);
  }

  @Test
  void aFileAboveTheLimitIsRefusedAndItsImportersGoOn() {
    Fixture fixture = Fixture.of("import Huge\nx = y\nz = not 'z'");
    fixture.workspace().open(Fixture.path("Huge.hs"), " ".repeat(SourceFiles.SIZE_LIMIT + 1));
    assertEquals(List.of("unchecked", "GHC-83865"), codesOf(fixture.diagnostics()));
    assertEquals(
        List.of("limit"), codesOf(fixture.snapshot().findings(Fixture.path("Huge.hs")).findings()));
  }

  @Test
  @Tag(FailOnFault.EXPECTED)
  void aFaultLeavesOneDeclarationUnchecked() {
    try (MockedStatic<TaskRunner> runner =
        Mockito.mockStatic(TaskRunner.class, Mockito.CALLS_REAL_METHODS)) {
      runner
          .when(() -> TaskRunner.run(argThat(Task.InferredGroup.class::isInstance), any()))
          .thenThrow(new IllegalStateException("planted"));
      assertDiagnostics(
          """
          lost = 'x'
          -- < unchecked planted
          user :: Int
          user = lost
          wrong :: Bool
          wrong = 'x'
          --      ^ GHC-83865
          """);
    }
  }

  private static List<String> codesOf(List<Finding> findings) {
    return findings.stream().map(finding -> finding.diagnostic().code().id()).toList();
  }
}
