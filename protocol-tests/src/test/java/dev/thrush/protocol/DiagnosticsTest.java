package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Diagnostics follow the text, the settings and the disk, pulled or pushed. */
class DiagnosticsTest {
  private static final String PUSHED_TO = "{\"workspace\": {\"configuration\": true}}";
  private static final String REFRESHING =
      """
      {"textDocument": {"diagnostic": {}}, "workspace": {"diagnostics": {"refreshSupport": true}}}\
      """;
  private static final String USER = "module User where\nimport Flag\nx :: Bool\nx = flag\n";
  private static final String FLAG = "module Flag where\nflag = True\n";

  @TempDir Path folder;

  @Test
  void aPullAnswersForTheNewestTextAndNothingIsPushed() throws Exception {
    try (var editor = TestEditor.start(folder)) {
      editor.open("a b%é/A.hs", "module A where\r\nx = (\"😀\", not True)\r\n");
      assertEquals(List.of(), editor.diagnostics("a b%é/A.hs"));
      editor.replace("a b%é/A.hs", "True", "'x'");
      Diagnostic error = editor.diagnostics("a b%é/A.hs").getFirst();
      assertEquals(editor.range("a b%é/A.hs", "'x'"), error.getRange());
      assertEquals(
          "https://errors.haskell.org/messages/GHC-83865", error.getCodeDescription().getHref());
      assertEquals(List.of(), editor.client().received());
    }
  }

  @Test
  void afterABurstOfEditsTheLastPushIsOfTheLastText() throws Exception {
    try (var editor = TestEditor.start(folder, PUSHED_TO)) {
      editor.open("A.hs", "module A where\nx = not True\n");
      for (int edit = 0; edit < 200; edit++) {
        editor.replace("A.hs", "True", "(");
        editor.replace("A.hs", "(", "True");
      }
      editor.replace("A.hs", "True", "'x'");
      PublishDiagnosticsParams last =
          editor
              .client()
              .await(PublishDiagnosticsParams.class, push -> push.getVersion() == editor.version());
      assertEquals(List.of("GHC-83865"), codesOf(last.getDiagnostics()));
      editor.close("A.hs");
      awaitPush(editor, "A.hs");
    }
  }

  @Test
  void anUnsavedEditReachesImportersAndClosingTakesItBack() throws Exception {
    try (var editor = TestEditor.start(folder, PUSHED_TO)) {
      editor.write("Flag.hs", FLAG);
      editor.open("User.hs", USER);
      editor.open("Flag.hs", FLAG);
      editor.replace("Flag.hs", "True", "'x'");
      awaitPush(editor, "User.hs", "GHC-83865");
      editor.close("Flag.hs");
      awaitPush(editor, "User.hs");
    }
  }

  @Test
  void changesOnDiskAreNoticedWithNoHelpFromTheClient() throws Exception {
    try (var editor = TestEditor.start(folder, PUSHED_TO)) {
      editor.open("User.hs", USER);
      awaitPush(editor, "User.hs", "unchecked");
      editor.write("Flag.hs", FLAG);
      awaitPush(editor, "User.hs");
      editor.write("Flag.hs", FLAG.replace("True", "\"no\""));
      awaitPush(editor, "User.hs", "GHC-83865");
      Files.move(folder.resolve("Flag.hs"), folder.resolve("Moved.hs"));
      awaitPush(editor, "User.hs", "unchecked");
    }
  }

  @Test
  void anEditedCabalFileChangesTheLanguage() throws Exception {
    String cabal =
        """
        cabal-version: 2.4
        name: demo
        version: 1
        library
          exposed-modules: A
          build-depends: base
          default-language: Haskell2010
        """;
    try (var editor = TestEditor.start(folder, PUSHED_TO)) {
      editor.write("demo.cabal", cabal);
      editor.open("A.hs", "module A where\nf = \\case { () -> () }\n");
      editor
          .client()
          .await(PublishDiagnosticsParams.class, push -> !push.getDiagnostics().isEmpty());
      editor.write("demo.cabal", cabal + "  default-extensions: LambdaCase\n");
      awaitPush(editor, "A.hs");
      editor.write("demo.cabal", cabal + "  default-extensions: LambdaCase\n  import: nowhere\n");
      awaitPush(editor, "demo.cabal", "project");
    }
  }

  @Test
  void aPullingClientIsAskedToRefreshWhenAnImportChanges() throws Exception {
    try (var editor = TestEditor.start(folder, REFRESHING)) {
      editor.open("Flag.hs", FLAG);
      editor.open("User.hs", USER);
      assertEquals(List.of(), editor.diagnostics("User.hs"));
      editor.replace("Flag.hs", "True", "'x'");
      editor.client().await(RecordingClient.Refresh.class, refresh -> true);
      assertEquals(List.of("GHC-83865"), codesOf(editor.diagnostics("User.hs")));
    }
  }

  @Test
  void theConfigurationAddsFlags() throws Exception {
    try (var editor = TestEditor.start(folder, PUSHED_TO)) {
      editor.open("A.hs", "module A () where\nimport Data.List\n");
      awaitPush(editor, "A.hs");
      editor.client().useConfiguration(Map.of("ghcOptions", List.of("-Wall")));
      editor
          .server()
          .getWorkspaceService()
          .didChangeConfiguration(new DidChangeConfigurationParams(Map.of()));
      Diagnostic unused = awaitPush(editor, "A.hs", "GHC-66111").getFirst();
      assertEquals("{\"flag\":\"unused-imports\"}", unused.getData().toString());
      assertEquals(List.of(DiagnosticTag.Unnecessary), unused.getTags());
    }
  }

  @Test
  void aFolderReachedThroughALinkIsTheSameFolder() throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), Files.createDirectory(folder.resolve("real")));
    try (var editor = TestEditor.start(folder, PUSHED_TO)) {
      editor.open("real/Flag.hs", FLAG.replace("True", "'x'"));
      editor.open("link/User.hs", USER);
      awaitPush(editor, "link/User.hs", "GHC-83865");
    }
  }

  @Test
  void oddDocumentsAndRangesAreTakenInStride() throws Exception {
    try (var editor = TestEditor.start(folder)) {
      var outside = new Range(new Position(90, 90), new Position(80, 5));
      editor.change("Unopened.hs", outside, "x");
      editor.close("Unopened.hs");
      assertEquals(List.of(), editor.diagnostics("Unopened.hs"));
      editor.open("untitled:Untitled-1", "main = print (not ");
      editor.change("untitled:Untitled-1", outside, "'x')");
      assertEquals(List.of("GHC-83865"), codesOf(editor.diagnostics("untitled:Untitled-1")));
    }
  }

  private static List<Diagnostic> awaitPush(TestEditor editor, String name, String... codes)
      throws InterruptedException {
    Predicate<PublishDiagnosticsParams> wanted =
        push ->
            push.getUri().equals(editor.uri(name))
                && codesOf(push.getDiagnostics()).equals(List.of(codes));
    return editor.client().await(PublishDiagnosticsParams.class, wanted).getDiagnostics();
  }

  private static List<String> codesOf(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }
}
